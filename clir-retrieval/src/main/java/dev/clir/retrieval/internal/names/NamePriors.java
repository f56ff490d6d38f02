package dev.clir.retrieval.internal.names;

import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Weighs a span's candidates by how likely each is to be asked for as a name. This takes look-ups,
 * so it is done for the few that sound right and not for every word of the collection.
 */
record NamePriors(Snapshot snapshot, Transliteration transliteration, Parameters params) {
  /** Returns the candidates reweighted, best first. */
  List<NameCandidate> apply(List<NameCandidate> candidates) {
    double least =
        params.get(Parameter.MIN_PROBED_SHARE) * (1 + NameCandidate.totalOdds(candidates));
    List<List<Feature>> probes =
        candidates.stream().map(c -> c.odds() >= least ? inFields(c) : List.<Feature>of()).toList();
    snapshot.prefetch(probes.stream().flatMap(List::stream).toList());
    List<NameCandidate> weighed = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      boolean inField = probes.get(i).stream().anyMatch(probe -> snapshot.documents(probe) > 0);
      double factor =
          inField ? params.get(Parameter.FIELD_NAME_FACTOR) * fame(candidates.get(i)) : 1;
      if (EnglishCasing.isCommonWord(candidates.get(i).english())) {
        factor *= params.get(transliteration.commonWordFactor());
      }
      weighed.add(candidates.get(i).times(factor));
    }
    weighed.sort(NameCandidate.BEST_FIRST);
    return weighed;
  }

  /** Returns the factor for how much of the collection an author of this name accounts for. */
  private double fame(NameCandidate candidate) {
    double works = (double) snapshot.documents(inFields(candidate).get(0));
    double fame =
        Math.pow(
            1 + works / params.get(Parameter.FAMOUS_NAME_RECORDS),
            params.get(Parameter.FAME_EXPONENT));
    return Math.min(fame, params.get(Parameter.MAX_FAME));
  }

  /** Returns the candidate as a family name, as any word of an author, and as a word of a place. */
  private List<Feature> inFields(NameCandidate candidate) {
    List<AnalyzedWord> words = snapshot.analyzer().english().words(candidate.english());
    Field surname = snapshot.has(Field.SURNAME) && !words.isEmpty() ? Field.SURNAME : Field.AUTHOR;
    return Stream.of(surname, Field.AUTHOR, Field.LOCATION)
        .map(field -> Usage.feature(field, words))
        .toList();
  }
}
