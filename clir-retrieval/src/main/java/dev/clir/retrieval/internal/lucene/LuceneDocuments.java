package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * A record as a Lucene document. Besides the searchable {@link Field}s it has the id, its {@link
 * DatePoints} and its entry in {@link StoredRecords}. An instance reuses its buffers and serves one
 * thread.
 */
public final class LuceneDocuments {
  static final String ID = "id";
  private static final int MAX_ID_LENGTH = 8_000;
  private static final List<Field> FIELDS = List.of(Field.values());

  /** Stands before the terms of each passage. No term is empty. */
  private static final String GAP = "";

  private final List<Terms> streams = new ArrayList<>();
  private final List<IndexableField> searchable = new ArrayList<>();
  private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();

  public LuceneDocuments() {
    for (Field field : FIELDS) {
      FieldType type = new FieldType();
      type.setIndexOptions(
          field == Field.TEXT
              ? IndexOptions.DOCS_AND_FREQS_AND_POSITIONS
              : field.countsOccurrences() ? IndexOptions.DOCS_AND_FREQS : IndexOptions.DOCS);
      type.setOmitNorms(field != Field.TEXT);
      type.freeze();
      Terms stream = new Terms();
      streams.add(stream);
      searchable.add(new org.apache.lucene.document.Field(field.key(), stream, type));
    }
  }

  public static Term idTerm(String id) {
    if (id.length() > MAX_ID_LENGTH) {
      throw InputException.of(
          "the id '" + id.substring(0, 40) + "…' is longer than " + MAX_ID_LENGTH + " characters",
          "check which column holds the ids");
    }
    return new Term(ID, id);
  }

  /**
   * A record with the terms of each {@link Field}. Finding them takes a tenth of the time of
   * indexing, and so is left to the thread that reads.
   */
  public record Prepared(AnalyzedCaption analyzed, List<List<String>> terms) {
    public static Prepared of(AnalyzedCaption analyzed) {
      List<List<String>> all = new ArrayList<>(FIELDS.size());
      for (Field field : FIELDS) {
        List<String> terms = new ArrayList<>();
        for (Passage passage : analyzed.passages()) {
          if (passage.isIn(field)) {
            terms.add(GAP);
            passage.terms(field).forEach(terms::add);
          }
        }
        all.add(terms);
      }
      return new Prepared(analyzed, all);
    }
  }

  /** Returns the fields of a record, which are good until the next call. */
  public List<IndexableField> of(Prepared prepared) {
    for (int i = 0; i < streams.size(); i++) {
      streams.get(i).terms = prepared.terms.get(i);
    }
    AnalyzedCaption analyzed = prepared.analyzed;
    List<IndexableField> fields = new ArrayList<>(searchable);
    BytesRef id = new BytesRef(analyzed.caption().id());
    fields.add(new StringField(ID, id, org.apache.lucene.document.Field.Store.NO));
    fields.add(StoredRecords.field(analyzed.caption(), buffer));
    RecordLengths.field(analyzed.length()).ifPresent(fields::add);
    DateRange dates = analyzed.dates();
    if (dates != null) {
      fields.add(DatePoints.field(dates));
    }
    return fields;
  }

  /** Replays the terms that belong in a field, with a gap between passages. */
  private static final class Terms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment =
        addAttribute(PositionIncrementAttribute.class);
    private List<String> terms = List.of();
    private int next;

    @Override
    public void reset() {
      next = 0;
    }

    @Override
    public boolean incrementToken() {
      int step = 1;
      for (; next < terms.size() && terms.get(next).isEmpty(); next++) {
        step = 2;
      }
      if (next == terms.size()) {
        return false;
      }
      clearAttributes();
      increment.setPositionIncrement(step);
      term.append(terms.get(next++));
      return true;
    }
  }
}
