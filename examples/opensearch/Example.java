import dev.clir.opensearch.OpenSearchCluster;
import dev.clir.opensearch.OpenSearchIndex;
import dev.clir.opensearch.OpenSearchIndexWriter;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    String url = System.getenv("OPENSEARCH_URL");
    if (url == null) {
      System.out.println("Set OPENSEARCH_URL to a cluster that may get an index 'clir-example'.");
      return;
    }
    OpenSearchCluster cluster = OpenSearchCluster.builder(url).build();
    try (OpenSearchIndexWriter writer =
        OpenSearchIndexWriter.builder(cluster, "clir-example").open()) {
      writer.add(Caption.builder("1").title("A stone bridge").build());
      writer.commit();
    }
    try (OpenSearchIndex index = OpenSearchIndex.open(cluster, "clir-example")) {
      System.out.println(Searcher.builder(index).build().search("un puente", 10).hits());
    }
  }
}
