package dev.clir.translit.internal;

import dev.clir.core.Language;
import dev.clir.translit.internal.script.HanScript;
import dev.clir.translit.internal.script.KanaScript;
import dev.clir.translit.internal.script.NameScript;

/**
 * What this module knows about a language that transliterates foreign names.
 *
 * @param script the script that it writes them in
 * @param scriptName what messages call that script
 * @param modelFile its shipped model, a resource beside {@code NameModel}
 */
public record TransliterationProfile(NameScript script, String scriptName, String modelFile) {
  /**
   * Returns a language's profile.
   *
   * @throws IllegalArgumentException if there is no model of how the language writes names
   */
  public static TransliterationProfile of(Language language) {
    return switch (language) {
      case CHINESE ->
          new TransliterationProfile(HanScript.INSTANCE, "Chinese characters", "zh.bin");
      case JAPANESE -> new TransliterationProfile(KanaScript.INSTANCE, "katakana", "ja.bin");
      default ->
          throw new IllegalArgumentException(
              "names in '" + language.code() + "' are not transliterated; use zh or ja");
    };
  }
}
