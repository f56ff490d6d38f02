package dev.clir.retrieval.internal.names;

import dev.clir.core.Language;
import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.internal.names.SpanMatcher.Candidate;
import dev.clir.retrieval.internal.pipeline.Analysis;
import java.util.ArrayList;
import java.util.List;

/**
 * Weighs a spelling's best candidates by how likely each is to be asked for as a name. This takes
 * look-ups, so it is done for the few that sound right and not for every word of the collection.
 */
final class Priors {
  /** The factor for a word of an author or a place. */
  private static final double IN_FIELD = 2;

  // The factor for an ordinary English word, which owes its capital to a title.
  private static final double ORDINARY_IN_CHINESE = 0.1;
  private static final double ORDINARY_IN_KATAKANA = 0.4;

  /** A candidate with a smaller share of the odds is not worth the look-ups. */
  private static final double NEGLIGIBLE = 0.002;

  private Priors() {}

  static List<Candidate> apply(List<Candidate> candidates, Analysis analysis) {
    double least = NEGLIGIBLE * (1 + SpanMatcher.total(candidates));
    List<Feature> probes = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.odds() >= least) {
        List<String> terms = analysis.vocabulary().english().terms(candidate.english());
        probes.add(Feature.inField(Field.AUTHOR, terms));
        probes.add(Feature.inField(Field.LOCATION, terms));
      }
    }
    analysis.snapshot().prefetch(probes);
    List<Candidate> weighed = new ArrayList<>();
    for (Candidate candidate : candidates) {
      long records = 0;
      // The candidates are best first, so those that were probed lead the list.
      for (int i = 2 * weighed.size(); i < Math.min(probes.size(), 2 * weighed.size() + 2); i++) {
        records += analysis.snapshot().documents(probes.get(i));
      }
      double factor = factor(candidate.english(), records, analysis.language());
      weighed.add(new Candidate(candidate.english(), factor * candidate.odds()));
    }
    weighed.sort(SpanMatcher.BEST_FIRST);
    return weighed;
  }

  private static double factor(String word, long records, Language language) {
    double factor = records == 0 ? 1 : IN_FIELD;
    if (EnglishCasing.isCommonWord(word)) {
      return factor * (language == Language.CHINESE ? ORDINARY_IN_CHINESE : ORDINARY_IN_KATAKANA);
    }
    return factor;
  }
}
