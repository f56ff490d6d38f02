package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.ner.NameSplit.Part;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.EntityProfile.NameMarking;
import dev.clir.ner.internal.foreign.KeywordCounts;
import dev.clir.ner.internal.foreign.KeywordCounts.Keyword;
import dev.clir.ner.internal.foreign.TransliterationModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Splits a foreign name into the part that was transliterated and the keywords that were
 * translated: 克萊德 + 河, 聖 + 安德魯斯.
 *
 * <p>A name is taken to be keywords, then a transliteration, then keywords. A reading's probability
 * is that of its keywords times that of its transliteration, so 丹地 (Dundee) stays whole although 地
 * can mean "land", while 泰橋 is split because 橋 is never used for its sound. Thread-safe.
 */
public final class NameSplitter {
  private static final int MAX_KEYWORDS_PER_SIDE = 2;

  /** Readings less likely than this are left out, except for the unsplit name. */
  private static final double MIN_PROBABILITY = 1e-4;

  // The costs, in nats, of having a keyword on each side, and of having nothing but keywords.
  private static final double BEFORE = 2.3;
  private static final double AFTER = 1.2;
  private static final double ONLY_KEYWORDS = 3;

  /** Corrects the bigram model, which overestimates the probability of one-character names. */
  private static final double ONE_CHARACTER = 7.5;

  // Katakana is always phonetic, so its letters all cost the same.
  private static final double KATAKANA = 3;
  private static final double OTHER_SCRIPT = 9;
  private static final double SHORT_KATAKANA = 8;

  private final Language language;
  private final NameMarking marking;
  private final Side before;
  private final Side after;

  private record Side(Map<String, Keyword> keywords, double cost, boolean leading) {
    static Side of(Map<String, Keyword> keywords, double cost, boolean leading) {
      double total = 0;
      for (Keyword keyword : keywords.values()) {
        total += keyword.count();
      }
      return new Side(keywords, cost + Math.log(total), leading);
    }
  }

  /** Keywords that were taken from the ends of a name, and the span that is left between them. */
  private record Reading(List<Part> keywords, int start, int end, double cost)
      implements Comparable<Reading> {
    @Override
    public int compareTo(Reading other) {
      return Double.compare(cost, other.cost);
    }
  }

  private static final class Chinese {
    static final NameSplitter SPLITTER = new NameSplitter(Language.CHINESE);
  }

  private static final class Japanese {
    static final NameSplitter SPLITTER = new NameSplitter(Language.JAPANESE);
  }

  private NameSplitter(Language language) {
    KeywordCounts keywords = KeywordCounts.shipped(language);
    this.language = language;
    this.marking = EntityProfile.of(language).nameMarking();
    this.before = Side.of(keywords.before(), BEFORE, true);
    this.after = Side.of(keywords.after(), AFTER, false);
  }

  /** Returns the splitter for Chinese in either script. Its keywords come from name pairs. */
  public static NameSplitter chinese() {
    return Chinese.SPLITTER;
  }

  /** Returns the splitter for Japanese, where keywords are in kanji (川) or katakana (セント). */
  public static NameSplitter japanese() {
    return Japanese.SPLITTER;
  }

  /**
   * Returns the readings of a name, likeliest first, with probabilities that add up to 1. One of
   * them has no keywords. In all of them, spaces and the dots {@code · ‧ • ・ .} separate parts of
   * the name. Any string is valid; one with nothing else in it has no readings.
   */
  public List<NameSplit> split(String name) {
    FoldedText folded = FoldedText.of(name, language);
    Reading whole = trimmed(folded.text(), List.of(), 0, folded.text().length(), 0);
    if (whole.start == whole.end) {
      return List.of();
    }
    List<Reading> readings = new ArrayList<>();
    for (Reading partial :
        stripKeywords(folded, stripKeywords(folded, List.of(whole), before), after)) {
      double cost = partial.cost + transliterationCost(folded.text(), partial.start, partial.end);
      readings.add(new Reading(partial.keywords, partial.start, partial.end, cost));
    }
    Collections.sort(readings);
    double best = readings.get(0).cost;
    double total = 0;
    Map<List<Part>, Double> weights = new LinkedHashMap<>();
    for (Reading reading : readings) {
      double weight = Math.exp(best - reading.cost);
      if ((weight >= MIN_PROBABILITY || reading.keywords.isEmpty())
          && weights.putIfAbsent(parts(folded, reading), weight) == null) {
        total += weight;
      }
    }
    List<NameSplit> splits = new ArrayList<>();
    for (Map.Entry<List<Part>, Double> split : weights.entrySet()) {
      splits.add(new NameSplit(split.getKey(), split.getValue() / total));
    }
    return List.copyOf(splits);
  }

