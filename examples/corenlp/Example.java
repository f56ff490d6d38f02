import dev.clir.core.ResourceStore;
import dev.clir.corenlp.CoreNlp;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    ResourceStore store = ResourceStore.standard();
    if (store.find(CoreNlp.NAME).isEmpty()) {
      System.out.println("First run 'clir resources install corenlp', which fetches 1.6 GB.");
      return;
    }
    CoreNlp.segmenter(store)
        .segment("孩子在公園跑步")
        .forEach(token -> System.out.println(token.text() + " " + token.partOfSpeech()));
  }
}
