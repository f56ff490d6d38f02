package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.dict.WordCounts;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.ibm1.Translator;
import dev.clir.ner.Recognizer;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.segment.Segmenter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of {@link dev.clir.retrieval.Searcher.Builder} that shape a translation. */
public record Settings(
    @Nullable Language language,
    List<TranslationMethod> methods,
    Map<Language, Segmenter> segmenters,
    Map<Language, Recognizer> recognizers,
    @Nullable Translator translator,
    @Nullable WordCounts corpus,
    NameMatching names,
    boolean fields,
    Phrases phrases,
    @Nullable PhraseLexicon phraseLexicon) {}
