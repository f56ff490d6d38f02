package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.Pronunciations;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.lattice.CheapestPaths;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In a short Chinese or Japanese query, reads a span by its pronunciation: pinyin and romaji as the
 * words that they spell, a word with a wrong character as its homophone, and a Chinese person's
 * name as it is romanised.
 */
public record PhoneticReadings(Pronunciations.Source pronunciations, Parameters params)
    implements ReadingSource {
  private static final Pattern RUN =
      Pattern.compile("\\p{IsHan}+|\\p{IsLatin}+(?:[ '-]\\p{IsLatin}+)*");
  private static final int MAX_HAN_LENGTH = 5;
  private static final int MAX_NAME_LENGTH = 4;

  @Override
  public String name() {
    return "phonetic";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    String text = context.text();
    if (!QueryLanguage.of(context.language()).usesHan()
        || context.hasFixedTokens()
        || !QuerySize.isShort(text, params)) {
      return List.of();
    }
    CheapestPaths paths =
        new CheapestPaths(text, earlier, params.get(Parameter.UNREAD_CHARACTER_COST));
    List<Reading> readings = new ArrayList<>();
    for (Matcher run = RUN.matcher(text); run.find(); ) {
      for (int start = run.start(); start < run.end(); start++) {
        for (int end = start + 2; end <= run.end(); end++) {
          if (Character.isIdeographic(text.codePointAt(run.start()))) {
            readHan(start, end, paths, context, readings);
          } else if (isWholeWords(text, start, end)) {
            readWords(start, end, params.get(Parameter.ROMANIZED_COST), context, readings);
          }
        }
      }
    }
    return new WordCosts(context, params).charge(readings);
  }

  private static boolean isWholeWords(String text, int start, int end) {
    return Character.isLetter(text.charAt(start))
        && Character.isLetter(text.charAt(end - 1))
        && (start == 0 || !Latin.isInsideWord(text, start))
        && (end == text.length() || !Latin.isInsideWord(text, end));
  }

  /** A span is tried only where the dictionary reads it as several words, or not at all. */
  private void readHan(
      int start, int end, CheapestPaths paths, QueryContext context, List<Reading> readings) {
    String typed = context.text().substring(start, end);
    double cost = params.get(Parameter.HOMOPHONE_COST);
    if (end - start > MAX_HAN_LENGTH
        || paths.gap(start, end, Reading.WORD_COST) >= 0
        || context.dictionary().contains(typed)) {
      return;
    }
    if (end - start > 2 || !looksForeign(start, end, context)) {
      readWords(start, end, cost, context, readings);
    }
    if (end - start <= MAX_NAME_LENGTH) {
      TermStatistics terms = context.snapshot().terms();
      List<String> names = pronunciations.of(context.language()).personalNames(typed);
      terms.prefetch(names);
      List<Alternative> present =
          names.stream()
              .filter(name -> terms.frequency(name) > 0 && terms.get(name).length() > 1)
              .limit(1)
              .map(name -> Alternative.of(name, 1, Origin.TRANSLITERATION))
              .toList();
      if (!present.isEmpty()) {
        readings.add(Reading.of(start, end, Kind.NAME, Reading.WORD_COST + cost, present));
      }
    }
  }

  /** Two characters of a foreign name are some word's homophone by chance. */
  private boolean looksForeign(int start, int end, QueryContext context) {
    return QueryLanguage.of(context.language())
        .transliteration()
        .map(transliteration -> transliteration.spans().apply(context.text(), params))
        .filter(spans -> spans.isPhonetic(start) && spans.isPhonetic(end - 1))
        .filter(
            spans ->
                spans.cost(start, end) < Reading.WORD_COST + params.get(Parameter.HOMOPHONE_COST))
        .isPresent();
  }

  private void readWords(
      int start, int end, double cost, QueryContext context, List<Reading> readings) {
    String typed = context.text().substring(start, end);
    List<String> words = pronunciations.of(context.language()).words(typed);
    for (int rank = 0; rank < Math.min(words.size(), params.get(Limit.HOMOPHONES)); rank++) {
      List<Alternative> english = context.translations(words.get(rank));
      if (!english.isEmpty()) {
        double total = Reading.WORD_COST + cost + Math.log1p(rank);
        readings.add(
            Reading.of(start, end, Kind.WORD, total, english).withSpelling(words.get(rank)));
      }
    }
  }
}
