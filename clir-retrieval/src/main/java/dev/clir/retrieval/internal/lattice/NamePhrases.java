package dev.clir.retrieval.internal.lattice;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.PlaceWords;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Adds to another decoder's concepts the names of two words that the collection has as a phrase:
 * "Loch Lomond" after 洛蒙 and 湖.
 */
public record NamePhrases(Decoder base, Parameters params) implements Decoder {
  @Override
  public List<Concept> decode(List<Span> spans, QueryContext context) {
    List<Concept> concepts = base.decode(spans, context);
    Optional<Transliteration> transliteration =
        QueryLanguage.of(context.language()).transliteration();
    if (transliteration.isEmpty()) {
      return concepts;
    }
    List<Concept> all = new ArrayList<>();
    for (int i = 0; i < concepts.size(); i++) {
      Concept second = concepts.get(i);
      all.add(second);
      for (Concept first : concepts.subList(0, i)) {
        if (touch(first, second, context)
            && formName(first, second, context.language(), transliteration.get())) {
          addPhrase(first, second, context, all);
        }
      }
    }
    return all;
  }

  private boolean touch(Concept first, Concept second, QueryContext context) {
    int gap = second.start() - first.end();
    return Math.min(first.weight(), second.weight()) >= params.get(Parameter.MIN_NAME_PART_WEIGHT)
        && (gap == 0
            || (gap == 1
                && !Character.isLetterOrDigit(context.folded().original().charAt(first.end()))));
  }

  /** Two names, or a name and a place word. */
  private static boolean formName(
      Concept first, Concept second, Language language, Transliteration transliteration) {
    Concept other = Alternatives.isName(first) ? second : first;
    return (Alternatives.isName(first) || Alternatives.isName(second))
        && (Alternatives.isName(other)
            || !PlaceWords.forms(FoldedText.fold(other.text(), language), transliteration)
                .isEmpty());
  }

  private void addPhrase(Concept first, Concept second, QueryContext context, List<Concept> all) {
    List<String> texts = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    int depth = params.get(Limit.JOINED_ALTERNATIVES);
    for (Alternative a : first.alternatives().stream().limit(depth).toList()) {
      for (Alternative b : second.alternatives().stream().limit(depth).toList()) {
        // English has both "Tay Bridge" and "River Clyde" where Chinese puts the place word last.
        texts.add(
            EnglishAnalysis.capitalize(a.text()) + " " + EnglishAnalysis.capitalize(b.text()));
        texts.add(
            EnglishAnalysis.capitalize(b.text()) + " " + EnglishAnalysis.capitalize(a.text()));
        weights.add(a.weight() * b.weight());
      }
    }
    TermStatistics statistics = context.snapshot().terms();
    statistics.prefetch(texts);
    List<Alternative> phrases = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      String ahead = texts.get(2 * i);
      String reversed = texts.get(2 * i + 1);
      String usual =
          statistics.frequency(ahead) >= statistics.frequency(reversed) ? ahead : reversed;
      if (statistics.frequency(usual) > 0 && statistics.get(usual).length() > 1) {
        phrases.add(Alternative.of(usual, weights.get(i), Origin.PHRASE));
      }
    }
    double total = phrases.stream().mapToDouble(Alternative::weight).sum();
    double least = params.get(Parameter.MIN_NAME_PART_WEIGHT);
    if (total > least * least) {
      phrases.replaceAll(phrase -> phrase.withWeight(phrase.weight() / total));
      phrases.sort(Alternatives.BEST_FIRST);
      String text = context.folded().original().substring(first.start(), second.end());
      double weight = Math.min(first.weight(), second.weight()) * Math.min(1, total);
      all.add(
          Concept.of(text, first.start(), second.end(), phrases)
              .withWeight(params.get(Parameter.NAME_PHRASE_WEIGHT) * weight));
    }
  }
}
