/**
 * Similarity-based backward transliteration, after Lin, Yang and Chen (2003). Not API.
 *
 * <p>Both names become strings of phonemes (克萊德 is kʰ ɤ l aɪ t ɤ, Clyde is k l aɪ d), a filter
 * picks a shortlist of candidates, and each of those is scored by its best global alignment under a
 * matrix of similarities. The comparison of graphemes is the same thing over letters.
 */
@NullMarked
package dev.clir.translit.internal.phoneme;

import org.jspecify.annotations.NullMarked;
