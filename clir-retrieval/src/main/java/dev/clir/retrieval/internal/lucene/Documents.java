package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.index.AnalyzedCaption;
import dev.clir.retrieval.internal.index.AnalyzedCaption.Passage;
import dev.clir.retrieval.internal.index.Field;
import dev.clir.retrieval.internal.index.Word;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;

/**
 * A record as a Lucene document, and back. Besides the searchable {@link Field}s it has the id, the
 * first and last month of its date as one point, and the whole record in one stored value. An
 * instance reuses its buffers and serves one thread.
 */
public final class Documents {
  static final String ID = "id";
  private static final String DATES = "dates";
  private static final String RECORD = "record";
  private static final int MAX_ID_LENGTH = 8_000;

  private final List<Terms> streams = new ArrayList<>();
  private final List<IndexableField> searchable = new ArrayList<>();
  private final ByteBuffersDataOutput buffer = ByteBuffersDataOutput.newResettableInstance();

  public Documents() {
    for (Field field : Field.values()) {
      FieldType type = new FieldType();
      type.setIndexOptions(
          field == Field.WORDS ? IndexOptions.DOCS : IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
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
    fields.add(new BinaryDocValuesField(ID, id));
    fields.add(new StoredField(RECORD, encode(analyzed.caption())));
    DateRange dates = analyzed.dates();
    if (dates != null) {
      fields.add(new IntPoint(DATES, ordinal(dates.from()), ordinal(dates.to())));
    }
    return fields;
  }

  static Query dated(DateRange range, boolean wholly) {
    int from = ordinal(range.from());
    int to = ordinal(range.to());
    return wholly
        ? IntPoint.newRangeQuery(DATES, new int[] {from, from}, new int[] {to, to})
        : IntPoint.newRangeQuery(
            DATES, new int[] {Integer.MIN_VALUE, from}, new int[] {to, Integer.MAX_VALUE});
  }

  private static int ordinal(YearMonth month) {
    return 12 * month.getYear() + month.getMonthValue() - 1;
  }

  private byte[] encode(Caption caption) {
    buffer.reset();
    buffer.writeString(caption.id());
    buffer.writeString(caption.title());
    buffer.writeString(caption.description());
    buffer.writeString(caption.author());
    buffer.writeString(caption.location());
    buffer.writeString(caption.date());
    buffer.writeString(caption.image());
    try {
      buffer.writeVInt(caption.categories().size());
    } catch (IOException e) {
      throw new AssertionError("a buffer in memory cannot fail", e);
    }
    caption.categories().forEach(buffer::writeString);
    for (Map.Entry<String, String> column : caption.extra().entrySet()) {
      buffer.writeString(column.getKey());
      buffer.writeString(column.getValue());
    }
    return buffer.toArrayCopy();
  }

  static Caption load(StoredFields stored, int doc) throws IOException {
    BytesRef bytes = stored.document(doc).getBinaryValue(RECORD);
    ByteArrayDataInput in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    Caption.Builder caption =
        Caption.builder(in.readString())
            .title(in.readString())
            .description(in.readString())
            .author(in.readString())
            .location(in.readString())
            .date(in.readString())
            .image(in.readString());
    List<String> categories = new ArrayList<>();
    for (int count = in.readVInt(); count > 0; count--) {
      categories.add(in.readString());
    }
    while (!in.eof()) {
      caption.extra(in.readString(), in.readString());
    }
    return caption.categories(categories).build();
  }

  /** Replays the words that belong in a field, with a gap between passages. */
  private static final class Terms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment =
        addAttribute(PositionIncrementAttribute.class);
    private final Field field;
    private List<Passage> passages = List.of();
    private int passage;
    private int word;

    Terms(Field field) {
      this.field = field;
    }

    @Override
    public void reset() {
      passage = 0;
      word = 0;
    }

    @Override
    public boolean incrementToken() {
      for (; passage < passages.size(); passage++, word = 0) {
        Passage current = passages.get(passage);
        if (word < current.words().size() && current.isIn(field)) {
          clearAttributes();
          increment.setPositionIncrement(word == 0 ? 2 : 1);
          Word next = current.words().get(word++);
          term.append(field == Field.WORDS ? next.spelling() : next.term());
          return true;
        }
      }
      return false;
    }
  }
}
