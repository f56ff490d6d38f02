package dev.clir.core;

import dev.clir.core.internal.TextCost;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A language that queries may be written in. */
public enum Language {
  /** Chinese, in either script. */
  CHINESE("zh", TextCost.CHINESE, true),
  JAPANESE("ja", TextCost.JAPANESE, false),
  SPANISH("es", TextCost.ALPHABETIC, false),
  GERMAN("de", TextCost.ALPHABETIC, false),
  ENGLISH("en", TextCost.ALPHABETIC, false);

  private final String code;

  /** The model that recognises this language's text when an encoding is detected. */
  final TextCost textModel;

  /** Whether folding turns Traditional characters into Simplified ones. */
  final boolean simplifiesHan;

  Language(String code, TextCost textModel, boolean simplifiesHan) {
    this.code = code;
    this.textModel = textModel;
    this.simplifiesHan = simplifiesHan;
  }

  /** Returns the two-letter ISO 639-1 code. */
  public String code() {
    return code;
  }

  /**
   * Returns the language with the given code. Case, script and region are ignored, so {@code zh-TW}
   * and {@code ZH_Hans} are both Chinese.
   *
   * @throws IllegalArgumentException listing the supported codes, if there is no such language
   */
  public static Language fromCode(String code) {
    String primary = code.strip().toLowerCase(Locale.ROOT).split("[-_]", 2)[0];
    for (Language language : values()) {
      if (language.code.equals(primary)) {
        return language;
      }
    }
    throw new IllegalArgumentException(
        "unsupported language '"
            + code
            + "'; use one of "
            + Arrays.stream(values()).map(Language::code).collect(Collectors.joining(", ")));
  }
}
