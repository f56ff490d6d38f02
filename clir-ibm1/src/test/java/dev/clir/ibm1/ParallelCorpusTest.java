package dev.clir.ibm1;

import static dev.clir.ibm1.Corpora.pairs;
import static dev.clir.ibm1.Corpora.read;
import static dev.clir.ibm1.Corpora.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParallelCorpusTest {
  private static final List<String> PAIRS = List.of("Das+Café=The+café", "𨨏+&=🐶+&");
  private static final String TMX =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE tmx SYSTEM "tmx14.dtd">
      <tmx version="1.4"><header srclang="en-GB"/><body>
      <tu><note>not text</note>
        <tuv xml:lang="en-GB"><seg>The <bpt i="1">&lt;b></bpt>café<ept i="1">&lt;/b></ept></seg></tuv>
        <tuv xml:lang="de-DE"><seg><hi>Das</hi>
          Café</seg></tuv></tu>
      <tu><tuv lang="DE"><seg>𨨏 &amp;</seg></tuv><tuv lang="EN"><seg><![CDATA[🐶 &]]></seg></tuv></tu>
      </body></tmx>
      """;

  @TempDir Path folder;

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsEveryFormatAlike() throws IOException {
    assertThat(pairs(read("Das  Café ||| The\tcafé\r\n𨨏 &|||🐶 & "))).isEqualTo(PAIRS);
    assertThat(pairs(read("Das Café\tThe café\t\n𨨏 &\t🐶 &\n"))).isEqualTo(PAIRS);
    assertThat(pairs(read(TMX))).isEqualTo(PAIRS);
    ParallelCorpus.Reader reader = ParallelCorpus.reader();
    assertThat(pairs(reader.read(text("Das Café\n𨨏 &\n"), text("The café\n🐶 &"))))
        .isEqualTo(PAIRS);
    assertThat(pairs(reader.read(List.of("Das Café", "𨨏 &"), List.of("The café", "🐶 &"))))
        .isEqualTo(PAIRS);
    Path gzipped = folder.resolve("memory.tmx.gz");
    AtomicFiles.writeText(gzipped, out -> out.write(TMX));
    assertThat(pairs(reader.read(TextSource.of(gzipped)))).isEqualTo(PAIRS);
  }

  @Test
  void undoesASpreadsheetsQuotingButKeepsQuotations() throws IOException {
    assertThat(pairs(read("\"sag \"\"ja\"\"\"\t\"Yes\"\n"))).containsExactly("sag+\"ja\"=\"Yes\"");
  }

  @Test
  void tellsApartWordsWithOneHashCode() throws IOException {
    assertThat(pairs(read("Aa BB ||| BB Aa"))).containsExactly("Aa+BB=BB+Aa");
  }

  @Test
  void skipsEmptyAndLongPairsButKeepsTheirPlaces() throws IOException {
    Corpora.Warnings warnings = new Corpora.Warnings();
    ParallelCorpus corpus =
        ParallelCorpus.reader()
            .progress(warnings)
            .read(
                text(
                    "\na ||| x\nb |||\n"
                        + "c ".repeat(1001)
                        + "||| y\n"
                        + "a ".repeat(1000)
                        + "||| x"));
    assertThat(pairs(corpus)).hasSize(5).startsWith("=", "a=x", "=", "=");
    assertThat(corpus.skipped()).isEqualTo(3);
    assertThat(warnings.all())
        .containsExactly(
            "test:1: a side is empty; the pair is skipped",
            "test:3: a side is empty; the pair is skipped",
            "test:4: a side has 1001 words, and the limit is 1000; the pair is skipped",
            "test: skipped 3 of 5 pairs: 2 with an empty side, 1 too long");
    assertThat(Model1.trainer().train(corpus).words()).containsExactly("<eps>", "a");
  }

  @Test
  void countsWarningsPastTheTwentieth() throws IOException {
    Corpora.Warnings warnings = new Corpora.Warnings();
    ParallelCorpus.reader().progress(warnings).read(text("a |||\n".repeat(500))).close();
    assertThat(warnings.all()).hasSize(21).last().asString().contains("skipped 500 of 500");
  }

  @Test
  void namesMalformedLines() {
    assertRefused("just one side\n", "test:1: found neither '|||' nor a tab");
    assertRefused("a ||| x\nb\ty\n", "test:2: found no '|||'");
    assertRefused("a ||| x ||| 0-0\n", "test:1: found more than one '|||'");
    assertRefused("a\tx\n7\tb\ty\n", "test:2: found more than one tab");
    assertRefused(TMX.replace("</hi>", ""), "test:7: malformed XML");
    assertRefused("<?xml version='1.0'?><html/>", "no TMX unit");
  }

  @Test
  void refusesFilesOfUnequalLength() {
    assertThatThrownBy(
            () -> ParallelCorpus.reader().read(text("a\nb\n"), TextSource.of("en", "x\n")))
        .hasMessageStartingWith("en: ends after line 1, but test goes on");
  }

  @Test
  void choosesAmongATmxFilesLanguages() throws IOException {
    String three =
        TMX.replace("<note>not text</note>", "<tuv xml:lang='es'><seg>El café</seg></tuv>");
    assertRefused(three, "several languages besides English (de, es)");
    assertThat(pairs(ParallelCorpus.reader().tmxLanguage("de").read(text(three)))).isEqualTo(PAIRS);
    assertThat(pairs(ParallelCorpus.reader().tmxLanguage("es").read(text(three))))
        .containsExactly("El+café=The+café", "=");
  }

  @Test
  void readsNoFileThatATmxFileNames() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String entity = "[<!ENTITY other SYSTEM '" + other.toUri() + "'>]";
    assertRefused(
        TMX.replace("SYSTEM \"tmx14.dtd\"", entity).replace("&amp;", "&other;"), "malformed XML");
  }

  @Test
  void tokenisesAndPoolsUnderTheCommonestSpelling() throws IOException {
    Tokenizer lowerCase = sentence -> List.of(sentence.toLowerCase(Locale.ROOT).split("-", -1));
    ParallelCorpus corpus =
        ParallelCorpus.reader()
            .tokenizers(lowerCase, lowerCase)
            .poolEnglish(word -> word.replaceAll("s$", ""))
            .read(text("Ein-Hund\tA-dog\nHunde\tDogs\nZwei Hunde\tTwo-dogs\n"));
    assertThat(pairs(corpus))
        .containsExactly("ein+hund=a+dogs", "hunde=dogs", "zwei+hunde=two+dogs");
  }
}
