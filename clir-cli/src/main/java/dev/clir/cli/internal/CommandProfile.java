package dev.clir.cli.internal;

import dev.clir.core.Language;

/**
 * The traits of a language that decide which options may be combined with {@code --lang}, and the
 * lists of languages that help and messages give. The lists are written out because annotations
 * take only constants; a test checks them against {@link Language}.
 *
 * @param foreign whether it is translated into English, the language of the captions
 * @param customSegmenter whether {@code segment} can use a trained model or a word list for it
 * @param customNameModel whether {@code ner} can use a trained model for it
 */
public record CommandProfile(boolean foreign, boolean customSegmenter, boolean customNameModel) {
  /** The language of a command that neither detects one nor is given {@code --lang}. */
  public static final Language DEFAULT_LANGUAGE = Language.CHINESE;

  public static final String ALL_CODES = "zh, ja, es, de, en or another code, such as fr";
  public static final String ALL_CODES_WITH_DEFAULT =
      "zh (default), ja, es, de, en or another code, such as fr";
  public static final String FOREIGN_CODES = "zh, ja, es, de or another code, such as fr";
  public static final String FOREIGN_CODES_WITH_DEFAULT =
      "zh (default), ja, es, de or another code, such as fr";
  public static final String FOREIGN_NAMES =
      "Chinese, Japanese, Spanish, German or 45 other languages";
  public static final String TRANSLITERATED_CODES = "zh or ja";
  public static final String CUSTOM_SEGMENTER_CODES = "zh";
  public static final String CUSTOM_NAME_MODEL_CODES = "zh";

  public static CommandProfile of(Language language) {
    return switch (language) {
      case CHINESE -> new CommandProfile(true, true, true);
      case ENGLISH -> new CommandProfile(false, false, false);
      default -> new CommandProfile(true, false, false);
    };
  }
}
