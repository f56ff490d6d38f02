package dev.clir.ner.internal.foreign;

import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Learns the keywords of names from name pairs, after Chen, Yang and Lin (2003). In "Loch Ness",
 * 尼斯湖, the rest of the name sounds foreign and 湖 does not, and the dictionary gives 湖 for "loch";
 * so 湖 is a keyword. English words that often stand where no dictionary sense explains a keyword,
 * such as "St" and "Ben", are forms of it too.
 */
final class KeywordLearner {
  private static final int LONGEST = 4;
  private static final int MOST_FORMS = 6;

  /** Abbreviations and short foreign words are what the dictionary has no senses for. */
  private static final int SHORT_WORD = 3;

  private static final Set<String> LINKS = Set.of("of", "the", "de", "la", "and", "s", "in", "on");

  private record Affix(String text, boolean prefix) {}

  private final TransliterationModel sounds;

  /** English words that are names, whatever else they are. */
  private final Set<String> proper = new HashSet<>();

  /** The ordinary senses of each English word. */
  private final Map<String, Set<String>> senses = new HashMap<>();

  /**
   * The names in which an English word stands for an affix, by a sense or by co-occurrence alone.
   */
  private final Map<Affix, Map<String, Set<String>>> explained = new HashMap<>();

  private final Map<Affix, Map<String, Set<String>>> unexplained = new HashMap<>();
  private final Map<String, Set<String>> namesWith = new HashMap<>();

  KeywordLearner(List<Pair> pairs, TransliterationModel sounds) {
    this.sounds = sounds;
    for (Pair pair : pairs) {
      if (pair.kind() == Kind.PERSON
          || pair.kind() == Kind.PLACE
          || (pair.isCapitalised() && pair.kind() == Kind.OTHER)) {
        proper.add(pair.english().toLowerCase(Locale.ROOT));
      }
      if (pair.kind() == Kind.OTHER && pair.english().matches("[A-Za-z][a-z]+")) {
        senses
            .computeIfAbsent(pair.english().toLowerCase(Locale.ROOT), unused -> new HashSet<>())
            .add(pair.chinese().replaceAll("(?<=.)[的方]$", ""));
      }
    }
    pairs.stream().filter(pair -> pair.english().indexOf(' ') > 0).forEach(this::count);
  }

  private void count(Pair pair) {
    String name = pair.english().toLowerCase(Locale.ROOT);
    List<String> words = new ArrayList<>(List.of(name.split("[^a-z]+", -1)));
    words.removeIf(word -> word.isEmpty() || LINKS.contains(word));
    String chinese = pair.chinese();
    if (words.size() < 2 || words.size() > 3 || !isProper(pair)) {
      return;
    }
    words.forEach(word -> namesWith.computeIfAbsent(word, unused -> new HashSet<>()).add(name));
    for (boolean prefix : new boolean[] {false, true}) {
      // The longest affix that a sense explains wins: 大教堂, not 教堂.
      for (int length = Math.min(LONGEST, chinese.length() - 1); length >= 1; length--) {
        int cut = prefix ? length : chinese.length() - length;
        Affix affix =
            new Affix(prefix ? chinese.substring(0, cut) : chinese.substring(cut), prefix);
        String rest = prefix ? chinese.substring(cut) : chinese.substring(0, cut);
        if (sounds.logOdds(rest, 0, rest.length()) < 0 || affix.text().indexOf('·') >= 0) {
          continue;
        }
        List<String> meant = words.stream().filter(word -> means(word, affix.text())).toList();
        for (String word : meant.isEmpty() ? words : meant) {
          (meant.isEmpty() ? unexplained : explained)
              .computeIfAbsent(affix, unused -> new HashMap<>())
              .computeIfAbsent(word, unused -> new HashSet<>())
              .add(name);
        }
        if (!meant.isEmpty()) {
          break;
        }
      }
    }
  }

  /** "Gulf of Suez" is a proper name, and "Parkinson's disease" is a term. */
  private static boolean isProper(Pair pair) {
    return pair.kind() == Kind.PLACE
        || Arrays.stream(pair.english().split("[ ,]+", -1))
            .allMatch(word -> word.matches("[A-Z][a-z.']+") || LINKS.contains(word));
  }

  /** A sense may be longer or shorter than the keyword: 圣徒 for 圣, and 桥 for 大桥. */
  private boolean means(String word, String keyword) {
    for (String sense : senses.getOrDefault(word, Set.of())) {
      boolean part =
          sense.length() == keyword.length() + 1
              && (sense.startsWith(keyword) || sense.endsWith(keyword))
              && sense
                  .chars()
                  .allMatch(c -> keyword.indexOf(c) >= 0 || sounds.logOdds((char) c) < 0);
      if (sense.equals(keyword) || part || keyword.equals("大" + sense)) {
        return true;
      }
    }
    return false;
  }

  /** Returns lines of {@code keyword, side, names seen, English forms}, separated by tabs. */
  List<String> lines() {
    Map<String, String> lines = new TreeMap<>();
    explained.forEach(
        (affix, bySense) -> {
          Map<String, Integer> forms = new HashMap<>();
          bySense.forEach((word, names) -> forms.put(word, names.size()));
          int seen = forms.values().stream().mapToInt(Integer::intValue).sum();
          if (!isKeyword(affix, seen, forms.keySet())) {
            return;
          }
          unexplained
              .getOrDefault(affix, Map.of())
              .forEach(
                  (word, names) -> {
                    int all = namesWith.getOrDefault(word, Set.of()).size();
                    if (names.size() >= 2
                        && names.size() * 6 >= all
                        && all >= 6
                        && word.length() <= SHORT_WORD) {
                      forms.put(word, names.size());
                    }
                  });
          String side = affix.prefix() ? "before" : "after";
          lines.put(
              affix.text() + side, String.join("\t", affix.text(), side, "" + seen, best(forms)));
        });
    return List.copyOf(lines.values());
  }

  private boolean isKeyword(Affix affix, int seen, Set<String> forms) {
    String text = affix.text();
    if (text.length() == 1) {
      return seen >= 10 || (!affix.prefix() && seen >= 4 && sounds.logOdds(text.charAt(0)) < 0);
    }
    // One occurrence is enough for a whole sense of a word that other names have too.
    for (String word : forms) {
      Set<String> meant = senses.getOrDefault(word, Set.of());
      if (namesWith.getOrDefault(word, Set.of()).size() >= (proper.contains(word) ? 4 : 2)
          && (meant.contains(text)
              || meant.contains("大" + text)
              || (seen >= 2 && meant.contains(text.substring(1))))) {
        return sounds.logOdds(text, 0, text.length()) < -2 && (!affix.prefix() || seen >= 3);
      }
    }
    return false;
  }

  private static String best(Map<String, Integer> forms) {
    int most = forms.values().stream().max(Comparator.naturalOrder()).orElse(0);
    return new TreeSet<>(forms.keySet())
        .stream()
            .filter(word -> forms.getOrDefault(word, 0) >= 2 || most < 10)
            .sorted(Comparator.comparing(word -> -forms.getOrDefault(word, 0)))
            .limit(MOST_FORMS)
            .collect(Collectors.joining(" "));
  }
}
