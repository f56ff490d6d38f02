package dev.clir.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.core.internal.TextCost;
import dev.clir.core.support.Cells;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Detects an encoding by decoding a sample in each candidate, and asking {@link TextCost} which
 * result is most like real text. Costs are in bits, so a margin of n means odds of 2^n to 1.
 *
 * <p>The usual detectors rely on byte statistics, which need a paragraph and ignore the language. A
 * file of topics or names may hold three characters.
 */
@SuppressWarnings("ByteBufferBackingArray") // DecodingReader allocates the buffer
final class EncodingDetector {
  /** With a smaller margin than this, the user is asked to name the encoding. */
  private static final double LIKELY = 5;

  /** With a larger margin than this, no more of the file is sampled. */
  private static final double CERTAIN = 60;

  /** The penalty for a decoding in a language other than the one that the user named. */
  private static final double OTHER_LANGUAGE = 14;

  private static final int MAX_WORD_BYTES = 1 << 13;

  // The supersets that Windows writes, since files labelled with the plain names hold their extras.
  private static final String GB = "GB18030";
  private static final String BIG5 = "x-MS950-HKSCS";
  private static final String SHIFT_JIS = "windows-31j";
  private static final String EUC_JP = "x-eucJP-Open";
  private static final String WESTERN = "windows-1252";

  /** Never chosen, but tried so that a file in one of them is refused and not misread. */
  private static final List<String> UNSUPPORTED =
      List.of("x-MacRoman", "IBM850", "windows-1251", "KOI8-R", "EUC-KR");

  /** The usual legacy encoding of the generic languages that the text models cannot judge. */
  private static final Map<String, String> LEGACY =
      Map.of(
          "windows-1250", "cs hr hu pl ro sk sl",
          "windows-1251", "bg mk mn ru sr uk",
          "windows-1253", "el",
          "windows-1254", "ku tr",
          "windows-1255", "he",
          "windows-1256", "ar fa ur",
          "windows-1257", "et lt lv",
          "windows-1258", "vi",
          "TIS-620", "th",
          "EUC-KR", "ko");

  private record Decoded(Charset charset, String text, double cost) {
    boolean isValid() {
      return text.indexOf(TextCost.UNDECODABLE) < 0;
    }

    boolean isUnsupported() {
      return UNSUPPORTED.contains(charset.name());
    }

    String describe() {
      return label(charset) + " (" + Cells.quote(text.lines().findFirst().orElse("")) + ")";
    }
  }

  /** The best decoding of a sample, and the best that gives other text. */
  static final class Verdict {
    private final Decoded best;
    private final @Nullable Decoded runnerUp;
    private final double margin;
    private final int line;

    private Verdict(Decoded best, @Nullable Decoded runnerUp, int line) {
      this.best = best;
      this.runnerUp = runnerUp;
      this.margin = runnerUp == null ? Double.POSITIVE_INFINITY : runnerUp.cost - best.cost;
      this.line = line;
    }

    boolean isCertain() {
      return margin >= CERTAIN;
    }

    /** UTF-8 is so usual that it needs no margin. If it is damaged, decoding names the line. */
    boolean isLikely() {
      return !best.isUnsupported() && (margin >= LIKELY || best.charset.equals(UTF_8));
    }

    /** Returns the encoding, or throws if it is in doubt; the sample began at {@code firstLine}. */
    Charset charset(String name, long firstLine) {
      if (isLikely()) {
        return best.charset;
      }
      throw InputException.at(
          name,
          firstLine + line,
          "the encoding is unclear: it may be "
              + best.describe()
              + (runnerUp == null ? "" : " or " + runnerUp.describe()),
          "name it, as in --encoding " + label(best.charset) + ", or save the file as UTF-8");
    }
  }

  private EncodingDetector() {}

  /** Returns the superset of an encoding that files of that name are really in. */
  static Charset widen(Charset charset) {
    String wider =
        switch (charset.name()) {
          case "GB2312", "GBK" -> GB;
          case "Big5", "Big5-HKSCS" -> BIG5;
          case "Shift_JIS" -> SHIFT_JIS;
          case "EUC-JP" -> EUC_JP;
          default -> charset.name();
        };
    return Charset.isSupported(wider) ? Charset.forName(wider) : charset;
  }

