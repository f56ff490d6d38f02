package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.dict.phrase.PhraseTokenizer;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Classifies a segmenter's tokens as words of noun phrases, links between them, or boundaries. */
public final class PhraseWords implements PhraseTokenizer {
  /** The tokenizer for captions. */
  public static final PhraseTokenizer ENGLISH = new PhraseWords(Language.ENGLISH);

  private final Segmenter segmenter;
  private final boolean spaced;
  private final Set<String> articles;
  private final Set<String> links;
  private final Set<String> excluded;

  public PhraseWords(Language language) {
    segmenter = Segmenters.forLanguage(language);
    QueryLanguage profile = QueryLanguage.of(language);
    spaced = !profile.usesHan();
    List<List<String>> rows = profile.phraseWordRows();
    articles = words("article", rows);
    links = words("link", rows);
    excluded = words("never", rows);
  }

  private static Set<String> words(String kind, List<List<String>> rows) {
    return rows.stream()
        .filter(row -> row.get(0).equals(kind))
        .flatMap(row -> row.stream().skip(1))
        .collect(Collectors.toSet());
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
