package dev.clir.dict.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays entries out as a {@link CompiledDictionary}. The same entries give the same bytes. */
public final class DictionaryWriter {
  /** The weight of an entry's first translation: 65,520 keeps ratios of up to 1 to 10 exact. */
  private static final int FULL_WEIGHT = 16 * 9 * 5 * 7 * 13;

  private final Bytes terms = new Bytes();

  private DictionaryWriter() {}

  /** Compiles entries into the heap. They cannot be used again. */
  public static CompiledDictionary inMemory(Entries entries, String source) {
    return new CompiledDictionary(entries.language(), source, ByteBuffer.wrap(body(entries)));
  }

  /** Compiles entries to a file, with further fields for its header. They cannot be used again. */
  public static void write(Entries entries, String source, Map<String, String> fields, Path file)
      throws IOException {
    byte[] body = body(entries);
    Map<String, String> header = new HashMap<>(fields);
    header.put("language", entries.language().code());
    header.put("source", source);
    header.put("headwords", Integer.toString(entries.size()));
    CompiledDictionary.FORMAT.write(file, header, out -> out.write(body));
  }

  private static byte[] body(Entries entries) {
    Map<String, Entries.Entry> byKey = entries.finish();
    String[] keys = byKey.keySet().toArray(String[]::new);
    Arrays.sort(keys);
    DictionaryWriter writer = new DictionaryWriter();
    TrieBuilder trie =
        new TrieBuilder(
            keys, (out, i) -> writer.writeValue(Objects.requireNonNull(byKey.get(keys[i])), out));
    Bytes body = new Bytes();
    for (Bytes section : List.of(trie.alphabet, trie.nodes, trie.records, writer.terms)) {
      body.writeInt(section.size());
      body.write(section.toArray());
    }
    return body.toArray();
  }

  private void writeValue(Entries.Entry entry, Bytes out) {
    double logFrequency = StrictMath.log(entry.frequency) / CompiledDictionary.FREQUENCY_STEP;
    out.writeByte(clamp(logFrequency + CompiledDictionary.FREQUENCY_BIAS, 255));
    out.writeByte(clamp(entry.total() * 255, 255));
    out.writeVarint(entry.size);
    if (entry.size == 1) {
      out.writeVarint(offset(entry.terms[0]));
      return;
    }
    Integer[] ranking = entry.ranking();
    double heaviest = entry.weights[ranking[0]];
    for (int i : ranking) {
      out.writeVarint(offset(entry.terms[i]));
      out.writeChar(clamp(entry.weights[i] / heaviest * FULL_WEIGHT, FULL_WEIGHT));
    }
  }

  private int offset(Entries.Term term) {
    if (term.offset < 0) {
      byte[] utf8 = term.english.getBytes(StandardCharsets.UTF_8);
      term.offset = terms.size();
      terms.writeVarint(utf8.length);
      terms.write(utf8);
    }
    return term.offset;
  }

  private static int clamp(double value, int max) {
    return (int) Math.max(1, Math.min(max, Math.round(value)));
  }
}
