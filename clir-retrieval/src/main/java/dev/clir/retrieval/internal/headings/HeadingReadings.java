package dev.clir.retrieval.internal.headings;

import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.ReadingSource;
import java.util.List;

/**
 * Reads spans as the collection's own tags, titles, places and authors. A sense of a word that is
 * such a heading gets a second, cheaper reading. So do words in a row whose translations make up a
 * heading in any order, or one compound: "molino de viento" is mill and wind, and so "windmill".
 *
 * <p>It combines the other sources' readings, so it comes last. In a sentence, it only looks for
 * names of several words and for a title that is the whole query as typed.
 */
public record HeadingReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "headings";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    return Usage.isRecorded(context.snapshot())
        ? new HeadingSearch(context, earlier, params).readings()
        : List.of();
  }
}
