package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.text.Respellings;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * In a short query, reads an unknown word in Latin letters as the words of its language that are
 * one edit away: "Regenbogn" as "Regenbogen". The edit may be a space between two of the
 * collection's words.
 */
public record TypoReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "typos";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    QueryLanguage language = QueryLanguage.of(context.language());
    if (!language.usesLatin()
        || !language.hasFullDictionary()
        || !QuerySize.isShort(context.text(), params)) {
      return List.of();
    }
    double cost = Reading.WORD_COST + params.get(Parameter.TYPO_COST);
    List<Reading> readings = new ArrayList<>();
    for (Token token : context.tokens()) {
      if (isMisspelt(token, context)) {
        for (String parts : Respellings.of(token.text(), context.snapshot().terms())) {
          int gap = parts.indexOf(' ') + 1;
          String meant = parts.substring(0, gap) + withInitialOf(parts, parts.substring(gap));
          List<Alternative> english = List.of(Alternative.of(meant, 1, Origin.COGNATE));
          readings.add(
              Reading.of(token.start(), token.end(), Kind.WORD, Reading.WORD_COST, english)
                  .withSpelling(meant));
        }
        for (String word : Respellings.edits(token.text().toLowerCase(Locale.ROOT))) {
          if (isWord(word, context)) {
            readings.add(
                Reading.of(token.start(), token.end(), Kind.WORD, cost, english(word, context))
                    .withSpelling(withInitialOf(token.text(), word)));
          }
        }
      }
    }
    List<Reading> charged = new WordCosts(context, params).charge(readings);
    return charged.stream()
        .filter(r -> context.snapshot().terms().coverage(r.alternatives()) > 0)
        .toList();
  }

  private boolean isMisspelt(Token token, QueryContext context) {
    String word = token.text();
    return word.length() >= params.get(Limit.MIN_TYPO_LENGTH)
        && word.length() <= Respellings.MAX_EDITED_LENGTH
        && word.chars().allMatch(c -> Character.isLetter(c) && Latin.isLetterOrDigit((char) c))
        && context.wordCounts().frequency(word) == 0
        && !WordNet.contains(word)
        && token.baseForms().stream().noneMatch(lemma -> isWord(lemma, context));
  }

  private static boolean isWord(String word, QueryContext context) {
    return QueryLanguage.of(context.language()).isForeign()
        ? context.dictionary().contains(word)
        : WordNet.contains(word);
  }

  private static List<Alternative> english(String word, QueryContext context) {
    return QueryLanguage.of(context.language()).isForeign()
        ? context.translations(word)
        : List.of(Alternative.of(word, 1, Origin.COGNATE));
  }

  private static String withInitialOf(String typed, String word) {
    return Character.isUpperCase(typed.charAt(0)) ? EnglishAnalysis.capitalize(word) : word;
  }
}
