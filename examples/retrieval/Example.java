import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    CaptionSource captions =
        sink -> {
          sink.accept(Caption.builder("1").title("A dog on the beach").build());
          sink.accept(Caption.builder("2").title("A stone bridge").build());
        };
    try (CaptionIndex index = CaptionIndex.inMemory(captions)) {
      for (Hit hit : Searcher.builder(index).build().search("un puente", 10).hits()) {
        System.out.println(hit.caption().title() + " " + hit.matches());
      }
    }
  }
}
