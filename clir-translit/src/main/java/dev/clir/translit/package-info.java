/**
 * Finds the English name behind a Chinese or katakana spelling.
 *
 * <p>Sound alone cannot say whether 克萊德 is Clyde, Cleide or Klaid, so a {@link
 * dev.clir.translit.NameMatcher} chooses among names that you give it, such as the words of a
 * collection:
 *
 * <pre>{@code
 * NameMatcher matcher = NameMatcher.forChinese(List.of("Claude", "Clyde", "Dundee"));
 * Match best = matcher.match("克萊德", 6).get(0);
 * best.name();      // Clyde
 * best.score();     // the probability that it is meant, rather than another name or none
 * best.alignment(); // [克:c, 萊:ly, 德:de]
 * }</pre>
 *
 * <p>What it has learned about sounds is in a {@link dev.clir.translit.NameModel}. One ships for
 * each language, and a {@link dev.clir.translit.NameTrainer} adapts it to your own pairs.
 */
@NullMarked
package dev.clir.translit;

import org.jspecify.annotations.NullMarked;
