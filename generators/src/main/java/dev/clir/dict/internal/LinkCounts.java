package dev.clir.dict.internal;

import dev.clir.ibm1.Alignment;
import dev.clir.ibm1.TranslationTable.Translation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Counts the sentences in which two words are aligned, to tell a table's translations from its
 * noise. Model 1 gives a rare word some probability for every word that it occurred with.
 */
final class LinkCounts {
  /** A number belongs to its sentence, not to the word beside it: "World War II", "aged 91". */
  private static final Pattern NUMERAL = Pattern.compile("\\d.*|[ivx]{2,}");

  /** A corpus repeats a sentence for each of its translations, and that is no further evidence. */
  private static final class Sentences {
    final Set<Integer> foreign = new HashSet<>();
    final Set<Integer> english = new HashSet<>();

    int count() {
      return Math.min(foreign.size(), english.size());
    }
  }

  private final Map<String, Map<String, Sentences>> either = new HashMap<>();
  private final Map<String, Map<String, Sentences>> both = new HashMap<>();

  private final double likely;

  /** Takes the probability from which a translation is kept without any link. */
  LinkCounts(double likely) {
    this.likely = likely;
  }

  /** Counts the links that either direction makes, which include each part of a compound. */
  void addUnion(Alignment alignment) {
    add(alignment, either);
  }

  /** Counts the links that both directions agree on. */
  void addAgreed(Alignment alignment) {
    add(alignment, both);
  }

  private static void add(Alignment alignment, Map<String, Map<String, Sentences>> links) {
    for (Alignment.Link link : alignment.links()) {
      Sentences sentences =
          links
              .computeIfAbsent(alignment.foreign().get(link.foreign()), unused -> new HashMap<>())
              .computeIfAbsent(alignment.english().get(link.english()), unused -> new Sentences());
      sentences.foreign.add(alignment.foreign().hashCode());
      sentences.english.add(alignment.english().hashCode());
    }
  }

  /**
   * Returns the translations that the alignments bear out, and divides the word's links among them
   * in proportion to their probability.
   */
  Map<String, Double> attested(String word, List<Translation> translations) {
    List<Translation> kept =
        translations.stream()
            .filter(t -> t.english().equals(word) || !NUMERAL.matcher(t.english()).matches())
            .filter(t -> isAttested(word, t))
            .toList();
    double mass = kept.stream().mapToDouble(Translation::probability).sum();
    int total = Math.max(1, kept.stream().mapToInt(t -> count(either, word, t)).sum());
    Map<String, Double> counts = new LinkedHashMap<>();
    kept.forEach(t -> counts.put(t.english(), total * t.probability() / mass));
    return counts;
  }

  /** Returns whether a translation has two links, or one that is agreed on, or is likely anyway. */
  private boolean isAttested(String word, Translation t) {
    return count(either, word, t) > 1 || count(both, word, t) > 0 || t.probability() >= likely;
  }

  private static int count(
      Map<String, Map<String, Sentences>> links, String word, Translation translation) {
    Sentences sentences = links.getOrDefault(word, Map.of()).get(translation.english());
    return sentences == null ? 0 : sentences.count();
  }
}
