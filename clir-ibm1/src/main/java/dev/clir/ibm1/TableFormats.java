package dev.clir.ibm1;

import dev.clir.core.AtomicFiles;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.table.PackedTable;
import dev.clir.ibm1.internal.table.PackedTableBuilder;
import dev.clir.ibm1.internal.table.ProbabilityFormat;
import dev.clir.ibm1.internal.table.PsqJson;
import dev.clir.ibm1.internal.table.TableReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads and writes other tools' translation tables. In each, the word that comes first is the one
 * conditioned on, and is taken as the foreign one; if it is English, use {@link
 * TranslationTable#inverted}. Readers throw {@link dev.clir.core.InputException}, naming the line,
 * at malformed text. Files are written whole or not at all, and gzipped if named {@code .gz}.
 */
public final class TableFormats {
  /** GIZA++ keeps id 0 for NULL and id 1 for unknown words. */
  private static final int FIRST_GIZA_ID = 2;

  private TableFormats() {}

  /** Reads what {@code fast_align -p} writes: two words and a natural logarithm on each line. */
  public static TranslationTable readFastAlign(TextSource source) throws IOException {
    PackedTableBuilder rows = new PackedTableBuilder();
    TableReader.forEachRow(
        source,
        "two words and a logarithm",
        (cells, in) -> {
          double logarithm = TableReader.number(cells[2], in);
          if (!(logarithm <= TableReader.SLACK)) {
            throw in.error(
                cells[2] + " is not the logarithm of a probability", "check the table's format");
          }
          rows.add(cells[0], cells[1], Math.exp(logarithm));
        });
    return new TranslationTable(TableReader.nonEmpty(rows, source));
  }

  /** Writes a table that {@code fast_align -f} reads. */
  public static void writeFastAlign(TranslationTable table, Path file) throws IOException {
    PackedTable packed = table.packed;
    AtomicFiles.writeText(
        file,
        out -> {
          for (int f = 0; f < packed.rows.length; f++) {
            String word = packed.foreign.word(f);
            for (long entry : packed.rows[f]) {
              float logarithm = (float) Math.log(PackedTable.probability(entry));
              out.write(word + '\t' + packed.englishWord(entry) + '\t' + logarithm + '\n');
            }
          }
        });
  }

  /**
   * Reads GIZA++'s t-table, which has two ids and a probability on each line, with the vocabularies
   * ({@code .vcb}) of its first and second columns.
   */
  public static TranslationTable readGiza(
      TextSource table, TextSource sourceVocabulary, TextSource targetVocabulary)
      throws IOException {
    Map<String, String> sources = readVocabulary(sourceVocabulary);
    Map<String, String> targets = readVocabulary(targetVocabulary);
    PackedTableBuilder rows = new PackedTableBuilder();
    TableReader.forEachRow(
        table,
        "two word ids and a probability",
        (cells, in) -> {
          rows.add(
              word(cells[0], sources, sourceVocabulary, in),
              word(cells[1], targets, targetVocabulary, in),
              TableReader.probability(cells[2], in));
        });
    return new TranslationTable(TableReader.nonEmpty(rows, table));
  }

  private static Map<String, String> readVocabulary(TextSource source) throws IOException {
    Map<String, String> words = new HashMap<>();
    TableReader.forEachRow(
        source,
        "an id, a word and a count",
        (cells, in) -> {
          if (words.put(cells[0], cells[1]) != null) {
            throw in.error("id " + cells[0] + " is given twice", "give each word an id of its own");
          }
        });
    words.put("0", TranslationTable.NULL_WORD);
    return words;
  }

  private static String word(String id, Map<String, String> words, TextSource from, LineReader in) {
    String word = words.get(id);
    if (word == null) {
      throw in.error(
          "id " + id + " is not in " + from.name(),
          "check that the vocabularies are this table's, and in the order of its columns");
    }
    return word;
  }

  /**
   * Writes GIZA++'s t-table and vocabularies. A table has no word counts, so each is given as 1.
   */
  public static void writeGiza(
      TranslationTable table, Path file, Path sourceVocabulary, Path targetVocabulary)
      throws IOException {
    PackedTable packed = table.packed;
    // Nested, so that no existing file is replaced until all three have been written.
    AtomicFiles.writeText(
        file,
        entries -> {
          for (int f = 0; f < packed.rows.length; f++) {
            for (long entry : packed.rows[f]) {
              String probability = ProbabilityFormat.format(PackedTable.probability(entry));
              entries.write(
                  gizaId(f)
                      + " "
                      + gizaId(PackedTable.englishId(entry))
                      + " "
                      + probability
                      + "\n");
            }
          }
          entries.flush();
          AtomicFiles.writeText(
              sourceVocabulary,
              sources -> {
                writeVocabulary(packed.foreign, sources);
                AtomicFiles.writeText(
                    targetVocabulary, out -> writeVocabulary(packed.english, out));
              });
        });
  }

  private static void writeVocabulary(WordIds words, Writer out) throws IOException {
    for (int id = WordIds.NULL + 1; id < words.size(); id++) {
      out.write(gizaId(id) + " " + words.word(id) + " 1\n");
    }
    out.flush();
  }

  private static int gizaId(int id) {
    return id == WordIds.NULL ? 0 : id - 1 + FIRST_GIZA_ID;
  }

  /**
   * Reads the JSON of probabilistic structured queries, {@code {"hund": {"dog": 0.9}}}. Patapsco's
   * outer words are in the queries' language, and fast_psq's in the documents'. Both publish tables
   * for English queries, so Patapsco's have English first, and need {@link
   * TranslationTable#inverted}. Entries for the word {@code NULL} are left out.
   */
  public static TranslationTable readPsq(TextSource source) throws IOException {
    return new TranslationTable(PsqJson.read(source));
  }

  /** Writes the JSON of probabilistic structured queries, which has no NULL. */
  public static void writePsq(TranslationTable table, Path file) throws IOException {
    AtomicFiles.writeText(file, out -> PsqJson.write(table.packed, out));
  }
}
