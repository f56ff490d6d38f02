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

  private final List<Terms> streams = new ArrayList<>();
  private final List<IndexableField> searchable = new ArrayList<>();
  private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();

  public LuceneDocuments() {
    for (Field field : Field.values()) {
      FieldType type = new FieldType();
      type.setIndexOptions(
          field == Field.TEXT
              ? IndexOptions.DOCS_AND_FREQS_AND_POSITIONS
              : field.countsOccurrences() ? IndexOptions.DOCS_AND_FREQS : IndexOptions.DOCS);
      type.setOmitNorms(field != Field.TEXT);
      type.freeze();
      Terms stream = new Terms(field);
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

  /** Returns the fields of a record, which are good until the next call. */
  public List<IndexableField> of(AnalyzedCaption analyzed) {
    for (Terms stream : streams) {
      stream.passages = analyzed.passages();
    }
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
    private final Field field;
    private List<Passage> passages = List.of();
    private int nextPassage;
    private List<String> current = List.of();
    private int next;

    Terms(Field field) {
      this.field = field;
    }

    @Override
    public void reset() {
      nextPassage = 0;
      current = List.of();
      next = 0;
    }

    @Override
    public boolean incrementToken() {
      while (next == current.size()) {
        if (nextPassage == passages.size()) {
          return false;
        }
        current = passages.get(nextPassage++).terms(field);
        next = 0;
      }
      clearAttributes();
      increment.setPositionIncrement(next == 0 ? 2 : 1);
      term.append(current.get(next++));
      return true;
    }
  }
}
