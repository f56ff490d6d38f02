package dev.clir.ner.internal.foreign;

import static dev.clir.ner.internal.GeneratorInput.fold;

import com.ibm.icu.text.Transliterator;
import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import dev.clir.ner.internal.GeneratorInput;
import dev.clir.ner.internal.LookupKeys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The Chinese-English pairs that the Chinese tables are learned from.
 *
 * @param pairs ECDICT's pairs, without the names of the transliteration test set
 * @param people personal names from Wikidata and ECDICT
 * @param transliterated the people and places whose every character is used for its sound
 * @param model the model that is learned from the transliterated names
 */
public record ChineseNamePairs(
    List<Pair> pairs, List<Pair> people, List<Pair> transliterated, TransliterationModel model) {
  /** The syllables of romanised Japanese, Korean and Chinese, and of some names besides. */
  private static final Pattern EAST_ASIAN =
      Pattern.compile(
          "(?i)(?:(?:[szc]h|ts|[b-df-hj-np-tv-z][yw]?)?+[aeiou]++(?:ng(?![aeiou])|n(?![aeiou]))?+[ -]?+)++");

  /** Selects the pairs, and learns the model. */
  public static ChineseNamePairs of(GeneratorInput input) throws IOException {
    Set<String> withheld = new HashSet<>();
    input.rows("names/zh.test.tsv").forEach(row -> withheld.add(fold(row[0])));
    List<Pair> pairs =
        input.ecdict().stream().filter(pair -> !withheld.contains(pair.chinese())).toList();

    List<Pair> people = new ArrayList<>();
    input
        .rows("names/zh.train.tsv")
        .forEach(row -> people.add(new Pair(row[1], fold(row[0]), Kind.PERSON, ' ', "", "")));
    pairs.stream().filter(pair -> pair.kind() == Kind.PERSON).forEach(people::add);
    List<String> ordinary = new ArrayList<>();
    input.rows("parallel/tatoeba.zh-en.tsv.gz").forEach(row -> ordinary.add(fold(row[0])));
    for (Pair pair : pairs) {
      if (pair.kind() == Kind.OTHER && pair.english().matches("[a-z]{3,8}")) {
        ordinary.add(pair.chinese());
      }
    }
    // A first model filters out what is not transliterated: East Asian names (高桥) and keywords.
    List<Pair> western =
        people.stream().filter(pair -> !EAST_ASIAN.matcher(pair.english()).matches()).toList();
    TransliterationModel rough =
        TransliterationLearner.learn(spellings(western, withheld), ordinary);
    Transliterator pinyin = Transliterator.getInstance("Han-Latin; Latin-ASCII");
    List<Pair> transliterated = new ArrayList<>(people);
    pairs.stream()
        .filter(pair -> pair.kind() == Kind.PLACE && pair.english().indexOf(' ') < 0)
        .forEach(transliterated::add);
    transliterated.removeIf(pair -> !isAllSound(pair, rough, pinyin));
    return new ChineseNamePairs(
        pairs,
        people,
        transliterated,
        TransliterationLearner.learn(spellings(transliterated, withheld), ordinary));
  }

  /**
   * A character that is seldom used for its sound must match a syllable of the English: 地 in
   * Burundi.
   */
  private static boolean isAllSound(Pair pair, TransliterationModel sounds, Transliterator pinyin) {
    String english =
        LookupKeys.of(pair.english())
            .replace("dh", "d")
            .replace('t', 'd')
            .replaceAll("(y|ee)$", "i");
    String chinese = pair.chinese();
    for (int i = 0; i < chinese.length(); i++) {
      if (sounds.logOdds(chinese.charAt(i)) < -2.5 && chinese.charAt(i) != '·') {
        String syllable = pinyin.transliterate(chinese.substring(i, i + 1)).replace('t', 'd');
        if (i == chinese.length() - 1 ? !english.endsWith(syllable) : !english.contains(syllable)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Set<String> spellings(List<Pair> pairs, Set<String> withheld) {
    Set<String> spellings = new HashSet<>();
    pairs.forEach(pair -> spellings.addAll(List.of(pair.chinese().split("·", -1))));
    spellings.removeIf(name -> name.isEmpty() || name.length() > 8 || withheld.contains(name));
    return spellings;
  }
}
