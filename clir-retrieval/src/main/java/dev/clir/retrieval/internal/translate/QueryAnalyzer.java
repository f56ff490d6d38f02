package dev.clir.retrieval.internal.translate;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.Recognizer;
import dev.clir.ner.TaggedText;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.segment.Segmenter;
import java.util.List;
import java.util.Map;

/**
 * Makes the {@link QueryContext} of each query, from a searcher's dictionaries and engines.
 *
 * @param segmenters the user's own, in place of a language's usual one
 * @param recognizers the same for recognisers
 */
public record QueryAnalyzer(
    DictionarySet dictionaries,
    Map<Language, Segmenter> segmenters,
    Map<Language, Recognizer> recognizers) {
  /** Returns the context for reading a text, with the translation tables alone if so asked. */
  QueryContext forTranslation(
      String text, Language language, boolean tablesOnly, Snapshot snapshot) {
    Segmenter segmenter = segmenters.get(language);
    Recognizer recognizer = recognizers.get(language);
    FoldedText folded = FoldedText.of(text, language);
    if (QueryLanguage.of(language).acceptsTaggedText()
        && text.contains("/")
        && TaggedText.isTagged(folded.text())) {
      TaggedText tagged = TaggedText.parse(folded.text(), language);
      segmenter = unused -> tagged.tokens();
      recognizer = unused -> tagged.entities();
      // The user's own characters are kept, unless folding them changes how the tags are read.
      folded = FoldedText.of(TaggedText.parse(text, language).text(), language);
      folded =
          folded.text().equals(tagged.text()) ? folded : FoldedText.of(tagged.text(), language);
    }
    return new LazyContext(
        folded, language, segmenter, recognizer, tablesOnly, snapshot, List.of(), dictionaries);
  }

  /** Returns the context for expanding a translated query and rescoring its hits. */
  public QueryContext forSearch(WeightedQuery query, List<Feature> filter, Snapshot snapshot) {
    Language language = query.language();
    return new LazyContext(
        FoldedText.of(query.text(), language),
        language,
        segmenters.get(language),
        recognizers.get(language),
        false,
        snapshot,
        List.copyOf(filter),
        dictionaries);
  }
}
