/**
 * The first half of a search, from text to a {@link dev.clir.retrieval.query.WeightedQuery}. {@link
 * dev.clir.retrieval.internal.translate.LanguageDetector} identifies the language. {@link
 * dev.clir.retrieval.internal.translate.QueryTranslator} then analyses the text and runs the
 * pipeline's reading sources and query stages.
 */
@NullMarked
package dev.clir.retrieval.internal.translate;

import org.jspecify.annotations.NullMarked;
