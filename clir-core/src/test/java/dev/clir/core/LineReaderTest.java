package dev.clir.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineReaderTest {
  private static List<String> lines(InputStream in, int peek) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = TextSource.of("f", in).open()) {
      reader.peek(peek);
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
        assertThat(reader.lineNumber()).isEqualTo(lines.size());
      }
    }
    return lines;
  }

  /** A slow pipe, which gives a few bytes at a time. */
  private static InputStream trickle(byte[] bytes, int step) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(step, length));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  private static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  @Property(seed = "1")
  void linesAreTheSameHoweverTheBytesArrive(
      @ForAll @Chars({'a', ' ', '桥', '\r', '\n'}) String text,
      @ForAll @IntRange(min = 1, max = 9) int step,
      @ForAll @IntRange(max = 20) int peek)
      throws IOException {
    assertThat(lines(trickle(text.getBytes(UTF_8), step), peek)).isEqualTo(text.lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GB18030"})
  void aTypedLineIsAnsweredWithoutWaitingForTheNext(String encoding) throws IOException {
    InputStream keyboard =
        new ByteArrayInputStream("湖上的蒸汽船\n".getBytes(Charset.forName(encoding))) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertThat(available()).as("bytes typed when more were asked for").isPositive();
            return super.read(target, offset, length);
          }
        };
    try (LineReader reader = TextSource.of("stdin", keyboard).open()) {
      assertThat(reader.readLine()).isEqualTo("湖上的蒸汽船");
      assertThat(reader.ready()).isFalse();
    }
  }

  @Test
  void everyMemberOfAGzipStreamIsRead() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("one\n".getBytes(UTF_8), 1));
    joined.write(gzip("two\n".getBytes(UTF_8), 1));
    assertThat(lines(trickle(joined.toByteArray(), 1), 0)).containsExactly("one", "two");
  }

  @Test
  void gzipThatIsCutShortSaysSo() throws IOException {
    byte[] whole = gzip("a line\n".getBytes(UTF_8), 100);
    for (int length = 2; length < whole.length; length++) {
      InputStream cut = new ByteArrayInputStream(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> lines(cut, 0)).hasMessageStartingWith("f: the gzip data is damaged");
    }
  }

  @Test
  void aGzipBombIsRefused() throws IOException {
    try (InputStream in = EncodingTest.source(gzip(new byte[1 << 20], 110)).openBytes()) {
      assertThatThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
          .hasMessageContaining("200 times its size");
    }
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, (byte) 'a');
            return length;
          }
        };
    assertThatThrownBy(() -> lines(endless, 0)).hasMessageStartingWith("f:1: the line is longer");
  }

  @Test
  void aMissingFileOrAFolderIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> TextSource.of(folder.resolve("x.csv")).open())
        .hasMessageEndingWith("x.csv: no such file; check the path");
    assertThatThrownBy(() -> TextSource.of(folder).open()).hasMessageContaining("is a folder");
  }
}
