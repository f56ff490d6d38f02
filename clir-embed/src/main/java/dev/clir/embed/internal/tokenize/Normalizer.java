package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A step that rewrites a text before it is split into words. */
@FunctionalInterface
interface Normalizer {
  Pattern GRAPHEME = Pattern.compile("\\X");

  AlignedText normalize(AlignedText text);

  /** Returns the normaliser that a part of {@code tokenizer.json} describes. */
  static Normalizer of(Json spec) {
    if (!spec.isPresent()) {
      return text -> text;
    }
    Json type = spec.get("type");
    return switch (type.text()) {
      case "Sequence" ->
          sequence(spec.get("normalizers").items().stream().map(Normalizer::of).toList());
      case "Precompiled" -> CharsMap.of(spec.get("precompiled_charsmap"));
      case "BertNormalizer" -> BertNormalizer.of(spec);
      case "Lowercase" -> text -> text.map(BertNormalizer::lowerCase);
      case "NFC", "NFD", "NFKC", "NFKD" -> unicode(Form.valueOf(type.text()));
      case "StripAccents" -> replacing(Pattern.compile("\\p{M}"), "");
      case "Strip" -> strip(spec.get("strip_left").flag(true), spec.get("strip_right").flag(true));
      case "Replace" -> replacing(pattern(spec.get("pattern")), spec.get("content").text());
      default -> throw type.unsupported();
    };
  }

  private static Normalizer sequence(List<Normalizer> steps) {
    return text -> {
      AlignedText result = text;
      for (Normalizer step : steps) {
        result = step.normalize(result);
      }
      return result;
    };
  }

  private static Normalizer unicode(Form form) {
    return text -> text.replace(GRAPHEME, cluster -> java.text.Normalizer.normalize(cluster, form));
  }

  private static Normalizer strip(boolean left, boolean right) {
    return text -> {
      int from = left ? WhiteSpace.skip(text.text(), 0) : 0;
      return text.slice(
          from, right ? WhiteSpace.skipBack(text.text(), from, text.length()) : text.length());
    };
  }

  private static Normalizer replacing(Pattern pattern, String content) {
    return text -> text.replace(pattern, match -> content);
  }

  private static Pattern pattern(Json spec) {
    Json regex = spec.get("Regex");
    try {
      return regex.isPresent()
          ? Pattern.compile(regex.text(), Pattern.UNICODE_CHARACTER_CLASS)
          : Pattern.compile(spec.get("String").text(), Pattern.LITERAL);
    } catch (PatternSyntaxException e) {
      throw regex.unsupported().causedBy(e);
    }
  }
}
