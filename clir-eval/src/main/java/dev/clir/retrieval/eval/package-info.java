/**
 * TREC-style evaluation: topics, runs, relevance judgements and trec_eval's measures. It needs no
 * index and no Lucene, so it can score any system's runs.
 *
 * <pre>{@code
 * Qrels qrels = Qrels.read(TextSource.of(Path.of("qrels.txt")));
 * Run run = Run.read(TextSource.of(Path.of("chinese.run")));
 * double map = Evaluation.of(qrels, run).summary(Measure.MAP);
 * }</pre>
 *
 * <p>A run need not come from a file: {@link dev.clir.retrieval.eval.Run#of} takes rankings that
 * are in memory. {@link dev.clir.retrieval.eval.Comparison} puts several evaluations in one table,
 * with a significance test.
 */
@NullMarked
package dev.clir.retrieval.eval;

import org.jspecify.annotations.NullMarked;
