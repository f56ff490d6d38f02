/**
 * Indexing captions and searching them across languages.
 *
 * <pre>{@code
 * Path folder = Path.of("photos.idx");
 * try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
 *   writer.addAll(CollectionReader.standard().read(TextSource.of(Path.of("captions.csv"))));
 *   writer.commit();
 * }
 * try (CaptionIndex index = CaptionIndex.open(folder)) {
 *   Searcher searcher = Searcher.builder(index).build();
 *   for (Hit hit : searcher.search("洛蒙湖上的蒸汽船", 10).hits()) {
 *     System.out.println(hit.caption().title() + " " + hit.matches());
 *   }
 * }
 * }</pre>
 *
 * <p>A search has two halves, which {@link dev.clir.retrieval.Searcher} also offers apart:
 * translating the text to a {@link dev.clir.retrieval.query.WeightedQuery}, and ranking by it. The
 * package {@link dev.clir.retrieval.pipeline} describes the stages of each, and how to add one.
 */
@NullMarked
package dev.clir.retrieval;

import org.jspecify.annotations.NullMarked;
