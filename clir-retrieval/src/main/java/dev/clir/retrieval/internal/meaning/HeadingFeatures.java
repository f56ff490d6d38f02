package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The evidence that some keywords mean a heading, or none, as features of {@link Weight}. */
record HeadingFeatures(QuerySpan span, Probe probe, Snapshot snapshot) {
  /** Flattens the weights of senses, since a rare one that fits is nearly as good as the first. */
  private static final double SENSE_EXPONENT = 0.25;

  /**
   * A small collection has no crowd, but its closest heading is no likelier to be right for that.
   */
  private static final double MIN_CROWD = 0.55;

  /** Returns the features of a heading, which records have in these ways. */
  double[] of(Encoded heading, List<Feature.Phrase> inRecords) {
    Encoded typed = probe.typed();
    double cosine = typed.cosine(heading);
    double tokens = typed.tokenMatch(heading);
    double records = Math.log((double) inRecords.stream().mapToLong(snapshot::documents).sum());
    double[] features = Weight.newArray();
    Weight.TYPED_COSINE.set(features, cosine);
    Weight.COSINE_FOR_PHRASE.set(features, cosine * logWords());
    Weight.TYPED_TOKENS.set(features, tokens);
    Weight.HEADING_TOKENS.set(features, heading.tokenMatch(typed));
    Weight.TYPED_NONSENSE.set(features, cosine * typed.nonsense);
    Weight.READING_COSINE.set(
        features, probe.translated() * (probe.reading().cosine(heading) - cosine));
    Weight.READING_TOKEN_MATCH.set(
        features, probe.translated() * (probe.reading().tokenMatch(heading) - tokens));
    Weight.HEADING_NONSENSE.set(features, heading.nonsense);
    Weight.RECORDS.set(features, records);
    Weight.RECORDS_FOR_PHRASE.set(features, records * logWords());
    Weight.TAG.set(features, inRecords.stream().anyMatch(f -> f.field() == Field.SUBJECT));
    Weight.TITLE.set(features, inRecords.stream().anyMatch(f -> f.field() == Field.WHOLE_TITLE));
    compareWords(Set.copyOf(snapshot.analyzer().english().terms(heading.text)), features);
    return features;
  }

  private void compareWords(Set<String> terms, double[] features) {
    Set<String> explained = new HashSet<>();
    double[] covered = new double[span.end()];
    for (Concept concept : span.concepts()) {
      for (Alternative sense : concept.alternatives()) {
        List<String> stems = snapshot.terms().get(sense.text()).feature().terms();
        if (!stems.isEmpty() && terms.containsAll(stems)) {
          explained.addAll(stems);
          double share =
              Math.pow(sense.weight() / concept.alternatives().get(0).weight(), SENSE_EXPONENT);
          for (int at = concept.start(); at < concept.end(); at++) {
            covered[at] = Math.max(covered[at], Math.min(1, share));
          }
          if (span.isSpannedBy(concept) && stems.containsAll(terms)) {
            Weight.SENSE.set(features, true);
            Weight.SENSE_WEIGHT.set(features, Math.min(1, concept.weight() * sense.weight()));
          }
        }
      }
    }
    List<Concept> words = span.all();
    double coverage =
        words.stream().mapToDouble(w -> covered[(w.start() + w.end()) / 2]).average().orElse(0);
    Weight.COVERED.set(features, coverage);
    Weight.COVERED_BY_BEST.set(
        features,
        words.stream()
            .mapToDouble(w -> covered[(w.start() + w.end()) / 2] == 1 ? 1 : 0)
            .average()
            .orElse(0));
    Weight.COVERED_PHRASE.set(features, coverage * logWords());
    Weight.EXPLAINED.set(features, (double) explained.size() / terms.size());
    Weight.LENGTH_GAP.set(features, Math.abs(Math.log(terms.size()) - logWords()));
  }

  private double logWords() {
    return Math.log(Math.max(1, span.all().size()));
  }

  /**
   * Returns the features of meaning no heading.
   *
   * @param crowd the cosine between the keywords and the last of their neighbours
   */
  double[] ofNone(double crowd, boolean part, Parameters params) {
    double translated = span.translated(snapshot.terms());
    double[] features = Weight.newArray();
    Weight.NONE.set(features, true);
    Weight.NONE_NONSENSE.set(features, probe.typed().nonsense);
    Weight.NONE_CROWD.set(features, Math.max(MIN_CROWD, crowd));
    Weight.NONE_READING.set(features, probe.translated() * probe.typed().cosine(probe.reading()));
    Weight.NONE_READING_TOKENS.set(
        features, probe.translated() * probe.typed().tokenMatch(probe.reading()));
    Weight.NONE_WORDS.set(features, logWords());
    Weight.NONE_TRANSLATED.set(features, translated);
    Weight.NONE_GUESSED.set(features, span.share(QuerySpan::isGuessed));
    Weight.NONE_NAME.set(features, span.share(QuerySpan::isName));
    Weight.NONE_PART.set(features, part);
    Weight.NONE_GENERIC.set(features, span.query().language().isGeneric());
    Weight.NONE_ENGLISH.set(
        features, QueryLanguage.of(span.query().language()).isForeign() ? 0 : translated);
    for (Concept word : span.words()) {
      Alternative best = word.alternatives().get(0);
      if (span.isSpannedBy(word)
          && Usage.of(best.text(), Alternatives.mayBeName(best), snapshot, params)
                  .odds(true, params)
              > 0) {
        Weight.NONE_HEADING.set(features, translated * Math.min(1, best.weight()));
      }
    }
    return features;
  }
}
