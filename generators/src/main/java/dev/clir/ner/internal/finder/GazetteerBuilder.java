package dev.clir.ner.internal.finder;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.foreign.TransliterationModel;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes {@link Gazetteers} from dictionary pairs and place names. */
final class GazetteerBuilder {
  private static final Pattern ORGANISATION =
      Pattern.compile(
          ".*\\b(University|College|Institute|Party|Company|Corporation|Association|Organization|Agency|Bank|Union|Council|Department|Committee|Commission|Bureau|Society)\\b.*");
  private static final Pattern ORDINARY = Pattern.compile("[a-z]+");

  private final Map<String, Integer> words = new HashMap<>();

  /** For an ordinary word, how many English nouns, verbs, modifiers and others it translates. */
  private final Map<String, int[]> senses = new HashMap<>();

  private GazetteerBuilder() {}

  static Gazetteers build(
      List<Pair> pairs,
      Collection<String> places,
      TransliterationModel sounds,
      FingerprintTable traits) {
    GazetteerBuilder builder = new GazetteerBuilder();
    pairs.forEach(pair -> builder.add(pair, sounds));
    places.forEach(
        place ->
            builder.flag(
                FoldedText.fold(place, Language.CHINESE), Gazetteers.PLACE | Gazetteers.PROPER));
    Map<String, Integer> classes = builder.classes();
    builder.senses.forEach(builder::addOrdinary);
    return new Gazetteers(
        FingerprintTable.of(builder.words), FingerprintTable.of(classes), sounds, traits);
  }

  private void add(Pair pair, TransliterationModel sounds) {
    String chinese = pair.chinese();
    int defined = EcdictNameTypes.flags(pair);
    if (pair.kind() == Kind.PERSON || defined == Gazetteers.PERSON) {
      List.of(chinese.split("·", -1)).forEach(part -> flag(part, Gazetteers.PERSON));
    } else if (pair.kind() == Kind.PLACE || defined == Gazetteers.PLACE) {
      // Capitals and definitions are for the better-known places; the long gazetteer has neither.
      int flags = Gazetteers.PLACE | (pair.isCapitalised() || defined != 0 ? Gazetteers.PROPER : 0);
      flag(chinese, flags);
      flag(chinese.replaceAll("[市郡州省县]$", ""), flags);
    } else if (defined != 0) {
      flag(chinese, defined);
    } else if (pair.isCapitalised() && ORGANISATION.matcher(pair.english()).matches()) {
      flag(chinese, chinese.length() > 2 ? Gazetteers.ORGANISATION : 0);
    } else if (pair.isCapitalised() && pair.kind() == Kind.OTHER) {
      boolean plain = pair.english().matches("[A-Z][a-z]+") && chinese.length() <= 3;
      flag(
          chinese,
          plain || sounds.logOdds(chinese, 0, chinese.length()) > 0 ? Gazetteers.PROPER : 0);
    } else if (pair.kind() == Kind.OTHER && ORDINARY.matcher(pair.english()).matches()) {
      String word = chinese.length() > 2 ? chinese.replaceAll("[的地]$", "") : chinese;
      if (word.length() >= 2 && word.length() <= 4) {
        senses.computeIfAbsent(word, unused -> new int[4])[" nva".indexOf(pair.partOfSpeech())]++;
      }
    }
  }

  private void addOrdinary(String word, int[] counts) {
    int total = counts[0] + counts[1] + counts[2] + counts[3];
    if (total < (word.length() == 2 ? 1 : word.length())) {
      return; // a long gloss that is seldom used is a phrase or a term
    }
    int kind = counts[1] >= Math.max(counts[2], counts[3]) ? 1 : counts[2] >= counts[3] ? 2 : 3;
    int frequency = total >= 8 ? 3 : total >= 3 ? 2 : 1;
    flag(word, (frequency << Gazetteers.FREQUENCY_SHIFT) | (kind << Gazetteers.KIND_SHIFT));
  }

  /** Reads lines of a label, a colon and words. The first class that lists a word has it. */
  private Map<String, Integer> classes() {

    Map<String, Integer> numbers = new HashMap<>();
    Map<String, Integer> classes = new HashMap<>();
    for (String line : WordLists.lines(GazetteerBuilder.class, "zh-classes.txt")) {
      String label = line.substring(0, line.indexOf(':'));
      numbers.putIfAbsent(label, numbers.size() + 1);
      for (String word :
          FoldedText.fold(line.substring(label.length() + 2), Language.CHINESE).split(" ", -1)) {
        classes.putIfAbsent(word, numbers.get(label));
        flag(
            word,
            label.equals("place") || label.equals("country")
                ? Gazetteers.PLACE | Gazetteers.PROPER
                : label.equals("organisation") ? Gazetteers.ORGANISATION : 0);
      }
    }
    return classes;
  }

  private void flag(String word, int flags) {
    if (flags != 0 && word.length() >= 2 && word.length() <= SpanEvidence.LONGEST_WORD) {
      words.merge(word, flags, (a, b) -> a | b);
    }
  }
}
