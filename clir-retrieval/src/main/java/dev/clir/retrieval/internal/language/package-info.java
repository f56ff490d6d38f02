/**
 * All that search knows about each query language: a subclass of {@link
 * dev.clir.retrieval.internal.language.QueryLanguage}, and the word lists beside it whose names
 * start with the language's code.
 */
@NullMarked
package dev.clir.retrieval.internal.language;

import org.jspecify.annotations.NullMarked;
