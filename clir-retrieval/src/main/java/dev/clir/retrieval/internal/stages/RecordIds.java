package dev.clir.retrieval.internal.stages;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the record whose id was typed: the whole query, or one of its words that has both letters
 * and digits. An id in capitals may be typed in lower case.
 */
public record RecordIds() implements QueryStage {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int MAX_IDS = 20;

  @Override
  public String name() {
    return "ids";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    String text = query.text();
    List<MatchResult> words = WORD.matcher(text).results().toList();
    List<Concept> ids = new ArrayList<>();
    if (!words.isEmpty() && (hasDigit(text) || (words.size() == 1 && !isWord(query, context)))) {
      find(text, words.get(0).start(), words.get(words.size() - 1).end(), context)
          .ifPresent(ids::add);
    }
    if (ids.isEmpty() && words.size() > 1) {
      words.stream()
          .filter(
              word -> hasDigit(word.group()) && word.group().chars().anyMatch(Character::isLetter))
          .limit(MAX_IDS)
          .forEach(word -> find(text, word.start(), word.end(), context).ifPresent(ids::add));
    }
    if (ids.isEmpty()) {
      return query;
    }
    // An id is no word: its letters and digits are not searched for, unless the records have them.
    List<Concept> concepts = new ArrayList<>(query.concepts());
    concepts.removeIf(
        concept ->
            concept.dates().isEmpty()
                && ids.stream()
                    .anyMatch(id -> id.start() <= concept.start() && concept.end() <= id.end())
                && context.snapshot().terms().coverage(concept.alternatives()) == 0);
    concepts.addAll(0, ids);
    return query
        .withConcepts(concepts)
        .withUntranslated(
            query.untranslated().stream()
                .filter(word -> ids.stream().noneMatch(id -> id.text().contains(word)))
                .toList());
  }

  /** A record whose id is "bridge" is no answer to someone who wants bridges. */
  private static boolean isWord(WeightedQuery query, QueryContext context) {
    return query.text().strip().codePoints().allMatch(Character::isLetter)
        && query.concepts().stream()
            .anyMatch(c -> context.snapshot().terms().coverage(c.alternatives()) > 0);
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static Optional<Concept> find(String text, int start, int end, QueryContext context) {
    String typed = text.substring(start, end);
    String plain = FoldedText.fold(typed, Language.ENGLISH);
    List<Feature.Id> forms =
        Stream.of(typed, plain, plain.toUpperCase(Locale.ROOT))
            .distinct()
            .map(Feature.Id::new)
            .toList();
    context.snapshot().prefetch(forms);
    return forms.stream()
        .filter(form -> context.snapshot().documents(form) > 0)
        .map(Feature.Id::id)
        .findFirst()
        .map(
            id ->
                Concept.of(typed, start, end, Alternatives.asTyped(id)).withRole(Concept.Role.ID));
  }
}
