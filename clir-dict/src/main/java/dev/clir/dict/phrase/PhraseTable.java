package dev.clir.dict.phrase;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * A lexicon's bytes, searched where they lie.
 *
 * <p>Records come first: each phrase (its number of sides, and each side's text, count and words),
 * then each key in sorted order (its text, and the numbers of its phrases). The offset of every
 * record follows, and last the numbers of phrases and of keys. Text is UTF-8 after a 16-bit length.
 */
final class PhraseTable {
  private final ByteBuffer bytes;
  private final int phraseCount;
  private final int keyCount;
  private final int offsets;

  PhraseTable(ByteBuffer bytes) {
    this.bytes = bytes;
    int counts = bytes.limit() - 2 * Integer.BYTES;
    phraseCount = bytes.getInt(counts);
    keyCount = bytes.getInt(counts + Integer.BYTES);
    Objects.checkFromIndexSize(phraseCount, keyCount, counts / Integer.BYTES);
    offsets = counts - (phraseCount + keyCount) * Integer.BYTES;
  }

  static String englishKey(String word) {
    return "e".concat(word);
  }

  static String foreignKey(String word) {
    return "f".concat(word);
  }

  static PhraseTable of(List<Phrase> phrases) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    List<Integer> offsets = new ArrayList<>();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      for (Phrase phrase : phrases) {
        offsets.add(out.size());
        out.writeByte(phrase.foreign().isPresent() ? 2 : 1);
        writeSide(phrase.english(), out);
        if (phrase.foreign().isPresent()) {
          writeSide(phrase.foreign().get(), out);
        }
      }
      SortedMap<String, List<Integer>> keys = keys(phrases);
      for (Map.Entry<String, List<Integer>> key : keys.entrySet()) {
        offsets.add(out.size());
        writeText(key.getKey(), out);
        out.writeInt(key.getValue().size());
        writeInts(key.getValue(), out);
      }
      writeInts(offsets, out);
      writeInts(List.of(phrases.size(), keys.size()), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PhraseTable(ByteBuffer.wrap(buffer.toByteArray()));
  }

  private static SortedMap<String, List<Integer>> keys(List<Phrase> phrases) {
    SortedMap<String, List<Integer>> keys = new TreeMap<>();
    for (int i = 0; i < phrases.size(); i++) {
      Set<String> own = new LinkedHashSet<>();
      phrases.get(i).english().words().forEach(word -> own.add(englishKey(word)));
      phrases.get(i).foreign().ifPresent(f -> f.words().forEach(w -> own.add(foreignKey(w))));
      for (String key : own) {
        keys.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
      }
    }
    return keys;
  }

  private static void writeSide(Phrase.Side side, DataOutputStream out) throws IOException {
    writeText(side.text(), out);
    out.writeInt(side.count());
    out.writeByte(side.words().size());
    for (String word : side.words()) {
      writeText(word, out);
    }
  }

  private static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    out.writeChar(utf8.length);
    out.write(utf8);
  }

  private static void writeInts(List<Integer> values, DataOutputStream out) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }

  void write(DataOutputStream out) throws IOException {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    out.write(copy);
  }

  List<Phrase> all() {
    return lazyList(phraseCount, this::phrase);
  }

  List<Phrase> find(String key) {
    for (int low = 0, high = keyCount - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      ByteBuffer in = record(phraseCount + middle);
      int order = readText(in).compareTo(key);
      if (order == 0) {
        int count = in.getInt();
        return lazyList(count, i -> phrase(in.getInt(in.position() + i * Integer.BYTES)));
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return List.of();
  }

  private ByteBuffer record(int number) {
    return bytes.duplicate().position(bytes.getInt(offsets + number * Integer.BYTES));
  }

  private Phrase phrase(int number) {
    ByteBuffer in = record(number);
    boolean aligned = in.get() == 2;
    Phrase.Side english = readSide(in);
    return new Phrase(english, aligned ? readSide(in) : null);
  }

  private static Phrase.Side readSide(ByteBuffer in) {
    String text = readText(in);
    int count = in.getInt();
    List<String> words = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      words.add(readText(in));
    }
    return new Phrase.Side(text, words, count);
  }

  private static String readText(ByteBuffer in) {
    byte[] utf8 = new byte[in.getChar()];
    in.get(utf8);
    return new String(utf8, StandardCharsets.UTF_8);
  }

  private static List<Phrase> lazyList(int size, IntFunction<Phrase> phrases) {
    return new AbstractList<>() {
      @Override
      public Phrase get(int index) {
        return phrases.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
