package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.dict.phrase.PhraseTokenizer;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts a segmenter's tokens into those that make noun phrases, join them and end them. */
public final class PhraseWords implements PhraseTokenizer {
  private static final Map<String, Set<String>> LISTS = lists();

  private final Segmenter segmenter;
  private final boolean spaced;
  private final Set<String> articles;
  private final Set<String> links;
  private final Set<String> excluded;

  public PhraseWords(Language language) {
    segmenter = Segmenters.forLanguage(language);
    spaced = language != Language.CHINESE && language != Language.JAPANESE;
    articles = LISTS.getOrDefault(language.code() + "-article", Set.of());
    links = LISTS.getOrDefault(language.code() + "-link", Set.of());
    excluded = LISTS.getOrDefault(language.code() + "-never", Set.of());
  }

  private static Map<String, Set<String>> lists() {
    Map<String, Set<String>> lists = new HashMap<>();
    for (List<String> row : WordLists.rows(PhraseWords.class, "phrase-words.txt")) {
      lists.computeIfAbsent(row.get(0), name -> new HashSet<>()).addAll(row.subList(1, row.size()));
    }
    return lists;
  }

  @Override
  public void tokenize(String text, Sink sink) {
    boolean afterPreposition = false;
    int end = -1;
    for (Token token : segmenter.segment(text)) {
      String word = token.baseForms().get(0);
      // In Chinese a preposition starts a new part of the clause, and joins no nouns.
      boolean preposition = spaced && token.partOfSpeech() == PartOfSpeech.PREPOSITION;
      if (preposition
          || links.contains(word)
          || (afterPreposition && articles.contains(word))
          || (word.equals("-") && token.start() == end)) {
        sink.link();
      } else if (isNominal(token.partOfSpeech()) && !excluded.contains(word)) {
        sink.content(token.start(), token.end(), token.baseForms());
      } else {
        sink.boundary();
      }
      afterPreposition = preposition;
      end = token.end();
    }
  }

  private static boolean isNominal(PartOfSpeech type) {
    return switch (type) {
      case NOUN, PROPER_NOUN, ADJECTIVE, UNKNOWN -> true;
      default -> false;
    };
  }
}
