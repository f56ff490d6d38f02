package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds captions with the names from Lin, Yang and Chen (2003) to the catalogue, and counts the
 * names that are among the best six translations of their query, over all its concepts.
 */
public final class PapersNames {
  private static final int TOP = 6;

  /** The names in Lin, Yang and Chen's (2003) topics: query, the word sought, a caption with it. */
  private static final List<String> PAPERS_NAMES =
      List.of(
          "聖安德魯斯,Andrews,St Andrews",
          "亞當森,Adamson,Portrait of John Adamson",
          "克萊德河,Clyde,River Clyde",
          "洛蒙湖,Lomond,Loch Lomond",
          "泰橋,Tay,Tay Bridge",
          "丹地,Dundee,Dundee",
          "大亞茅斯,Yarmouth,Great Yarmouth",
          "亨利耶塔,Henrietta,Portrait of Henrietta",
          "吉爾摩,Gilmour,Portrait of Lady Gilmour",
          "勃恩斯,Burns,Monument to Burns",
          "尼維峰,Nevis,Ben Nevis",
          "湯普森,Thompson,Portrait of Mr Thompson",
          "瓦倫坦,Valentine,Postcard by Valentine",
          "卡羅斯,Culross,Culross");

  private PapersNames() {}

  /** Takes the data folder. */
  public static void main(String[] args) throws IOException {
    CaptionSource catalogue =
        CollectionReader.standard()
            .read(TextSource.of(Path.of(args[0], "catalogue/docs.jsonl.gz")));
    CaptionSource both =
        sink -> {
          catalogue.forEach(sink);
          for (String row : PAPERS_NAMES) {
            sink.accept(Caption.builder(row).title(row.split(",", -1)[2]).build());
          }
        };
    try (CaptionIndex index = CaptionIndex.inMemory(both)) {
      Searcher searcher = Searcher.builder(index).language(Language.CHINESE).build();
      int found = 0;
      for (String row : PAPERS_NAMES) {
        String[] columns = row.split(",", -1);
        boolean among =
            searcher.translate(columns[0]).concepts().stream()
                .flatMap(
                    c -> c.alternatives().stream().map(a -> a.withWeight(a.weight() * c.weight())))
                .sorted((a, b) -> Double.compare(b.weight(), a.weight()))
                .limit(TOP)
                .anyMatch(a -> a.text().contains(columns[1]));
        found += among ? 1 : 0;
      }
      System.out.println("search.papers-names\t" + found);
    }
  }
}
