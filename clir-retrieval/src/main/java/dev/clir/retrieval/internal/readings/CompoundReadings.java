package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.segment.CompoundSplitter;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the parts of compounds, in a language that writes them as one word. */
public record CompoundReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "compounds";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    Optional<CompoundSplitter> splitter =
        QueryLanguage.of(context.language()).compoundSplitter(context.dictionary());
    if (splitter.isEmpty() || context.hasFixedTokens()) {
      return List.of();
    }
    WordCosts costs = new WordCosts(context, params);
    List<Reading> readings = new ArrayList<>();
    for (Token token : context.tokens()) {
      if (token.text().length() >= params.get(Limit.MIN_COMPOUND_LENGTH)
          && !token.partOfSpeech().isFunctionWord()) {
        List<Reading> parts = readParts(token, splitter.get().split(token.text()), context);
        costs.prefetch(parts);
        parts.forEach(part -> readings.add(costs.charge(part, parts.size())));
      }
    }
    return readings;
  }

  private List<Reading> readParts(Token token, List<String> parts, QueryContext context) {
    String word = token.text().toLowerCase(Locale.ROOT);
    double cost = (Reading.WORD_COST + params.get(Parameter.COMPOUND_COST)) / parts.size();
    List<Reading> readings = new ArrayList<>();
    for (int i = 0, start = 0, end; i < parts.size(); i++, start = end) {
      int following = parts.size() - i - 1;
      end = token.text().length() - following;
      if (following > 0) {
        end = Math.min(end, boundary(word, start, parts.get(i), parts.get(i + 1)));
      }
      List<Alternative> translations = context.translations(parts.get(i));
      readings.add(
          Reading.of(token.start() + start, token.start() + end, Kind.WORD, cost, translations));
    }
    return readings;
  }

  /**
   * Returns where a part ends. It may have lost an ending (Schul-e) or gained a link (Geburt-s).
   */
  private static int boundary(String word, int start, String part, String next) {
    String opening = EnglishAnalysis.plain(next.substring(0, Math.min(2, next.length())));
    for (int shift : new int[] {0, 1, 2, -1, -2, 3}) {
      int at = start + part.length() + shift;
      if (at > start
          && at < word.length()
          && EnglishAnalysis.plain(word.substring(at)).startsWith(opening)) {
        return at;
      }
    }
    return start + part.length();
  }
}
