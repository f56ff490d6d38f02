import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

public class Example {
  public static void main(String[] args) throws IOException {
    TextSource captions =
        TextSource.of("captions.csv", "id,title\n1,A kirk in summer\n2,A kirk in snow\n3,A mill\n");
    try (CaptionIndex index = CaptionIndex.inMemory(CollectionReader.standard().read(captions))) {
      Searcher searcher =
          Searcher.builder(index)
              .language(Language.GERMAN)
              .glossary(TextSource.of("scots", "Kirche\tkirk\n"))
              .ranker(Ranker.LOG_LIK)
              .build();
      searcher
          .search(favourWinter(searcher.translate("Kirche")), 10)
          .hits()
          .forEach(hit -> System.out.println(hit.caption().title()));
    }
  }

  /** A step of our own: the archive is showing its winter pictures. */
  private static WeightedQuery favourWinter(WeightedQuery query) {
    List<Alternative> winter =
        List.of(Alternative.of("snow", 0.6, Origin.USER), Alternative.of("frost", 0.4, Origin.USER));
    List<Concept> concepts = new ArrayList<>(query.concepts());
    concepts.add(Concept.of("winter", 0, 0, winter).withWeight(0.2));
    return query.withConcepts(concepts);
  }
}
