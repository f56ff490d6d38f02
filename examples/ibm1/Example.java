import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.TranslationTable;
import java.io.IOException;
import java.util.List;

public class Example {
  public static void main(String[] args) throws IOException {
    List<String> german = List.of("das Haus", "das Buch", "ein Buch");
    List<String> english = List.of("the house", "the book", "a book");
    try (ParallelCorpus corpus = ParallelCorpus.reader().read(german, english)) {
      TranslationTable table = Model1.trainer().iterations(10).train(corpus);
      for (String word : List.of("Haus", "Buch")) {
        System.out.println(word + " " + table.translations(word).get(0).english());
      }
    }
  }
}
