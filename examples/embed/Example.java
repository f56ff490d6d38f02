import dev.clir.core.Embedding;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.SentenceEncoder;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

public class Example {
  public static void main(String[] args) throws IOException {
    Optional<SentenceEncoder> installed = SentenceEncoder.installed(ResourceStore.standard());
    if (installed.isEmpty()) {
      System.out.println("First run 'clir resources install meaning', which fetches 480 MB.");
      return;
    }
    try (SentenceEncoder encoder = installed.get()) {
      List<String> captions = List.of("A steamer on a lake", "A dog in the snow", "A ruined church");
      List<Embedding> vectors = encoder.encode(captions, Purpose.DOCUMENT);
      for (String query : List.of("un chien en hiver", "湖上的蒸汽船", "руины собора")) {
        Embedding wanted = encoder.encode(List.of(query), Purpose.QUERY).get(0);
        int closest =
            IntStream.range(0, captions.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> wanted.similarity(vectors.get(i))))
                .orElseThrow();
        System.out.println(query + ": " + captions.get(closest));
      }
    }
  }
}
