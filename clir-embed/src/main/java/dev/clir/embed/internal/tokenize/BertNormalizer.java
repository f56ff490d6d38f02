package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.text.Normalizer.Form;
import java.util.Locale;

/** BERT's normalisation: drops controls and accents, sets ideographs apart, and lowers the case. */
record BertNormalizer(boolean clean, boolean splitHan, boolean stripAccents, boolean lowerCase)
    implements Normalizer {

  static BertNormalizer of(Json spec) {
    boolean lowerCase = spec.get("lowercase").flag(true);
    return new BertNormalizer(
        spec.get("clean_text").flag(true),
        spec.get("handle_chinese_chars").flag(true),
        spec.get("strip_accents").flag(lowerCase),
        lowerCase);
  }

  /** Lowers a code point without regard to its context, so a final sigma is not special. */
  static String lowerCase(int c) {
    return Character.toString(c).toLowerCase(Locale.ROOT);
  }

  @Override
  public AlignedText normalize(AlignedText text) {
    return text.map(this::replacement);
  }

  private String replacement(int c) {
    if (clean && isControl(c)) {
      return "";
    } else if (clean && WhiteSpace.is(c)) {
      return " ";
    }
    String letters = Character.toString(c);
    StringBuilder result = new StringBuilder();
    (stripAccents ? java.text.Normalizer.normalize(letters, Form.NFD) : letters)
        .codePoints()
        .filter(part -> !stripAccents || Character.getType(part) != Character.NON_SPACING_MARK)
        .forEach(part -> result.append(lowerCase ? lowerCase(part) : Character.toString(part)));
    return splitHan && isHan(c) ? " " + result + " " : result.toString();
  }

  private static boolean isControl(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\t' && c != '\n' && c != '\r';
      case Character.FORMAT, Character.PRIVATE_USE, Character.SURROGATE -> true;
      default -> c == 0xFFFD;
    };
  }

  /** These are the reference's ranges, which are neither the Han script nor its blocks. */
  private static boolean isHan(int c) {
    return (c >= 0x3400 && c <= 0x4DBF)
        || (c >= 0x4E00 && c <= 0x9FFF)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0x20000 && c <= 0x2A6DF)
        || (c >= 0x2A700 && c <= 0x2B81F)
        || (c >= 0x2B920 && c <= 0x2CEAF)
        || (c >= 0x2F800 && c <= 0x2FA1F);
  }
}
