package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.dict.Dictionary;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chinese is cut by the dictionary's own words, and every other headword in it is a reading too.
 */
final class Chinese implements QueryLanguage {
  /** How much cheaper than a word a count is: 两个人 is "two people", never "two individuals". */
  static final double COUNT_BONUS = 3;

  /** The same for a function word, whose parts of speech a dictionary cannot tell apart. */
  static final double FUNCTION_BONUS = 1;

  private static final Segmenter TAGGER = Segmenters.whitespace();

  /** Words that only place the noun before them, and what they come to in English. */
  private static final Map<String, List<Alternative>> LOCALIZERS = localizers();

  @Override
  public Language language() {
    return Language.CHINESE;
  }

  @Override
  public Segmenter segmenter(Dictionary dictionary) {
    return Segmenters.lexicon(QueryLanguage.lexicon(dictionary));
  }

  @Override
  public boolean isLatin() {
    return false;
  }

  @Override
  public boolean mayBeHeadword(List<Token> run) {
    return false;
  }

  @Override
  public void addReadings(Analysis analysis) {
    Headwords.add(analysis, (start, end) -> true);
    analysis.lattice().replaceAll(reading -> asGrammar(reading, analysis));
    addCounts(analysis);
  }

  private static Reading asGrammar(Reading reading, Analysis analysis) {
    String word = analysis.text().substring(reading.start(), reading.end());
    double cost = Reading.WORD_COST - FUNCTION_BONUS;
    List<Alternative> place = LOCALIZERS.get(word);
    if (place != null && reading.start() > 0) {
      return new Reading(reading.start(), reading.end(), Kind.RELATION, cost, place);
    }
    return partOfSpeech(word).isFunctionWord()
        ? new Reading(reading.start(), reading.end(), Kind.FUNCTION, cost, List.of())
        : reading;
  }

  /** A numeral and its classifier are one word: 一只 is an article, and 两只 is "two". */
  private static void addCounts(Analysis analysis) {
    String text = analysis.text();
    for (int at = 1; at < text.length(); at++) {
      String classifier = text.substring(at, at + 1);
      String before = text.substring(at - 1, at);
      PartOfSpeech part = partOfSpeech(before + classifier);
      double cost = Reading.WORD_COST - COUNT_BONUS;
      if (part == PartOfSpeech.DETERMINER) {
        analysis.lattice().add(new Reading(at - 1, at + 1, Kind.FUNCTION, cost, List.of()));
      } else if (part == PartOfSpeech.NUMBER && partOfSpeech(classifier) != PartOfSpeech.NUMBER) {
        int value = "_一二三四五六七八九十".indexOf(before.replace('两', '二'));
        String number = value > 0 ? Integer.toString(value) : before;
        analysis
            .lattice()
            .add(
                new Reading(
                    at - 1,
                    at + 1,
                    Kind.NUMBER,
                    cost,
                    List.of(Alternative.of(number, 1, Origin.QUERY))));
      }
    }
  }

  private static PartOfSpeech partOfSpeech(String word) {
    List<Token> tokens = word.length() > 3 ? List.of() : TAGGER.segment(word);
    return tokens.size() == 1 ? tokens.get(0).partOfSpeech() : PartOfSpeech.UNKNOWN;
  }

  private static Map<String, List<Alternative>> localizers() {
    Map<String, List<Alternative>> localizers = new HashMap<>();
    for (List<String> row : WordLists.rows(Chinese.class, "localizers-zh.txt")) {
      List<String> english = row.subList(1, row.size());
      for (String word : row.get(0).split("\\|", -1)) {
        localizers.put(
            word,
            english.stream()
                .map(e -> Alternative.of(e, 1.0 / english.size(), Origin.DICTIONARY))
                .toList());
      }
    }
    return localizers;
  }
}
