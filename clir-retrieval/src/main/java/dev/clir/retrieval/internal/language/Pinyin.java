package dev.clir.retrieval.internal.language;

import com.google.common.collect.Lists;
import dev.clir.dict.support.PinyinDictionary;
import dev.clir.retrieval.backend.EnglishAnalysis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chinese by its Mandarin pronunciation. */
record Pinyin(PinyinDictionary dictionary) implements Pronunciations {
  /** Toneless syllables, loosely. */
  static final Pattern SYLLABLES =
      Pattern.compile("(?:(?:[zcs]h|[b-df-hj-np-tw-z])?[aeiouv]{1,3}+(?:ng|n|r)?[ '-]?){1,8}");

  /** Pinyin's initials and finals, each followed by its Wade-Giles form without apostrophes. */
  private static final List<String> WADE_GILES =
      List.of(
          "^zhi$",
          "chih",
          "^([cs]hi)$",
          "$1h",
          "^j|^q|^zh",
          "ch",
          "^x",
          "hs",
          "^z|^c(?!h)",
          "ts",
          "^r",
          "j",
          "^b",
          "p",
          "^d",
          "t",
          "^g",
          "k",
          "ian$",
          "ien",
          "^yan$",
          "yen",
          "ong$",
          "ung",
          "([iuy]e)$",
          "$1h",
          "^you$",
          "yu");

  private static final List<Pattern> RULES =
      Lists.partition(WADE_GILES, 2).stream().map(rule -> Pattern.compile(rule.get(0))).toList();

  /** A homophone differs from what was typed in one character. */
  @Override
  public List<String> words(String typed) {
    boolean han = Character.isIdeographic(typed.codePointAt(0));
    return (han ? dictionary.pinyin(typed) : Optional.of(typed))
        .stream()
            .flatMap(pinyin -> dictionary.words(pinyin).stream())
            .map(PinyinDictionary.Word::text)
            .filter(word -> !han || differences(word, typed) == 1)
            .toList();
  }

  private static long differences(String a, String b) {
    return a.length() != b.length()
        ? Long.MAX_VALUE
        : IntStream.range(0, a.length()).filter(i -> a.charAt(i) != b.charAt(i)).count();
  }

  /** The first character is the family name. It comes first or last, in pinyin or Wade-Giles. */
  @Override
  public List<String> personalNames(String name) {
    List<String> pinyin = new ArrayList<>();
    for (int character : name.codePoints().toArray()) {
      Optional<String> syllable = dictionary.pinyin(Character.toString(character));
      if (syllable.isEmpty()) {
        return List.of();
      }
      pinyin.add(syllable.get().replace('v', 'u'));
    }
    Set<String> forms = new LinkedHashSet<>();
    for (List<String> syllables :
        List.of(pinyin, pinyin.stream().map(Pinyin::wadeGiles).toList())) {
      String family = EnglishAnalysis.capitalize(syllables.get(0));
      for (String joint : List.of("", "-")) {
        String given =
            EnglishAnalysis.capitalize(String.join(joint, syllables.subList(1, syllables.size())));
        forms.add(family + " " + given);
        forms.add(given + " " + family);
      }
    }
    return List.copyOf(forms);
  }

  static String wadeGiles(String syllable) {
    String converted = syllable;
    for (int i = 0; i < WADE_GILES.size(); i += 2) {
      converted = RULES.get(i / 2).matcher(converted).replaceFirst(WADE_GILES.get(i + 1));
    }
    return converted;
  }
}