  /** Returns the name by which users know an encoding. */
  static String label(Charset charset) {
    return switch (charset.name()) {
      case BIG5 -> "Big5";
      case SHIFT_JIS -> "Shift_JIS";
      case EUC_JP -> "EUC-JP";
      default -> charset.name();
    };
  }

  /**
   * Returns whether a sample is UTF-8 beyond doubt, without loading any table. Being valid is not
   * quite enough: 山水 in GB18030 is also "ɽˮ" in UTF-8. Such accidents are a few two-byte letters
   * that are no part of a Latin word.
   */
  static boolean isPlainlyUtf8(ByteBuffer sample, boolean whole) {
    CharBuffer text = CharBuffer.allocate(sample.remaining());
    if (UTF_8.newDecoder().decode(sample.duplicate(), text, whole).isError()) {
      return false;
    }
    char[] chars = text.array();
    int count = 0;
    for (int i = 0; i < text.position(); i++) {
      char c = chars[i];
      boolean inWord =
          (i > 0 && TextCost.isAsciiLetter(chars[i - 1]))
              || (i + 1 < chars.length && TextCost.isAsciiLetter(chars[i + 1]));
      boolean threeBytesInUse = (c >= 0x2000 && c < 0xA000) || c >= 0xAC00;
      if (c >= 0x80 && (threeBytesInUse || ++count > 16 || (inWord && c < 0x180))) {
        return true;
      }
    }
    return sample.remaining() > MAX_WORD_BYTES;
  }

  /**
   * Returns the byte order of UTF-16 that has no byte-order mark, or null for 8-bit text with a
   * stray NUL.
   *
   * @param known whether the user has said that it is UTF-16
   * @throws InputException if it is not text at all
   */
  static @Nullable Charset detectUtf16(String name, ByteBuffer bytes, boolean known) {
    int length = Math.min(bytes.limit(), 1 << 12);
    String narrow = new String(bytes.array(), 0, length, ISO_8859_1);
    double little = TextCost.inAnyLanguage(new String(bytes.array(), 0, length & ~1, UTF_16LE));
    double big = TextCost.inAnyLanguage(new String(bytes.array(), 0, length & ~1, UTF_16BE));
    double wide = Math.min(little, big);
    // Text costs under 6 bits a byte, and 8-bit text or noise read as UTF-16 about 10.
    if (known
        || (wide < 7.5 * length
            && wide < TextCost.inAnyLanguage(new String(bytes.array(), 0, length, UTF_8)))) {
      return little <= big ? UTF_16LE : UTF_16BE;
    }
    long controls =
        narrow.chars().filter(c -> c > 0 && c < ' ' && TextCost.isControl((char) c)).count();
    if (controls > 2 + length / 50 || narrow.chars().allMatch(c -> c == 0)) {
      throw InputException.in(
          name, "is not text", "check that this is the right file, or give its --encoding");
    }
    return null;
  }

