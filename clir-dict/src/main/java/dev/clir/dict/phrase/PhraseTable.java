package dev.clir.dict.phrase;

import dev.clir.core.support.StringTable;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The stored form of a {@link PhraseLexicon}. Each record of the table is a phrase: its number of
 * sides, and each side's text, count and words. Each key is a word, whose value is a count and the
 * numbers of the phrases that contain it.
 */
final class PhraseTable {
  private final StringTable table;

  PhraseTable(StringTable table) {
    this.table = table;
  }

  static String englishKey(String word) {
    return "e".concat(word);
  }

  static String foreignKey(String word) {
    return "f".concat(word);
  }

  static PhraseTable of(List<Phrase> phrases) {
    Map<String, List<Integer>> postings = new HashMap<>();
    for (int i = 0; i < phrases.size(); i++) {
      Set<String> keys = new HashSet<>();
      phrases.get(i).english().words().forEach(word -> keys.add(englishKey(word)));
      phrases.get(i).foreign().ifPresent(f -> f.words().forEach(w -> keys.add(foreignKey(w))));
      for (String key : keys) {
        postings.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
      }
    }
    return new PhraseTable(
        StringTable.of(phrases, PhraseTable::writePhrase, postings, PhraseTable::writePostings));
  }

  private static void writePhrase(Phrase phrase, DataOutput out) throws IOException {
    out.writeByte(phrase.foreign().isPresent() ? 2 : 1);
    writeSide(phrase.english(), out);
    if (phrase.foreign().isPresent()) {
      writeSide(phrase.foreign().get(), out);
    }
  }

  private static void writeSide(Phrase.Side side, DataOutput out) throws IOException {
    StringTable.writeString(side.text(), out);
    out.writeInt(side.count());
    out.writeByte(side.words().size());
    for (String word : side.words()) {
      StringTable.writeString(word, out);
    }
  }

  private static void writePostings(List<Integer> numbers, DataOutput out) throws IOException {
    out.writeInt(numbers.size());
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  void write(DataOutput out) throws IOException {
    table.write(out);
  }

  List<Phrase> all() {
    return lazyList(table.recordCount(), this::phrase);
  }

  List<Phrase> find(String key) {
    ByteBuffer in = table.find(key);
    if (in == null) {
      return List.of();
    }
    int count = in.getInt();
    return lazyList(count, i -> phrase(in.getInt(in.position() + i * Integer.BYTES)));
  }

  private Phrase phrase(int number) {
    ByteBuffer in = table.record(number);
    boolean aligned = in.get() == 2;
    Phrase.Side english = readSide(in);
    return new Phrase(english, aligned ? readSide(in) : null);
  }

  private static Phrase.Side readSide(ByteBuffer in) {
    String text = StringTable.readString(in);
    int count = in.getInt();
    List<String> words = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      words.add(StringTable.readString(in));
    }
    return new Phrase.Side(text, words, count);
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
