import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    TextSource export = TextSource.of("export.csv", "id;title;artist\n7;A mill;Ada Reid\n");
    CollectionReader.standard()
        .read(export)
        .forEach(caption -> System.out.println(caption.title() + ", by " + caption.author()));
  }
}
