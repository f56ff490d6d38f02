package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.internal.language.LetterModel;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Empties a query that is mostly unknown words, in letters that no language puts together. An
 * encoder would find it close to some odd name, and so would the search for typing errors.
 */
public record Nonsense(Parameters params) implements QueryStage {
  /** A word in a script that keyboards can be mashed in, and that the letter model knows. */
  private static final Pattern WORD = Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}]+");

  @Override
  public String name() {
    return "nonsense";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    QuerySpan span = QuerySpan.trimmed(query).orElse(null);
    if (span == null
        || span.isLiteral(context.snapshot())
        || span.share(word -> isKnown(word, query, context))
            >= params.get(Parameter.MIN_KNOWN_SHARE)
        || letterCost(span.typed()) <= params.get(Parameter.NONSENSE_LETTER_COST)) {
      return query;
    }
    return query.withConcepts(List.of()).withUntranslated(List.of()).withNotes(List.of());
  }

  private static boolean isKnown(Concept word, WeightedQuery query, QueryContext context) {
    return word.role() == Concept.Role.DATE
        || context.wordCounts().frequency(word.text()) > 0
        || (!QuerySpan.isGuessed(word)
            && context.snapshot().terms().coverage(word.alternatives()) > 0
            && query.notes().stream()
                .noneMatch(
                    note -> note.kind() == Note.Kind.SPELLING && note.text().equals(word.text())));
  }

  /** Returns the cost of a letter in the language that suits a text best; 0 in other scripts. */
  static double letterCost(String text) {
    List<String> words =
        WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
    int letters = words.stream().mapToInt(String::length).sum();
    return 2L * letters <= text.codePoints().filter(Character::isLetter).count()
        ? 0
        : Collections.min(LetterModel.costs(words).values()) / (letters + words.size());
  }
}
