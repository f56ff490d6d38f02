package dev.clir.dict.internal.read;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import dev.clir.dict.internal.BuiltInSource;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.DictionaryWriter;
import dev.clir.dict.internal.compiled.EnglishWordList;
import dev.clir.dict.internal.compiled.EnglishWordListBuilder;
import dev.clir.dict.internal.compiled.HeadwordKeys;
import dev.clir.dict.internal.compiled.TableEntries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;

/** Compiles the built-in dictionaries during the build, unless they are up to date. */
public final class BuiltInGenerator {

  private BuiltInGenerator() {}

  /** Takes the folder of translation tables, and the module's {@code target} folder. */
  public static void main(String[] args) throws IOException {
    Path tables = Path.of(args[0]);
    Path target = Path.of(args[1]);
    Path stamp = target.resolve("built-in.stamp");
    if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint(tables, target))) {
      return;
    }
    Path output = target.resolve("classes/dev/clir/dict/internal/compiled");
    EcdictReader ecdict = readEcdict();
    // The English list comes first: compiling any other dictionary consults it.
    DictionaryWriter.write(
        englishWords(ecdict),
        BuiltInSource.ECDICT.label(),
        header(BuiltInSource.ECDICT),
        output.resolve(EnglishWordList.RESOURCE));
    for (Language language : Language.values()) {
      for (DictionaryProfile.Weighted builtIn : DictionaryProfile.of(language).builtIn()) {
        BuiltInSource source = builtIn.source();
        DictionaryEntries entries = new DictionaryEntries(language);
        switch (source) {
          case ECDICT -> ecdict.invert(entries);
          case TATOEBA -> readTable(tables.resolve(language.code() + ".tsv.gz"), entries);
          case CLDR -> CldrNames.addAll(entries);
          case EMOJI ->
              GlossaryReader.read(
                  TextSource.of(tables.resolve("emoji-" + language.code() + ".tsv.gz")), entries);
        }
        DictionaryWriter.write(
            entries, source.label(), header(source), output.resolve(source.fileName(language)));
      }
    }
    Files.writeString(stamp, fingerprint(tables, target));
  }

  private static Map<String, String> header(BuiltInSource source) {
    return switch (source) {
      case ECDICT -> header("ECDICT, by Lin Wei", "MIT");
      case TATOEBA -> header("Tatoeba's sentence pairs", "CC BY 2.0");
      case CLDR, EMOJI -> header("Unicode CLDR", "Unicode-3.0");
    };
  }

  private static Map<String, String> header(String data, String licence) {
    return Map.of("data", data, "licence", licence, "rebuild", "mvn package");
  }

  private static void readTable(Path table, DictionaryEntries entries) throws IOException {
    DictionaryEntries rows = new DictionaryEntries(entries.language());
    GlossaryReader.read(TextSource.of(table), rows);
    TableEntries.addAll(rows, entries);
  }

  /** Returns the ranked English words, each with its usual spelling and its frequency. */
  private static DictionaryEntries englishWords(EcdictReader ecdict) {
    EnglishWordListBuilder words = new EnglishWordListBuilder();
    for (EcdictReader.Headword row : ecdict.rows) {
      double ofLemma = ecdict.frequencies.getOrDefault(row.lemma(), 0.0);
      double frequency = Math.max(row.frequency(), ofLemma / 4);
      if (frequency > 0) {
        List<EcdictGlosses.Gloss> glosses = EcdictGlosses.parse(row.translation());
        boolean name = row.lemma().isEmpty() && !glosses.isEmpty() && glosses.get(0).name();
        words.add(row.word(), name ? EcdictReader.capitalise(row.word()) : row.word(), frequency);
      }
    }
    return words.build();
  }

  private static EcdictReader readEcdict() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(BuiltInGenerator.class.getResourceAsStream("/ecdict.csv"))) {
      return EcdictReader.of(TextSource.of("ecdict.csv", in).withEncoding(StandardCharsets.UTF_8));
    }
  }

  /**
   * Returns a checksum of the tables, the code that compiles them, the folding table, and the
   * results.
   */
  private static String fingerprint(Path tables, Path target) throws IOException {
    CRC32C sum = new CRC32C();
    addFiles(tables, sum);
    addFiles(target.resolve("classes"), sum);
    addFiles(target.resolve("build-classes"), sum);
    for (char c = '\u3400'; c < '\uA000'; c++) {
      sum.update(
          HeadwordKeys.of(String.valueOf(c), Language.CHINESE).getBytes(StandardCharsets.UTF_8));
    }
    return Long.toHexString(sum.getValue());
  }

  private static void addFiles(Path folder, CRC32C sum) throws IOException {
    for (Path file : Folders.list(folder)) {
      if (Files.isDirectory(file)) {
        addFiles(file, sum);
      } else {
        sum.update(String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8));
        sum.update(Files.readAllBytes(file));
      }
    }
  }
}
