package dev.clir.ner.internal.finder;

import static dev.clir.ner.internal.finder.CharacterTraits.ALONE;
import static dev.clir.ner.internal.finder.CharacterTraits.CLASS;
import static dev.clir.ner.internal.finder.CharacterTraits.ENDING;
import static dev.clir.ner.internal.finder.CharacterTraits.USE;

import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Learns the table of {@link CharacterTraits} from dictionary pairs and sentences. */
final class CharacterTraitsLearner {
  private static final class Counts {
    int verb;
    int noun;
    int inVerbs;
    int inModifiers;
    int inWords;
    int inTerms;
    int inSentences;
    int ends;
    int endsPlace;
    int endsBody;
  }

  private final Map<Character, Counts> counts = new HashMap<>();

  private CharacterTraitsLearner() {}

  static FingerprintTable learn(List<Pair> pairs, Collection<String> sentences) {
    CharacterTraitsLearner traits = new CharacterTraitsLearner();
    pairs.forEach(traits::add);
    sentences.forEach(text -> text.chars().forEach(c -> traits.of((char) c).inSentences++));
    Map<String, Integer> table = new HashMap<>();
    traits.counts.forEach(
        (c, n) -> {
          if (LookupKeys.isHan(c)) {
            table.put("" + ALONE + c, levels(often(n.verb, 3), often(n.noun, 3)));
            table.put(
                "" + CLASS + c,
                levels(share(n.inVerbs, n.inWords), share(n.inModifiers, n.inWords)));
            table.put(
                "" + ENDING + c, levels(share(n.endsPlace, n.ends), share(n.endsBody, n.ends)));
            table.put("" + USE + c, levels(often(n.inSentences, 5), often(n.inTerms / 5, 5)));
          }
        });
    return FingerprintTable.of(table);
  }

  private void add(Pair pair) {
    String word = pair.chinese();
    int flags = EcdictNameTypes.flags(pair);
    Counts last = of(word.charAt(word.length() - 1));
    if (word.length() > 2 && pair.kind() != Kind.WEB && pair.kind() != Kind.PERSON) {
      last.ends++;
      last.endsPlace += pair.kind() == Kind.PLACE || flags == Gazetteers.PLACE ? 1 : 0;
      last.endsBody += flags == Gazetteers.ORGANISATION ? 1 : 0;
    }
    if (pair.kind() != Kind.OTHER || pair.isCapitalised()) {
      return;
    }
    char part = pair.partOfSpeech();
    if (word.length() == 1) {
      last.verb += part == 'v' ? 1 : 0;
      last.noun += part == 'n' ? 1 : 0;
    }
    for (int i = 0; i < word.length(); i++) {
      Counts n = of(word.charAt(i));
      n.inTerms++;
      if (part != ' ' && word.length() <= 3) {
        n.inWords++;
        n.inVerbs += part == 'v' ? 1 : 0;
        n.inModifiers += part == 'a' ? 1 : 0;
      }
    }
  }

  private Counts of(char c) {
    return counts.computeIfAbsent(c, unused -> new Counts());
  }

  private static int levels(int first, int second) {
    return 1 + 8 * first + second;
  }

  /** Returns the number of digits that a count has in a base, at most 5. */
  private static int often(int count, int base) {
    return count == 0 ? 0 : Math.min(5, Integer.toString(count, base).length());
  }

  private static int share(int part, int whole) {
    double share = part / (whole + 5.0);
    return share < 0.04 ? 0 : share < 0.15 ? 1 : share < 0.4 ? 2 : 3;
  }
}
