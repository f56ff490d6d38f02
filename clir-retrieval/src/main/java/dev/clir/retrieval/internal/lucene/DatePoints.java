package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.PointValues.Relation;
import org.apache.lucene.util.FixedBitSet;

/** A record's date as a point, of its first and last month, and a range of dates as a box. */
final class DatePoints implements PointValues.IntersectVisitor {
  private static final String FIELD = "dates";

  private final int minFirst;
  private final int maxFirst;
  private final int minLast;
  private final int maxLast;
  private final int docBase;
  private final FixedBitSet found;

  private DatePoints(Feature.Dated dated, int docBase, FixedBitSet found) {
    int from = Feature.Dated.ordinal(dated.range().from());
    int to = Feature.Dated.ordinal(dated.range().to());
    minFirst = dated.wholly() ? from : Integer.MIN_VALUE;
    maxFirst = to;
    minLast = from;
    maxLast = dated.wholly() ? to : Integer.MAX_VALUE;
    this.docBase = docBase;
    this.found = found;
  }

  static IndexableField field(DateRange dates) {
    return new IntPoint(
        FIELD, Feature.Dated.ordinal(dates.from()), Feature.Dated.ordinal(dates.to()));
  }

  /** Adds a segment's records of that date to a set over the whole index. */
  static void find(Feature.Dated dated, LeafReaderContext leaf, FixedBitSet found)
      throws IOException {
    PointValues points = leaf.reader().getPointValues(FIELD);
    if (points != null) {
      points.intersect(new DatePoints(dated, leaf.docBase, found));
    }
  }

  @Override
  public void visit(int doc) {
    found.set(docBase + doc);
  }

  @Override
  public void visit(int doc, byte[] point) {
    if (compare(point, point) == Relation.CELL_INSIDE_QUERY) {
      visit(doc);
    }
  }

  @Override
  public Relation compare(byte[] min, byte[] max) {
    int lowFirst = IntPoint.decodeDimension(min, 0);
    int highFirst = IntPoint.decodeDimension(max, 0);
    int lowLast = IntPoint.decodeDimension(min, Integer.BYTES);
    int highLast = IntPoint.decodeDimension(max, Integer.BYTES);
    if (highFirst < minFirst || lowFirst > maxFirst || highLast < minLast || lowLast > maxLast) {
      return Relation.CELL_OUTSIDE_QUERY;
    }
    return lowFirst >= minFirst
            && highFirst <= maxFirst
            && lowLast >= minLast
            && highLast <= maxLast
        ? Relation.CELL_INSIDE_QUERY
        : Relation.CELL_CROSSES_QUERY;
  }
}
