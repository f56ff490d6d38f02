/**
 * Noun phrases from text, and their translations from text that is not parallel (Peinado, Artiles,
 * López-Ostenero, Gonzalo and Verdejo 2004).
 *
 * <p>A {@link dev.clir.dict.phrase.PhraseCounter} counts the runs of two or three content words in
 * a corpus. If "copa de vino" is common in a Spanish corpus and "glass of wine" in an English one
 * on the same subjects, and a dictionary translates their words one to one, the two are taken to be
 * translations and kept in a {@link dev.clir.dict.phrase.PhraseLexicon}.
 *
 * <pre>{@code
 * PhraseCounter spanish = PhraseCounter.of(Language.SPANISH, spanishTokenizer);
 * PhraseCounter english = PhraseCounter.of(Language.ENGLISH, englishTokenizer);
 * spanish.addLines(TextSource.of(Path.of("noticias.txt")));
 * english.addLines(TextSource.of(Path.of("news.txt")));
 * PhraseLexicon lexicon = PhraseLexicon.align(spanish, english, dictionary, 2);
 * List<Phrase> phrases = lexicon.withForeignWord("vino");
 * }</pre>
 *
 * <p>This module has no tokenizers. {@code dev.clir.retrieval.NounPhrases} makes counters with
 * clir's own.
 */
@NullMarked
package dev.clir.dict.phrase;

import org.jspecify.annotations.NullMarked;
