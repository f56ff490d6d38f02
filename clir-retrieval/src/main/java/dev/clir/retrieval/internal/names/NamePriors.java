package dev.clir.retrieval.internal.names;

import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.List;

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
      double factor = inField ? params.get(Parameter.FIELD_NAME_FACTOR) : 1;
      if (EnglishCasing.isCommonWord(candidates.get(i).english())) {
        factor *= params.get(transliteration.commonWordFactor());
      }
      weighed.add(candidates.get(i).times(factor));
    }
    weighed.sort(NameCandidate.BEST_FIRST);
    return weighed;
  }

  private List<Feature> inFields(NameCandidate candidate) {
    List<String> terms = snapshot.analyzer().english().terms(candidate.english());
    return List.of(Feature.inField(Field.AUTHOR, terms), Feature.inField(Field.LOCATION, terms));
  }
}
