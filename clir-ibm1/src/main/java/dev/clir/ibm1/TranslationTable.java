package dev.clir.ibm1;

import dev.clir.core.AtomicFiles;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.table.PackedTable;
import dev.clir.ibm1.internal.table.PackedTableBuilder;
import dev.clir.ibm1.internal.table.TableReader;
import dev.clir.ibm1.internal.table.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A table of translation probabilities {@code p(english | foreign)}, to seven significant digits
 * and no smaller than about 1e-38. Pruning returns a smaller table and leaves the probabilities as
 * they are; {@link #normalized} scales them up again. Immutable and thread-safe.
 */
public final class TranslationTable {
  /** The foreign word that English words with no counterpart come from. */
  public static final String NULL_WORD = WordIds.NULL_WORD;

  /** An English word, and its probability given a foreign one. */
  public record Translation(String english, double probability) {}

  final PackedTable packed;

  TranslationTable(PackedTable packed) {
    this.packed = packed;
  }

  /**
   * Reads what {@link #write} writes. If a pair is there twice, the higher probability counts.
   *
   * @throws dev.clir.core.InputException naming the line, if the text is malformed
   */
  public static TranslationTable read(TextSource source) throws IOException {
    return new TranslationTable(TableReader.read(source));
  }

  /**
   * Writes lines of foreign word, English word and probability, separated by tabs, likeliest first
   * for each foreign word. The file is written whole or not at all, and gzipped if its name ends in
   * {@code .gz}.
   *
   * @param comments header lines, such as the table's origin and licence; each is put after a
   *     {@code #}
   */
  public void write(Path file, String... comments) throws IOException {
    AtomicFiles.write(
        file,
        out -> TableWriter.write(packed, List.of(comments), out, file.toString().endsWith(".gz")));
  }

  /** Returns the number of entries. */
  public long size() {
    return packed.size();
  }

  /** Returns the foreign words that have a translation, in order of first occurrence. */
  public List<String> words() {
    return IntStream.range(0, packed.rows.length)
        .filter(f -> packed.rows[f].length > 0)
        .mapToObj(packed.foreign::word)
        .toList();
  }

  /** Returns a word's translations, likeliest first; none if the word is unknown. */
  public List<Translation> translations(String foreignWord) {
    return Arrays.stream(row(foreignWord))
        .mapToObj(
            entry -> new Translation(packed.englishWord(entry), PackedTable.probability(entry)))
        .toList();
  }

  /** Returns {@code p(english | foreign)}, or 0 if the table lacks the pair. It scans the row. */
  public double probability(String foreignWord, String englishWord) {
    int e = packed.english.find(englishWord);
    for (long entry : row(foreignWord)) {
      if (PackedTable.englishId(entry) == e) {
        return PackedTable.probability(entry);
      }
    }
    return 0;
  }

  /**
   * Returns the entries that are at least this probable.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public TranslationTable withMinProbability(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("a probability is from 0 to 1, not " + probability);
    }
    return truncated(
        row -> {
          int kept = row.length;
          while (kept > 0 && PackedTable.probability(row[kept - 1]) < (float) probability) {
            kept--;
          }
          return kept;
        });
  }

  /**
   * Returns each word's likeliest translations, this many at most.
   *
   * @throws IllegalArgumentException if the count is less than 1
   */
  public TranslationTable withMaxTranslations(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("keep at least 1 translation, not " + count);
    }
    return truncated(row -> Math.min(count, row.length));
  }

  /**
   * Returns each word's likeliest translations, up to the one that brings their sum to this mass.
   *
   * @throws IllegalArgumentException unless it is above 0 and at most 1, which keeps them all
   */
  public TranslationTable withMass(double mass) {
    if (!(mass > 0 && mass <= 1)) {
      throw new IllegalArgumentException("the mass must be above 0 and at most 1, not " + mass);
    }
    return truncated(
        row -> {
          int kept = mass == 1 ? row.length : 0;
          for (double sum = 0; kept < row.length && (float) sum < (float) mass; kept++) {
            sum += PackedTable.probability(row[kept]);
          }
          return kept;
        });
  }

  /** Returns the table with each word's probabilities scaled to sum to 1. */
  public TranslationTable normalized() {
    return mapRows(
        f -> {
          double total = 0;
          for (long entry : packed.rows[f]) {
            total += PackedTable.probability(entry);
          }
          long[] row = packed.rows[f].clone();
          for (int k = 0; k < row.length; k++) {
            row[k] =
                PackedTable.entry(
                    PackedTable.englishId(row[k]), PackedTable.probability(row[k]) / total);
          }
          Arrays.sort(row); // Rounding can make ties.
          return row;
        });
  }

  /**
   * Returns the table of the opposite direction, without NULL. A table does not say how common its
   * words are, so Bayes' rule takes them as equally common, which favours rare words: given the
   * corpus, train with the sides exchanged instead.
   */
  public TranslationTable inverted() {
    PackedTableBuilder inverse = new PackedTableBuilder();
    for (int f = WordIds.NULL + 1; f < packed.rows.length; f++) {
      String word = packed.foreign.word(f);
      for (long entry : packed.rows[f]) {
        inverse.add(packed.englishWord(entry), word, PackedTable.probability(entry));
      }
    }
    return new TranslationTable(inverse.build()).normalized();
  }

  TranslationTable withWords(IntPredicate kept) {
    return mapRows(f -> kept.test(f) ? packed.rows[f] : new long[0]);
  }

  private long[] row(String foreignWord) {
    int f = packed.foreign.find(foreignWord);
    return f == WordIds.UNKNOWN ? new long[0] : packed.rows[f];
  }

  private TranslationTable truncated(ToIntFunction<long[]> length) {
    return mapRows(
        f -> {
          int kept = length.applyAsInt(packed.rows[f]);
          return kept == packed.rows[f].length
              ? packed.rows[f]
              : Arrays.copyOf(packed.rows[f], kept);
        });
  }

  private TranslationTable mapRows(IntFunction<long[]> row) {
    long[][] mapped = new long[packed.rows.length][];
    Arrays.setAll(mapped, row);
    return new TranslationTable(new PackedTable(packed.foreign, packed.english, mapped));
  }

  @Override
  public String toString() {
    return "TranslationTable[" + size() + " entries]";
  }
}
