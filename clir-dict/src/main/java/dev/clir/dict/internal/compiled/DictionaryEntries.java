package dev.clir.dict.internal.compiled;

import dev.clir.core.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The headwords and weighted translations that a reader has collected so far. Readers give weights
 * on one scale, where 1 is the leading sense of an ordinary word; an entry whose weights sum to
 * less counts for less in a merge.
 */
public final class DictionaryEntries {
  /** An English word or phrase. There is one instance of each, shared among the headwords. */
  public static final class Term {
    final String english;
    double total;
    int offset = -1;

    Term(String english) {
      this.english = english;
    }

    public String english() {
      return english;
    }
  }

  /** A headword's translations. Arrays, since there may be a million entries. */
  public static final class Entry {
    private static final int MAX_SCANNED = 64;

    Term[] terms = new Term[1];
    float[] weights = new float[1];
    int size;
    double frequency;

    /** Built only for a long entry: in an unpruned table a word has thousands of translations. */
    private @Nullable Map<Term, Integer> positions;

    public int size() {
      return size;
    }

    public Term term(int position) {
      return terms[position];
    }

    public double weight(int position) {
      return weights[position];
    }

    /** Returns the headword's estimated occurrences per million words. */
    public double frequency() {
      return frequency;
    }

    public void add(Term term, double weight) {
      int known = positionOf(term);
      if (known >= 0) {
        weights[known] += (float) weight;
        return;
      }
      if (size == terms.length) {
        terms = Arrays.copyOf(terms, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      terms[size] = term;
      weights[size++] = (float) weight;
    }

    private int positionOf(Term term) {
      if (size < MAX_SCANNED) {
        for (int i = 0; i < size; i++) {
          if (terms[i] == term) {
            return i;
          }
        }
        return -1;
      }
      positions = positions == null ? new HashMap<>() : positions;
      for (int i = positions.size(); i < size; i++) {
        positions.put(terms[i], i);
      }
      return positions.getOrDefault(term, -1);
    }

    void addAll(Entry other, double scale) {
      for (int i = 0; i < other.size; i++) {
        add(other.terms[i], other.weights[i] * scale);
      }
    }

    public double total() {
      double total = 0;
      for (int i = 0; i < size; i++) {
        total += weights[i];
      }
      return total;
    }

    /** Returns the positions of the translations, heaviest first. */
    public Integer[] ranking() {
      Integer[] order = new Integer[size];
      Arrays.setAll(order, i -> i);
      Arrays.sort(order, Comparator.comparingDouble(i -> -weights[i]));
      return order;
    }
  }

  private record Reference(String from, String to, double weight) {}

  /** How many cross-references in a row are followed. */
  private static final int MAX_HOPS = 3;

  /** The weight of an accented word's translations (papá) under its unaccented homograph (papa). */
  private static final double MISSING_ACCENT = 0.1;

  /** The most UTF-16 code units that a headword has. */
  public static final int MAX_HEADWORD_LENGTH = DoubleArrayTrie.MAX_KEY_LENGTH;

  private final Language language;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Term> terms = new HashMap<>();
  private List<Reference> references = new ArrayList<>();
  private int headwords = -1;
  private @Nullable DictionaryEntries readings;

  public DictionaryEntries(Language language) {
    this.language = language;
  }

  public Language language() {
    return language;
  }

  /** Returns the number of headwords, not counting their spellings without accents or dots. */
  public int size() {
    return headwords < 0 ? entries.size() : headwords;
  }

  /** Adds to a translation's weight. An empty or over-long headword is ignored. */
  public void add(String headword, String english, double weight) {
    String key = HeadwordKeys.of(headword, language);
    if (weight > 0 && fits(key)) {
      entry(key).add(terms.computeIfAbsent(english, Term::new), weight);
    }
  }

  /** Raises a translation's weight to this, if it is lower. */
  public void raise(String headword, String english, double weight) {
    Entry entry = entries.get(HeadwordKeys.of(headword, language));
    Term term = terms.get(english);
    int position = entry == null || term == null ? -1 : entry.positionOf(term);
    add(
        headword,
        english,
        entry == null || position < 0 ? weight : weight - entry.weights[position]);
  }

  /** Gives a headword another's translations, wherever in the file those come. */
  public void refer(String headword, String target, double weight) {
    Reference reference =
        new Reference(
            HeadwordKeys.of(headword, language), HeadwordKeys.of(target, language), weight);
    if (fits(reference.from) && !reference.from.equals(reference.to)) {
      references.add(reference);
    }
  }

  /** Returns the {@linkplain PinyinKeys readings} of the headwords, for a reader to add to. */
  public DictionaryEntries readings() {
    if (readings == null) {
      readings = new DictionaryEntries(language);
    }
    return readings;
  }

  /** Returns the entries so far, which the caller may change. */
  public Map<String, Entry> byKey() {
    return entries;
  }

  /** Ends the reading, and returns the entries under all their keys. */
  public Map<String, Entry> finish() {
    if (headwords < 0) {
      estimateFrequencies();
      followReferences();
      headwords = entries.size();
      addUnaccentedKeys();
      addUndottedKeys();
    }
    return entries;
  }

  /** Divides each English term's frequency among the headwords that it translates, by weight. */
  public void estimateFrequencies() {
    terms.values().forEach(term -> term.total = 0);
    for (Entry entry : entries.values()) {
      for (int i = 0; i < entry.size; i++) {
        entry.terms[i].total += entry.weights[i];
      }
    }
    for (Entry entry : entries.values()) {
      if (entry.frequency == 0) {
        for (int i = 0; i < entry.size; i++) {
          Term term = entry.terms[i];
          entry.frequency +=
              EnglishWordList.frequency(term.english) * entry.weights[i] / Math.max(1, term.total);
        }
      }
    }
  }

  private void followReferences() {
    for (int hop = 0; hop < MAX_HOPS; hop++) {
      List<Reference> waiting = new ArrayList<>();
      for (Reference reference : references) {
        Entry target = entries.get(reference.to);
        if (target == null) {
          waiting.add(reference);
        } else {
          Entry entry = entry(reference.from);
          entry.addAll(target, reference.weight / Math.max(1, target.total()));
          entry.frequency = Math.max(entry.frequency, target.frequency * reference.weight / 4);
        }
      }
      references = waiting;
    }
  }

  private void addUnaccentedKeys() {
    Map<String, Entry> aliases = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (HeadwordKeys.isAccented(key, language)) {
            String typed = HeadwordKeys.typed(key, language);
            String bare = HeadwordKeys.bare(key);
            if (!typed.equals(key)) {
              aliases.merge(typed, entry, DictionaryEntries::union);
            }
            // An umlaut makes another word, so schön adds nothing to schon.
            if (!bare.equals(typed) && !entries.containsKey(bare)) {
              aliases.merge(bare, entry, DictionaryEntries::union);
            }
          }
        });
    aliases.forEach(
        (key, alias) -> {
          Entry word = entries.get(key);
          if (word != null) {
            word.addAll(alias, MISSING_ACCENT);
          } else if (fits(key)) {
            entries.put(key, alias);
          }
        });
  }

  /** People often leave out the dot between the parts of a foreign name: 达芬奇 for 达·芬奇. */
  private void addUndottedKeys() {
    for (String key : entries.keySet().stream().filter(k -> k.indexOf('·') > 0).toList()) {
      entries.putIfAbsent(key.replace("·", ""), entry(key));
    }
  }

  private static Entry union(Entry a, Entry b) {
    Entry union = new Entry();
    union.addAll(a, 1);
    union.addAll(b, 1);
    union.frequency = a.frequency + b.frequency;
    return union;
  }

  private Entry entry(String key) {
    return entries.computeIfAbsent(key, unused -> new Entry());
  }

  private static boolean fits(String key) {
    return !key.isEmpty() && key.length() <= MAX_HEADWORD_LENGTH;
  }
}
