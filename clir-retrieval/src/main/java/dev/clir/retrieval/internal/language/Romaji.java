package dev.clir.retrieval.internal.language;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.support.Scripts;
import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Japanese in Latin letters, in Hepburn's system or as typed into an input method. */
final class Romaji implements Pronunciations {
  static final Pattern SYLLABLES =
      Pattern.compile(
          "(?:(?:([kstpgzdb])(?=\\1)|t(?=ch))?(?:sh|ch|ts|[kgsztnhbpmr]y|[kgsztdnhbpmrwyjf])?[aeiou]"
              + "(?:n|m(?=[bpm]))?[ '-]?){1,16}");

  /** Pairs of a spelling and the one that ICU reads as the same kana. */
  private static final List<String> VARIANTS =
      List.of(
          "ō", "ou", "ū", "uu", "ā", "aa", "ē", "ei", "ī", "ii", " ", "", "si", "shi", "ti", "chi",
          "tu", "tsu", "zi", "ji", "sy", "sh", "ty", "ch", "zy", "j", "mb", "nb", "mp", "np", "mm",
          "nm");

  /** Its rules take a while to compile. */
  private static final class ToKana {
    static final Transliterator INSTANCE = Transliterator.getInstance("Latin-Hiragana");
  }

  /** English drops the mark of a long vowel, so a final o or u may be long. */
  @Override
  public List<String> words(String typed) {
    if (!SYLLABLES.matcher(EnglishAnalysis.plain(typed)).matches()) {
      return List.of();
    }
    String romaji = typed.toLowerCase(Locale.ROOT);
    for (int i = 0; i < VARIANTS.size(); i += 2) {
      romaji = romaji.replace(VARIANTS.get(i), VARIANTS.get(i + 1));
    }
    String kana = ToKana.INSTANCE.transliterate(romaji);
    return romaji.endsWith("o") || romaji.endsWith("yu")
        ? List.of(kana, katakana(kana), kana + "う")
        : List.of(kana, katakana(kana));
  }

  /** Returns a text with katakana in place of its hiragana. */
  static String katakana(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Scripts.isHiraganaLetter(chars[i])) {
        chars[i] = (char) (chars[i] + Scripts.KATAKANA_OFFSET);
      }
    }
    return new String(chars);
  }
}
