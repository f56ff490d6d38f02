import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A reading source: reads each emoji as the English word for it. */
record Emoji(Map<String, String> words) implements ReadingSource {
  /** The lattice passes over a symbol for nothing, so a reading must cost less than that. */
  private static final double COST = -5;

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    String text = context.text();
    List<Reading> readings = new ArrayList<>();
    words.forEach(
        (emoji, word) -> {
          List<Alternative> english = List.of(Alternative.of(word, 1, Origin.USER));
          for (int at = text.indexOf(emoji); at >= 0; at = text.indexOf(emoji, at + 1)) {
            readings.add(Reading.of(at, at + emoji.length(), Reading.Kind.WORD, COST, english));
          }
        });
    return readings;
  }
}
