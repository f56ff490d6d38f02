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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Returns a memory of one unit, whose English is "x", from pairs of tag and segment. */
  private static TextSource unit(String... variants) {
    StringBuilder tmx =
        new StringBuilder("<tmx><body><tu><tuv xml:lang='ENG-us'><seg>x</seg></tuv>");
    for (int i = 0; i < variants.length; i += 2) {
      tmx.append("<tuv xml:lang='" + variants[i] + "'><seg>" + variants[i + 1] + "</seg></tuv>");
    }
    return text(tmx + "</tu></body></tmx>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rotes<ph type='lb'>&lt;br/></ph>Boot                                   | rotes+Boot
          rotes<ph x='1'/>Boot                                                   | rotes+Boot
          rotes<ut>{tab}</ut>Boot                                                | rotes+Boot
          rotes<ph type='fnote'>{<sub>eine <ph/><hi>Note</hi></sub>}</ph>Boot    | rotes+Boot
          <hi>rotes<ph/>Bo</hi>ot                                                | rotes+Boot
          <bpt i='1' type='struct'/>rotes<ept i='1'/>B<bpt i='2'/>o<ept i='2'/>ot | rotes+Boot
          rotes<it pos='end'>&lt;/TD></it>Boot                                   | rotes+Boot
          <bpt i='1' type='bold'>&lt;b></bpt>B<ept i='1'>&lt;/b></ept>oot        | Boot
          Dampf<it pos='begin'>&lt;a title='<sub>mehr</sub>'></it>boot           | Dampfboot
          Dampf<ph>&amp;shy;</ph>boot                                            | Dampfboot
          """)
  void separatesWordsAtTheTmxCodesThatDo(String segment, String words) throws IOException {
    assertThat(pairs(ParallelCorpus.reader().read(unit("de", segment))))
        .containsExactly(words + "=x");
  }

  @ParameterizedTest
  @CsvSource({
    "deu, de",
    "GER, de",
    "de, deu",
    "deu-DE, ger",
    "de_AT, de",
    "de, de-DE",
    "spa, es",
    "es-419, es",
    "jpn, ja",
    "chi, zh",
    "zho-CN, zh",
    "cmn-Hans, zh",
    "zh-Hant-TW, zh-TW",
    "gsw, gsw"
  })
  void matchesTmxLanguagesHoweverTheyAreWritten(String written, String wanted) throws IOException {
    TextSource memory = unit("fra", "non", written, "a");
    assertThat(pairs(ParallelCorpus.reader().tmxLanguage(wanted).read(memory)))
        .containsExactly("a=x");
  }

  @Test
  void takesTwoCodesOfALanguageAsOneButKeepsRegionsApart() throws IOException {
    assertThat(pairs(ParallelCorpus.reader().read(unit("deu", "a", "de-AT", "b"))))
        .containsExactly("a=x");
    ParallelCorpus.Reader taiwan = ParallelCorpus.reader().tmxLanguage("zh-TW");
    assertThat(pairs(taiwan.read(unit("zh-CN", "a", "zh", "b", "zho-TW", "c"))))
        .containsExactly("c=x");
    assertThatThrownBy(() -> taiwan.read(unit("zh-CN", "a")))
        .hasMessageContaining("both English and zh-tw (found en-us, zh-cn)");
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
