import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.web.SearchServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** Serves a search with three stages of its own, and asks it one query. */
public class Example {
  private static final String CAPTIONS =
      """
      id,title,gallery
      1,A church,
      2,A church in snow,
      3,A church and a mill,Room 4
      4,A mill,Room 4
      """;

  public static void main(String[] args) throws IOException {
    TextSource captions = TextSource.of("captions.csv", CAPTIONS);
    try (CaptionIndex index = CaptionIndex.inMemory(CollectionReader.standard().read(captions))) {
      Searcher searcher =
          Searcher.builder(index)
              .readingSource(new Emoji(Map.of("⛪", "church", "🐕", "dog")))
              .queryStage(new Season("snow"))
              .rescorer(new OnDisplay())
              .build();
      System.out.println(searcher.pipeline());

      try (SearchServer server = SearchServer.builder(searcher).port(0).start();
          InputStream reply =
              server.uri().resolve("/api/search?explain=true&q=%E2%9B%AA").toURL().openStream()) {
        String json = new String(reply.readAllBytes(), StandardCharsets.UTF_8);
        Pattern.compile("\"(title|reason)\":\"([^\"]*)\"")
            .matcher(json)
            .results()
            .forEach(field -> System.out.println(field.group(1) + ": " + field.group(2)));
      }
    }
  }
}
