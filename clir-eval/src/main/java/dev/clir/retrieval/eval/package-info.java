/**
 * Experiments in the manner of TREC: topics, runs, judgements and trec_eval's measures.
 *
 * <pre>{@code
 * Qrels qrels = Qrels.read(TextSource.of(Path.of("qrels.txt")));
 * Run run = Run.read(TextSource.of(Path.of("chinese.run")));
 * double map = Evaluation.of(qrels, run).summary(Measure.MAP);
 * }</pre>
 *
 * <p>A run need not come from a file: {@link dev.clir.retrieval.eval.Run#of} takes rankings that
 * are in memory.
 */
@NullMarked
package dev.clir.retrieval.eval;

import org.jspecify.annotations.NullMarked;
