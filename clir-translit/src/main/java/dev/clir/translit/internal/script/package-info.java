/**
 * Reads Chinese characters and kana as a sequence of {@link
 * dev.clir.translit.internal.script.Symbol}s, each with its sound: 克萊德 is k-e, l-ai, d-e, and シャープ
 * is sh-a, a length mark, p-u. Not API.
 */
@NullMarked
package dev.clir.translit.internal.script;

import org.jspecify.annotations.NullMarked;
