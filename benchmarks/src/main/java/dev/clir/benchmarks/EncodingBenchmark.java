package dev.clir.benchmarks;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Measures encoding detection at its hardest: each file is one query, or one word. Prints the share
 * that is read correctly, refused and misread, with the language given and without.
 */
public final class EncodingBenchmark {
  private EncodingBenchmark() {}

  /** Takes the data folder. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    List<String> japanese = queries(data, "ja");
    List<String> western = queries(data, "es");
    System.out.println("file\tencoding\tlang\tfiles\tright\trefused\tmisread");
    measure("query", queries(data, "zh"), "GB18030", Language.CHINESE);
    measure("sentence", sentences(data, "hant"), "Big5", Language.CHINESE);
    measure("query", japanese, "Shift_JIS", Language.JAPANESE);
    measure("query", japanese, "EUC-JP", Language.JAPANESE);
    measure("query", western, "windows-1252", Language.SPANISH);
    measure("query", queries(data, "de"), "windows-1252", Language.GERMAN);
    measure("word", words(sentences(data, "hans"), " "), "GB18030", Language.CHINESE);
    measure("word", words(sentences(data, "hant"), " "), "Big5", Language.CHINESE);
    measure("word", words(japanese, "\\P{IsHan}+"), "Shift_JIS", Language.JAPANESE);
    measure("word", words(japanese, "\\P{IsHan}+"), "EUC-JP", Language.JAPANESE);
    measure("word", words(western, " "), "windows-1252", Language.SPANISH);
  }

  private static List<String> queries(Path data, String language) throws IOException {
    return Files.readAllLines(data.resolve("photos/topics." + language + ".tsv")).stream()
        .map(line -> line.substring(line.indexOf('\t') + 1))
        .toList();
  }

  private static List<String> sentences(Path data, String script) throws IOException {
    return Files.readAllLines(data.resolve("chinese/" + script + ".dev.words"));
  }

  private static List<String> words(List<String> lines, String separator) {
    return lines.stream().flatMap(line -> Arrays.stream(line.split(separator))).distinct().toList();
  }

  private static void measure(String kind, List<String> texts, String encoding, Language language)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    // Vendors map a few marks differently, so only letters, digits and ASCII are kept.
    List<String> files =
        texts.stream()
            .map(text -> text.replaceAll("[^\\p{L}\\p{N}\\p{ASCII}]", ""))
            .filter(text -> text.chars().anyMatch(c -> c >= 0x80))
            .filter(charset.newEncoder()::canEncode)
            .toList();
    for (Language hint : Arrays.asList(language, null)) {
      double right = 0;
      double refused = 0;
      for (String text : files) {
        try (LineReader lines = source((text + "\n").getBytes(charset), hint).open()) {
          right += text.equals(lines.readLine()) ? 1 : 0;
        } catch (InputException e) {
          refused++;
        }
      }
      int count = files.size();
      System.out.printf(
          Locale.ROOT,
          "%s\t%s\t%s\t%d\t%.3f\t%.3f\t%.3f%n",
          kind,
          encoding,
          hint == null ? "-" : hint.code(),
          count,
          right / count,
          refused / count,
          (count - right - refused) / count);
    }
  }

  private static TextSource source(byte[] bytes, @Nullable Language language) {
    TextSource source = TextSource.of("file", new ByteArrayInputStream(bytes));
    return language == null ? source : source.withLanguage(language);
  }
}