  /** Compares the decodings of a sample that is not all ASCII. */
  static Verdict detect(ByteBuffer sample, boolean whole, @Nullable Language language) {
    String raw = new String(sample.array(), sample.position(), sample.remaining(), ISO_8859_1);
    byte[] words = words(raw, whole);
    TextCost expected = language == null ? null : language.textModel;
    double chinese = expected == null || expected == TextCost.CHINESE ? 0 : OTHER_LANGUAGE;
    double japanese = expected == null || expected == TextCost.JAPANESE ? 0 : OTHER_LANGUAGE;
    boolean eastAsian = expected != null && expected != TextCost.ALPHABETIC;
    double western = eastAsian ? 8 : 0;

    List<Decoded> decodings = new ArrayList<>();
    String utf8 = new String(words, UTF_8);
    boolean valid = utf8.indexOf(TextCost.UNDECODABLE) < 0;
    if (valid || utf8.chars().anyMatch(c -> c >= 0x80 && c != TextCost.UNDECODABLE)) {
      double prior = !valid ? 0 : eastAsian ? 2 : -10;
      decodings.add(new Decoded(UTF_8, utf8, TextCost.inAnyLanguage(utf8) + prior));
    }
    add(decodings, words, GB, TextCost.CHINESE, chinese);
    add(decodings, words, GB, TextCost.JAPANESE, japanese + 12);
    add(decodings, words, BIG5, TextCost.CHINESE, chinese);
    add(decodings, words, SHIFT_JIS, TextCost.JAPANESE, japanese);
    add(decodings, words, EUC_JP, TextCost.JAPANESE, japanese + 2);
    add(decodings, words, WESTERN, TextCost.ALPHABETIC, western - 4);
    long high = new String(words, ISO_8859_1).chars().filter(c -> c >= 0x80).count();
    for (String unsupported : UNSUPPORTED) {
      add(decodings, words, unsupported, TextCost.ALPHABETIC, western + 10 + 0.5 * (double) high);
    }
    // EUC-KR has Latin letters and symbols too, but only Hangul is a sign of it.
    decodings.removeIf(
        r ->
            r.charset.name().equals("EUC-KR")
                && r.text.chars().noneMatch(c -> c >= 0xAC00 && c <= 0xD7A3));
    decodings.sort(Comparator.comparingDouble(Decoded::cost));

    Decoded best = decodings.get(0);
    boolean generic = language != null && language.isGeneric();
    if (valid && (generic || best.isUnsupported() || !best.isValid())) {
      return new Verdict(new Decoded(UTF_8, utf8, 0), null, 0);
    }
    Charset legacy =
        Optional.ofNullable(language).flatMap(EncodingDetector::legacyEncoding).orElse(null);
    if (legacy != null && !best.charset.equals(UTF_8)) {
      // Two decodings at one cost are a doubt, so the file is refused and its likely encoding
      // named.
      Charset other = best.charset.equals(legacy) ? Charset.forName(WESTERN) : best.charset;
      return new Verdict(
          new Decoded(legacy, new String(words, legacy), 0),
          new Decoded(other, new String(words, other), 0),
          firstDoubtfulLine(raw));
    }
    Decoded runnerUp =
        decodings.stream()
            .filter(other -> other.isValid() && !other.text.equals(best.text))
            .filter(other -> best.isUnsupported() || !other.isUnsupported())
            .findFirst()
            .orElse(null);
    return new Verdict(best, runnerUp, firstDoubtfulLine(raw));
  }

  private static int firstDoubtfulLine(String raw) {
    int first = 0;
    while (first < raw.length() - 1 && raw.charAt(first) < 0x80) {
      first++;
    }
    return (int) raw.substring(0, first + 1).lines().count() - 1;
  }

  private static Optional<Charset> legacyEncoding(Language language) {
    return LEGACY.entrySet().stream()
        .filter(entry -> entry.getValue().contains(language.code()))
        .map(Map.Entry::getKey)
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .findFirst();
  }

  private static void add(
      List<Decoded> decodings, byte[] words, String encoding, TextCost model, double prior) {
    if (Charset.isSupported(encoding)) {
      Charset charset = Charset.forName(encoding);
      String text = new String(words, charset);
      decodings.add(new Decoded(charset, text, prior + model.of(text)));
    }
  }

  /**
   * Returns the distinct words that are not all ASCII, a line each, so that a word that is repeated
   * counts once. No candidate uses a byte below '0' inside a character, so those bytes separate the
   * words.
   */
  private static byte[] words(String raw, boolean whole) {
    Set<String> words = new LinkedHashSet<>();
    int size = 0;
    for (int start = 0, end = 0; start < raw.length() && size < MAX_WORD_BYTES; start = ++end) {
      int first = -1;
      for (; end < raw.length() && raw.charAt(end) >= '0'; end++) {
        first = first < 0 && raw.charAt(end) >= 0x80 ? end : first;
      }
      if (first >= 0 && (whole || end < raw.length() || words.isEmpty())) {
        String word =
            raw.substring(Math.max(start, first - 20), Math.min(end, first + MAX_WORD_BYTES));
        size += words.add(word) ? word.length() : 0;
      }
    }
    return String.join("\n", words).getBytes(ISO_8859_1);
  }
}
