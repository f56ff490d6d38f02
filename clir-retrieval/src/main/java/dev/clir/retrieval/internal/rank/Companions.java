package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The default association model. A record that says "surfer" and "wave" might as well have said
 * "ocean", so a word {@code w} counts towards a concept {@code q} by {@code P(q|w) - P(q)}.
 *
 * <p>Only words that few records hold get companions. A common word finds plenty of records by
 * itself, and the limit keeps the cost the same in a collection of any size. Thread-safe.
 */
final class Companions {
  /** A word in more records than this has no companions. */
  static final int MAX_DOCUMENTS = 500;

  /** How many of a word's records are read. */
  static final int SAMPLE = 100;

  /** How much a sure companion counts, beside the word itself. */
  static final double STRENGTH = 0.5;

  /** Added to a companion's document frequency, so that a few records prove little. */
  static final double SMOOTHING = 3;

  /** Taken off each count of shared records, since one may be chance. */
  static final double DISCOUNT = 0.7;

  static final double MIN_ALTERNATIVE = 0.15;
  static final double MIN_WEIGHT = 0.03;
  static final int MAX_COMPANIONS = 20;

  private static final int MAX_CACHED = 20_000;

  private record Companion(Feature feature, double weight, long documents) {
    /** A strong companion is no use if hardly any record holds it. */
    double usefulness() {
      return weight * Math.sqrt((double) documents);
    }
  }

  private static final Comparator<Companion> MOST_USEFUL =
      (a, b) -> Double.compare(b.usefulness(), a.usefulness());

  private final Snapshot snapshot;
  private final Map<Feature, List<Companion>> rows = new ConcurrentHashMap<>();

  private Companions(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns the supporting members for a concept's own. */
  static List<Member> of(List<Member> members, Snapshot snapshot) {
    Companions companions = snapshot.derived(Companions.class, Companions::new);
    Map<Feature, Companion> pooled = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.weight() >= MIN_ALTERNATIVE) {
        for (Companion companion : companions.row(member.feature())) {
          pooled.merge(
              companion.feature,
              new Companion(
                  companion.feature, member.weight() * companion.weight, companion.documents),
              (a, b) -> new Companion(a.feature, a.weight + b.weight, a.documents));
        }
      }
    }
    members.forEach(member -> pooled.remove(member.feature()));
    return best(new ArrayList<>(pooled.values())).stream()
        .map(companion -> Member.supporting(companion.feature, STRENGTH * companion.weight))
        .toList();
  }

  private List<Companion> row(Feature word) {
    List<Companion> row = rows.get(word);
    if (row == null) {
      row = snapshot.documents(word) > MAX_DOCUMENTS ? List.of() : count(word);
      if (rows.size() >= MAX_CACHED) {
        rows.clear();
      }
      rows.put(word, row);
    }
    return row;
  }

  private List<Companion> count(Feature word) {
    List<Caption> sample = snapshot.sample(word, SAMPLE);
    Map<String, Integer> shared = new HashMap<>();
    for (Caption caption : sample) {
      Set<String> seen = new HashSet<>();
      if (word instanceof Feature.Phrase phrase) {
        seen.addAll(phrase.terms());
      }
      for (Word other :
          AnalyzedCaption.of(caption, snapshot.english(), snapshot.options()).words()) {
        if (seen.add(other.term())) {
          shared.merge(other.term(), 1, Integer::sum);
        }
      }
    }
    List<Feature.Phrase> others =
        shared.keySet().stream()
            .sorted()
            .map(term -> Feature.Phrase.term(Field.TEXT, term))
            .toList();
    snapshot.prefetch(others);
    double holding = (double) snapshot.documents(word);
    double prior = holding / (double) snapshot.documents();
    List<Companion> row = new ArrayList<>();
    for (Feature.Phrase other : others) {
      long documents = snapshot.documents(other);
      double both =
          (shared.getOrDefault(other.terms().get(0), 0) - DISCOUNT) * holding / sample.size();
      double weight = Math.min((double) documents, both) / ((double) documents + SMOOTHING) - prior;
      row.add(new Companion(other, weight, documents));
    }
    return best(row);
  }

  private static List<Companion> best(List<Companion> all) {
    all.removeIf(companion -> companion.weight < MIN_WEIGHT);
    all.sort(MOST_USEFUL);
    return List.copyOf(all.subList(0, Math.min(all.size(), MAX_COMPANIONS)));
  }
}
