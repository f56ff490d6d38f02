package dev.clir.ibm1;

import static dev.clir.ibm1.Corpora.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.CRC32C;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Any input gives a sound result or an InputException. */
class ReadersFuzzTest {
  private static Arbitrary<String> joined(String pieces) {
    return Arbitraries.of(pieces.split("~", -1)).list().ofMaxSize(24).map(l -> String.join("", l));
  }

  @Provide
  Arbitrary<String> lines() {
    return joined(
        "a~𨨏~<eps>~#~ ~\t~\t~\n~\r~|||~ ||| ~0~2~0.5~-1~1e-400~-inf~NaN~a\tb\t1\n~a ||| b\n");
  }

  @Provide
  Arbitrary<String> json() {
    return joined("{~}~[~\"a\"~\"\"~\"\\t\"~:~,~1~1e999~null~{\"a\":{~\"b\":0.5~}}");
  }

  @Provide
  Arbitrary<String> units() {
    return joined(
        "<tu>~</tu>~<tuv lang='en'>~<tuv>~</tuv>~<seg>~</seg>~<ph/>~a~&~<!--c-->~<tu/>"
            + "~<tuv lang='de'><seg>a</seg></tuv>~<tuv lang='en'><seg>b</seg></tuv>");
  }

  private static void check(Callable<TranslationTable> read) throws Exception {
    try {
      TranslationTable table = read.call();
      for (String word : table.words()) {
        assertThat(table.translations(word))
            .allMatch(t -> t.probability() > 0 && t.probability() <= 1);
      }
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("test");
    }
  }

  @Property(seed = "1")
  void textFormats(@ForAll("lines") String text) throws Exception {
    check(
        () ->
            Model1.trainer()
                .threads(1)
                .diagonal(true)
                .bothDirections(true)
                .train(Corpora.read(text)));
    check(() -> TranslationTable.read(text(text)).inverted());
    check(() -> TableFormats.readFastAlign(text(text)));
    check(() -> TableFormats.readGiza(text(text), text("2 a 1"), text(text)));
  }

  @Property(seed = "2")
  void psq(@ForAll("json") String text) throws Exception {
    check(() -> TableFormats.readPsq(text(text)));
  }

  @Property(seed = "3")
  void tmx(@ForAll("units") String text) throws Exception {
    check(
        () -> Model1.trainer().threads(1).train(Corpora.read("<tmx><tu>" + text + "</tu></tmx>")));
  }

  /** The checksum is mended, so that the damage reaches the parser. */
  @Property(seed = "4")
  void savedAligners(@ForAll @IntRange(max = 2000) int at, @ForAll byte value) throws Exception {
    byte[] bytes;
    try (var in = getClass().getResourceAsStream("houses-1.bin")) {
      bytes = in.readAllBytes();
    }
    bytes[at % bytes.length] = value;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, bytes.length - 4);
    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) checksum.getValue());
    Path file = Files.write(Files.createTempFile("aligner", null), bytes);
    try {
      assertThat(links(Aligner.load(file)))
          .allMatch(link -> link.foreign() < 2 && link.english() < 2);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(file.toString());
    } finally {
      Files.delete(file);
    }
  }

  private static List<Alignment.Link> links(Aligner aligner) throws IOException {
    List<Alignment.Link> links = new ArrayList<>();
    aligner.withThreads(1).align(Corpora.read(Corpora.HOUSES), pair -> links.addAll(pair.links()));
    return links;
  }
}
