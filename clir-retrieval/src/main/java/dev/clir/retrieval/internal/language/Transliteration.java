package dev.clir.retrieval.internal.language;

import dev.clir.ner.NameSplitter;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * How a language spells foreign words by sound.
 *
 * @param spans finds the spans of a query that could be such spellings
 * @param splitter knows the translated parts of names, as learned from name pairs
 * @param maxLength the longest span that is matched
 * @param loanwordPrior the prior of a lower-case English word, where a name has 1
 * @param commonWordFactor the factor on the odds of a common English word
 * @param unmatched what a span is read as if nothing in the collection sounds like it. The words
 *     within unknown katakana may still help, while the characters of a Chinese name cannot
 */
public record Transliteration(
    BiFunction<String, Parameters, SoundSpans> spans,
    Supplier<NameSplitter> splitter,
    Limit maxLength,
    Parameter loanwordPrior,
    Parameter commonWordFactor,
    Reading.Kind unmatched) {}
