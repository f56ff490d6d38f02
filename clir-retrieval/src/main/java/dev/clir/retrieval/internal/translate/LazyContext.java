package dev.clir.retrieval.internal.translate;

import com.google.common.base.Suppliers;
import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.ner.Entity;
import dev.clir.ner.Recognizer;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.Alternative;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link QueryContext} that opens the dictionary and analyses the text only when asked to. */
final class LazyContext implements QueryContext {
  private final FoldedText folded;
  private final Language language;
  private final boolean fixedTokens;
  private final boolean markedEntities;
  private final Snapshot snapshot;
  private final List<Feature> filter;
  private final DictionarySet dictionaries;
  private final Supplier<Dictionary> dictionary;
  private final Supplier<List<Token>> tokens;
  private final Supplier<List<Entity>> entities;

  LazyContext(
      FoldedText folded,
      Language language,
      @Nullable Segmenter segmenter,
      @Nullable Recognizer recognizer,
      boolean tablesOnly,
      Snapshot snapshot,
      List<Feature> filter,
      DictionarySet dictionaries) {
    this.folded = folded;
    this.language = language;
    this.fixedTokens = segmenter != null;
    this.markedEntities = recognizer != null;
    this.snapshot = snapshot;
    this.filter = filter;
    this.dictionaries = dictionaries;
    QueryLanguage profile = QueryLanguage.of(language);
    dictionary =
        Suppliers.memoize(
            () -> tablesOnly ? dictionaries.tables(language) : dictionaries.merged(language));
    tokens =
        Suppliers.memoize(
            () ->
                List.copyOf(
                    (segmenter == null ? profile.segmenter(dictionary) : segmenter)
                        .segment(text())));
    entities =
        Suppliers.memoize(
            () ->
                List.copyOf(
                    (recognizer == null ? profile.recognizer() : recognizer).recognize(text())));
  }

  @Override
  public FoldedText folded() {
    return folded;
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public List<Token> tokens() {
    return tokens.get();
  }

  @Override
  public boolean hasFixedTokens() {
    return fixedTokens;
  }

  @Override
  public List<Entity> entities() {
    return entities.get();
  }

  @Override
  public boolean hasMarkedEntities() {
    return markedEntities;
  }

  @Override
  public Dictionary dictionary() {
    return dictionary.get();
  }

  @Override
  public List<Alternative> translations(String headword) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Translation translation : dictionary().lookup(headword)) {
      if (translation.weight() > 0) {
        alternatives.add(dictionaries.alternative(translation));
      }
    }
    return alternatives;
  }

  @Override
  public Snapshot snapshot() {
    return snapshot;
  }

  @Override
  public List<Feature> filter() {
    return filter;
  }
}
