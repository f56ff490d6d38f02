/**
 * The same search on an OpenSearch cluster, for collections that outgrow one machine.
 *
 * <pre>{@code
 * OpenSearchCluster cluster =
 *     OpenSearchCluster.builder("https://search.example.org:9200").password(user, secret).build();
 *
 * try (OpenSearchIndexWriter writer = OpenSearchIndexWriter.builder(cluster, "photos").open()) {
 *   writer.addAll(captions);
 *   writer.commit();
 * }
 * try (OpenSearchIndex index = OpenSearchIndex.open(cluster, "photos")) {
 *   SearchResult result = Searcher.builder(index).build().search("洛蒙湖上的蒸汽船", 10);
 * }
 * }</pre>
 *
 * <p>Records are analysed and queries are translated on the client, so the cluster needs no plugin
 * and runs no script. The query DSL cannot add up the frequencies of a concept's translations, so
 * the cluster ranks by an approximation, and the client rescores the top candidates exactly.
 *
 * <p>Only search by meaning needs a plugin, k-NN. {@code IndexEmbedder.of(encoder).embed(index)}
 * puts the vectors into a companion index, and leaves the records' index as it is.
 */
@NullMarked
package dev.clir.opensearch;

import org.jspecify.annotations.NullMarked;