  /** Returns all the keywords, folded as by {@link FoldedText}. */
  public SortedSet<String> keywords() {
    SortedSet<String> all = new TreeSet<>(before.keywords.keySet());
    all.addAll(after.keywords.keySet());
    return Collections.unmodifiableSortedSet(all);
  }

  /** Returns a keyword's English forms in lower case, or nothing if it is not a keyword. */
  public List<String> english(String keyword) {
    String folded = FoldedText.fold(keyword, language);
    Set<String> forms = new LinkedHashSet<>();
    for (Side side : List.of(after, before)) {
      Keyword found = side.keywords.get(folded);
      forms.addAll(found == null ? List.of() : found.english());
    }
    return List.copyOf(forms);
  }

  /** Returns the readings, and those made by removing keywords from one side of each. */
  private static List<Reading> stripKeywords(FoldedText name, List<Reading> readings, Side side) {
    List<Reading> all = new ArrayList<>(readings);
    for (int round = 0, next = 0; round < MAX_KEYWORDS_PER_SIDE; round++) {
      for (int count = all.size(); next < count; next++) {
        Reading rest = all.get(next);
        for (int length = 1;
            length <= Math.min(KeywordCounts.LONGEST, rest.end - rest.start);
            length++) {
          int from = side.leading ? rest.start : rest.end - length;
          Keyword keyword = side.keywords.get(name.text().substring(from, from + length));
          if (keyword != null) {
            List<Part> keywords = new ArrayList<>(rest.keywords);
            keywords.add(part(name, from, from + length, keyword.english()));
            all.add(
                trimmed(
                    name.text(),
                    keywords,
                    side.leading ? from + length : rest.start,
                    side.leading ? rest.end : from,
                    rest.cost + side.cost - Math.log(keyword.count())));
          }
        }
      }
    }
    return all;
  }

  private static Reading trimmed(String text, List<Part> keywords, int from, int to, double cost) {
    int start = from;
    int end = to;
    while (start < end && isSeparator(text.charAt(start))) {
      start++;
    }
    while (start < end && isSeparator(text.charAt(end - 1))) {
      end--;
    }
    return new Reading(keywords, start, end, cost);
  }

  private double transliterationCost(String text, int start, int end) {
    double cost = start == end ? ONLY_KEYWORDS : 0;
    for (int from = start, to; from < end; from = to + 1) {
      to = partEnd(text, from, end);
      if (marking == NameMarking.PHONETIC_HAN) {
        cost += to == from ? 0 : TransliterationModel.shipped().cost(text, from, to);
        cost += to == from + 1 ? ONE_CHARACTER : 0;
        continue;
      }
      // What is left of a word that only happens to start or end like a keyword.
      cost += to - from <= 2 || Scripts.continuesSyllable(text.charAt(from)) ? SHORT_KATAKANA : 0;
      for (int i = from; i < to; i++) {
        cost += Scripts.isKatakana(text.charAt(i)) ? KATAKANA : OTHER_SCRIPT;
      }
    }
    return cost;
  }

  private static List<Part> parts(FoldedText name, Reading reading) {
    List<Part> parts = new ArrayList<>();
    for (int from = reading.start, to; from < reading.end; from = to + 1) {
      to = partEnd(name.text(), from, reading.end);
      if (to > from) {
        parts.add(part(name, from, to, List.of()));
      }
    }
    for (Part keyword : reading.keywords) {
      int at = 0;
      while (at < parts.size() && parts.get(at).start() < keyword.start()) {
        at++;
      }
      parts.add(at, keyword);
    }
    return parts;
  }

  private static Part part(FoldedText name, int start, int end, List<String> english) {
    int from = name.originalStart(start);
    return new Part(name.original().substring(from, name.originalEnd(end)), from, english);
  }

  private static int partEnd(String text, int start, int limit) {
    int end = start;
    while (end < limit && !isSeparator(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSeparator(char c) {
    return Scripts.isNameSeparator(c) || Character.isWhitespace(c);
  }
}
