package dev.clir.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  static TextSource source(byte[] bytes) {
    return TextSource.of("f", new ByteArrayInputStream(bytes));
  }

  private static TextSource source(String text, String encoding) {
    return source(text.getBytes(Charset.forName(encoding)));
  }

  static String read(TextSource source) throws IOException {
    try (Reader in = source.openReader()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GB18030, 洛蒙湖上的蒸汽船",
    "GB18030, 聖安德魯斯大教堂",
    "GB18030, 𨨏和🐶在草地上",
    "GB18030, Café in München",
    "Big5, 聖安德魯斯大教堂",
    "Big5-HKSCS, 佢哋喺香港嘅街市",
    "Shift_JIS, 橋を渡る列車",
    "Shift_JIS, ｽｺｯﾄﾗﾝﾄﾞ",
    "EUC-JP, 橋を渡る列車",
    "EUC-JP, 東京大学図書館",
    "windows-1252, Müller",
    "windows-1252, café",
    "windows-1252, ¿Dónde está el niño?",
    "windows-1252, St Rule’s Tower",
    "windows-1252, c.1830–41",
    "windows-1252, Größe",
    "UTF-8, Москва",
    "UTF-8, £5",
    "UTF-16LE, 洛蒙湖",
    "UTF-16BE, a dog",
  })
  void aShortLineIsEnough(String encoding, String text) throws IOException {
    String line = "1\t" + text + "\n";
    assertThat(read(source(line, encoding))).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource({
    "GB18030, zh, 桥",
    "GB18030, zh, 山水", // also valid UTF-8
    "GB18030, zh, 小猫",
    "Big5, zh, 泰橋",
    "EUC-JP, ja, 犬",
    "Shift_JIS, ja, 船",
    "windows-1252, es, avión",
  })
  void theLanguageSettlesAWord(String encoding, String language, String text) throws IOException {
    assertThat(read(source(text, encoding).withLanguage(Language.fromCode(language))))
        .isEqualTo(text);
  }

  @Test
  void aTrueAmbiguityShowsBothReadings() {
    assertThatThrownBy(() -> read(source("id\n犬\n", "EUC-JP")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:2: the encoding is unclear")
        .hasMessageContainingAll("EUC-JP ('犬')", "--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Мост через реку ночью",
    "x-MacRoman, Café in München près de la forêt",
    "EUC-KR, 서울의 다리를 건너는 기차와 사람들"
  })
  void anotherEncodingIsRefusedUntilItIsNamed(String encoding, String text) throws IOException {
    assertThatThrownBy(() -> read(source(text, encoding))).hasMessageContaining("--encoding");
    assertThat(read(source(text, encoding).withEncoding(Charset.forName(encoding))))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GB18030"})
  void aByteOrderMarkDecidesAndIsDropped(String encoding) throws IOException {
    assertThat(read(source("\uFEFF桥🐶", encoding).withEncoding(ISO_8859_1))).isEqualTo("桥🐶");
  }

  @Test
  void aNamedEncodingOverridesDetection() throws IOException {
    assertThat(read(source("café", "UTF-8").withEncoding(ISO_8859_1))).isEqualTo("cafÃ©");
    assertThat(read(source("dog".getBytes(UTF_16LE)).withEncoding(UTF_16))).isEqualTo("dog");
    assertThat(read(source("嘅", "Big5-HKSCS").withEncoding(Charset.forName("Big5"))))
        .isEqualTo("嘅");
  }

  @Test
  void anXmlDeclarationIsBelieved() throws IOException {
    String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a>Łódź</a>";
    assertThat(read(source(xml, "ISO-8859-2"))).isEqualTo(xml);
  }

  @Test
  void theFirstAccentMayComeLate() throws IOException {
    String text = "plain text\n".repeat(500_000) + "Café in München\n";
    assertThat(read(source(text, "windows-1252")).equals(text)).isTrue();
  }

  @Test
  void aDoubtfulStartIsSettledByWhatComesMuchLater() throws IOException {
    String text = "犬\n" + "plain text\n".repeat(50_000) + "橋を渡る列車と海辺の城\n";
    assertThat(read(source(text, "EUC-JP")).equals(text)).isTrue();
  }

  @Test
  void aStrayByteInUtf8IsReportedAtItsLine() {
    String bytes = new String("café\r\nMünchen\rcaf".getBytes(UTF_8), ISO_8859_1) + "é\n";
    assertThatThrownBy(() -> read(source(bytes, "ISO-8859-1")))
        .hasMessageStartingWith("f:3: the byte E9 is not UTF-8");
  }

  @Test
  void aStrayNulIsNotUtf16() throws IOException {
    String text = "id,title\n1,a dog\0\n2,洛蒙湖上的蒸汽船\0\0\0\0\n";
    assertThat(read(source(text, "UTF-8"))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"504B030414, zip archive", "D0CF11E0A1, Office", "7F454C46020101000000, is not text"})
  void binaryFilesAreNamed(String hex, String message) {
    assertThatThrownBy(() -> read(source(HexFormat.of().parseHex(hex))))
        .hasMessageContaining(message);
  }

  @Property(seed = "1")
  void anyBytesGiveTextOrAMessage(@ForAll byte[] bytes, @ForAll Language language)
      throws IOException {
    try {
      assertThat(read(source(bytes).withLanguage(language)).length())
          .isLessThanOrEqualTo(bytes.length);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("f:");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pl, windows-1250, łódź na plaży",
    "el, windows-1253, άλογα",
    "th, TIS-620, แมวบนเรือ"
  })
  void aGenericLanguagesLegacyEncodingIsNamedAndNotMisread(
      String code, String encoding, String text) throws IOException {
    Language language = Language.fromCode(code);
    assertThatThrownBy(() -> read(source(text, encoding).withLanguage(language)))
        .hasMessageContaining("--encoding " + encoding);
    assertThat(read(source(text, "UTF-8").withLanguage(language))).isEqualTo(text);
  }
}
