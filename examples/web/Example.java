import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.web.SearchServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

public class Example {
  public static void main(String[] args) throws IOException {
    Caption bridge = Caption.builder("1").title("A stone bridge").build();
    try (CaptionIndex index = CaptionIndex.inMemory(sink -> sink.accept(bridge));
        SearchServer server = SearchServer.builder(Searcher.builder(index).build()).port(0).start();
        InputStream reply = server.uri().resolve("/api/search?q=puente").toURL().openStream()) {
      String json = new String(reply.readAllBytes(), StandardCharsets.UTF_8);
      System.out.println("found the bridge: " + json.contains(bridge.title()));
    }
  }
}
