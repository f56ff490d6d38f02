package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.segment.CompoundSplitter;
import dev.clir.segment.Token;
import java.util.List;
import java.util.Locale;

/** German words are also read as compounds. */
final class German implements QueryLanguage {
  /** The cost of all of a compound's parts together, beyond that of one word. */
  static final double SPLIT_COST = 2.5;

  private static final int MIN_LENGTH = 6;

  @Override
  public Language language() {
    return Language.GERMAN;
  }

  @Override
  public void addReadings(Analysis analysis) {
    CompoundSplitter splitter =
        CompoundSplitter.german(QueryLanguage.lexicon(analysis.dictionary()));
    for (Token token : analysis.tokens()) {
      if (token.text().length() >= MIN_LENGTH && !token.partOfSpeech().isFunctionWord()) {
        addParts(analysis, token, splitter.split(token.text()));
      }
    }
  }

  private static void addParts(Analysis analysis, Token token, List<String> parts) {
    String word = token.text().toLowerCase(Locale.ROOT);
    double cost = (Reading.WORD_COST + SPLIT_COST) / Math.max(1, parts.size());
    int start = 0;
    for (int i = 0; i < parts.size(); i++) {
      int limit = token.text().length() - (parts.size() - i - 1);
      int end =
          i + 1 == parts.size()
              ? limit
              : Math.min(limit, boundary(word, start, parts.get(i), parts.get(i + 1)));
      Reading part =
          new Reading(
              token.start() + start,
              token.start() + end,
              Kind.WORD,
              cost,
              analysis.lookup(parts.get(i), 1));
      // Each part will be charged for resting on one source, but the compound should pay only once.
      double refund = part.isAttested() ? 0 : Costs.UNATTESTED * (1 - 1.0 / parts.size());
      analysis.lattice().add(part.withCost(cost - refund));
      start = end;
    }
  }

  /** A part may have lost an ending (Schul-e) or gained a link (Geburt-s), which it keeps. */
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
