package dev.clir.dict.support;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.format.StoredFormat;
import dev.clir.dict.DictionaryPackage;
import dev.clir.dict.Translation;
import dev.clir.dict.internal.BuiltIn;
import dev.clir.dict.internal.Bytes;
import dev.clir.dict.internal.CompiledDictionary;
import dev.clir.dict.internal.Keys;
import dev.clir.dict.internal.Trie;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A {@link CompiledDictionary} read backwards, from English to its headwords. Making one takes a
 * pass over the {@link Trie}'s leaves, so nothing more need be stored. Thread-safe.
 */
public final class Inversion {
  /**
   * A headword, folded and in lower case.
   *
   * @param weight the weight that it gives to the English, out of at most 1
   */
  public record Headword(String text, double weight) {}

  private final boolean learned;
  private final CompiledDictionary dictionary;
  private final ByteBuffer nodes;
  private final ByteBuffer records;
  private final ByteBuffer terms;
  private final char[] letters = new char[Character.MAX_VALUE + 1];

  /** For each translation, the hash of its English and then its leaf's number; sorted. */
  private final long[] leaves;

  Inversion(StoredFormat.Contents contents, Language language, boolean learned) {
    this.learned = learned;
    ByteBuffer body = contents.body();
    String source = contents.header().getOrDefault("source", "");
    dictionary = new CompiledDictionary(language, source, body.duplicate());
    readAlphabet(section(body));
    nodes = section(body);
    records = section(body);
    terms = section(body);
    LongStream.Builder found = LongStream.builder();
    for (int node = 1; node < nodes.limit() / Long.BYTES; node++) {
      if (base(node) < 0) {
        addLeaf(node, found);
      }
    }
    leaves = found.build().sorted().toArray();
  }

  /** Inverts a language's built-in and installed dictionaries, but for those of names alone. */
  public static List<Inversion> standard(Language language, ResourceStore store)
      throws IOException {
    List<Inversion> all = new ArrayList<>();
    for (BuiltIn builtIn : BuiltIn.values()) {
      String name = builtIn.fileName(language);
      if (BuiltIn.class.getResource(name) != null) {
        StoredFormat.Contents file = CompiledDictionary.FORMAT.openResource(BuiltIn.class, name);
        all.add(new Inversion(file, language, builtIn == BuiltIn.TATOEBA));
      }
    }
    for (DictionaryPackage offer : DictionaryPackage.of(language)) {
      Optional<ResourceStore.Resource> installed = store.find(offer.resourceName());
      if (installed.isPresent() && offer != DictionaryPackage.ENAMDICT) {
        all.add(
            new Inversion(
                CompiledDictionary.FORMAT.open(installed.get().folder().resolve("dictionary.bin")),
                language,
                false));
      }
    }
    return all;
  }

  /** Returns whether it is a learned table, where a rare word takes on its neighbours' English. */
  public boolean isLearned() {
    return learned;
  }

  /** Returns the headwords that translate as some English. Lower case never finds a name. */
  public List<Headword> headwords(String english) {
    int hash = english.chars().reduce(0, Inversion::mix);
    String lower = english.toLowerCase(Locale.ROOT);
    List<Headword> headwords = new ArrayList<>();
    // No leaf is node 0, so the search ends where this hash's run would begin.
    for (int i = ~Arrays.binarySearch(leaves, (long) hash << Integer.SIZE);
        i < leaves.length && leaves[i] >> Integer.SIZE == hash;
        i++) {
      String key = key((int) leaves[i]);
      for (Translation translation : dictionary.evidence(key)) {
        if (translation.english().equals(english) || translation.english().equals(lower)) {
          headwords.add(new Headword(key, translation.weight()));
        }
      }
    }
    return headwords.stream().distinct().toList();
  }

  private void addLeaf(int leaf, LongStream.Builder found) {
    int at = ~base(leaf);
    for (int tail = records.get(at++); tail > 0; tail--) {
      at += Bytes.width(Bytes.varint(records, at));
    }
    int count = Bytes.varint(records, at + 2);
    at += 2 + Bytes.width(count);
    for (int i = 0; i < count; i++) {
      int offset = Bytes.varint(records, at);
      at += Bytes.width(offset) + Character.BYTES;
      int length = Bytes.varint(terms, offset);
      int start = offset + Bytes.width(length);
      int hash = 0;
      for (int b = start; b < start + length; b++) {
        hash = mix(hash, terms.get(b));
      }
      found.add((long) hash << Integer.SIZE | leaf);
    }
  }

  /** Hashes ASCII alone and without its case, so that bytes and chars give the same result. */
  private static int mix(int hash, int c) {
    return c < 0 || c > 0x7F ? hash : 31 * hash + (c | 0x20);
  }

  /** Spells a leaf's key: the codes on the way up to the root, then those of its tail. */
  private String key(int leaf) {
    char[] path = new char[Long.SIZE + 1];
    int start = path.length;
    for (int node = leaf, parent; node != 0; node = parent) {
      parent = nodes.getInt(node * Long.BYTES + Integer.BYTES) >> 1;
      int code = node - base(parent);
      if (code != 0) {
        path[--start] = letters[code];
      }
    }
    StringBuilder key = new StringBuilder().append(path, start, path.length - start);
    int at = ~base(leaf);
    for (int tail = records.get(at++); tail > 0; tail--) {
      int code = Bytes.varint(records, at);
      at += Bytes.width(code);
      key.append(letters[code]);
    }
    return key.toString();
  }

  private int base(int node) {
    return nodes.getInt(node * Long.BYTES);
  }

  private void readAlphabet(ByteBuffer alphabet) {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      int page = alphabet.getChar(c / Trie.PAGE * Character.BYTES);
      int code = alphabet.getChar((page * Trie.PAGE + c % Trie.PAGE) * Character.BYTES);
      if (code != 0) {
        letters[code] = Keys.fold((char) c);
      }
    }
  }

  private static ByteBuffer section(ByteBuffer body) {
    int length = body.getInt();
    ByteBuffer section = body.slice(body.position(), length);
    body.position(body.position() + length);
    return section;
  }
}
