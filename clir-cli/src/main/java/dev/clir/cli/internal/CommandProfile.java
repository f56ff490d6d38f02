package dev.clir.cli.internal;

import dev.clir.core.Language;

/**
 * The traits of a language that decide which options may be combined with {@code --lang}.
 *
 * @param foreign whether it is translated into English, the language of the captions
 * @param customSegmenter whether {@code segment} can use a trained model or a word list for it
 * @param customNameModel whether {@code ner} can use a trained model for it
 */
public record CommandProfile(boolean foreign, boolean customSegmenter, boolean customNameModel) {
  public static CommandProfile of(Language language) {
    return switch (language) {
      case CHINESE -> new CommandProfile(true, true, true);
      case JAPANESE, SPANISH, GERMAN -> new CommandProfile(true, false, false);
      case ENGLISH -> new CommandProfile(false, false, false);
    };
  }
}
