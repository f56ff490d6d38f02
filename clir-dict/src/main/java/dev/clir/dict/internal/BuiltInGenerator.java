package dev.clir.dict.internal;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;

/** Compiles the built-in dictionaries during the build, unless they are up to date. */
public final class BuiltInGenerator {
  private static final Map<String, String> ECDICT =
      Map.of("data", "ECDICT, by Lin Wei", "licence", "MIT", "rebuild", "mvn package");

  private static final Map<String, String> CLDR =
      Map.of("data", "Unicode CLDR", "licence", "Unicode-3.0", "rebuild", "mvn package");

  private static final Map<String, String> TATOEBA =
      Map.of("data", "Tatoeba's sentence pairs", "licence", "CC BY 2.0", "rebuild", "mvn package");

  /**
   * The power that flattens a table. Training gives nearly all of a word's probability to one
   * translation, but a caption may use any synonym.
   */
  private static final double FLATTENING = 0.4;

  private BuiltInGenerator() {}

  /** Takes the folder of tables, this package's folder of classes, and a stamp file. */
  public static void main(String[] args) throws IOException {
    Path tables = Path.of(args[0]);
    Path output = Path.of(args[1]);
    Path stamp = Path.of(args[2]);
    if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint(tables, output))) {
      return;
    }
    compileEcdict(output);
    for (Language language : Language.values()) {
      if (language != Language.ENGLISH) {
        Path places = output.resolve(BuiltIn.CLDR.fileName(language));
        DictionaryWriter.write(Places.of(language), BuiltIn.CLDR.source(), CLDR, places);
      }
      Path table = tables.resolve(language.code() + ".tsv.gz");
      Path file = output.resolve(BuiltIn.TATOEBA.fileName(language));
      Files.deleteIfExists(file);
      if (Files.exists(table)) {
        DictionaryWriter.write(readTable(table, language), BuiltIn.TATOEBA.source(), TATOEBA, file);
      }
    }
    Files.writeString(stamp, fingerprint(tables, output));
  }

  private static Entries readTable(Path table, Language language) throws IOException {
    Entries entries = new Entries(language);
    GlossaryReader.read(TextSource.of(table), entries, English::withCapitals);
    entries.byKey().values().forEach(entry -> entry.temper(FLATTENING));
    return entries;
  }

  private static void compileEcdict(Path output) throws IOException {
    EcdictReader ecdict;
    try (InputStream in =
        Objects.requireNonNull(BuiltInGenerator.class.getResourceAsStream("/ecdict.csv"))) {
      ecdict =
          EcdictReader.of(TextSource.of("ecdict.csv", in).withEncoding(StandardCharsets.UTF_8));
    }
    String source = BuiltIn.ECDICT.source();
    // The English list comes first: compiling any other dictionary consults it.
    DictionaryWriter.write(ecdict.englishWords(), source, ECDICT, output.resolve(English.RESOURCE));
    Entries inverted = new Entries(Language.CHINESE);
    ecdict.invert(inverted);
    DictionaryWriter.write(
        inverted, source, ECDICT, output.resolve(BuiltIn.ECDICT.fileName(Language.CHINESE)));
  }

  /** Sums the tables, the code that compiles them, the folding table, and the results. */
  private static String fingerprint(Path tables, Path output) throws IOException {
    CRC32C sum = new CRC32C();
    List<Path> files = new ArrayList<>(Folders.list(tables));
    files.addAll(Folders.list(output));
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        sum.update(String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8));
        sum.update(Files.readAllBytes(file));
      }
    }
    for (char c = '\u3400'; c < '\uA000'; c++) {
      sum.update(Keys.of(String.valueOf(c), Language.CHINESE).getBytes(StandardCharsets.UTF_8));
    }
    return Long.toHexString(sum.getValue());
  }
}
