/**
 * Bilingual dictionaries: from a foreign word to weighted English words and phrases.
 *
 * <p>A published dictionary is written for people, so its glosses hold notes, pinyin and
 * cross-references. {@link dev.clir.dict.Dictionaries} cleans them into terms that can be searched
 * for, weights them, and merges several sources into one {@link dev.clir.dict.Dictionary}. A {@link
 * dev.clir.dict.Selection} then chooses among the translations of a query's words.
 *
 * <pre>{@code
 * Dictionary dictionary =
 *     Dictionaries.merger()
 *         .add(Dictionaries.standard(Language.CHINESE, ResourceStore.standard()), 1)
 *         .prefer(Dictionaries.read(TextSource.of(Path.of("ours.tsv")), Language.CHINESE))
 *         .build();
 * for (Translation t : dictionary.lookup("腳踏車")) {
 *   System.out.println(t.english() + " " + t.weight() + " " + t.sources());
 * }
 * }</pre>
 */
@NullMarked
package dev.clir.dict;

import org.jspecify.annotations.NullMarked;
