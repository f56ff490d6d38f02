package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Finds the postings of features in a reader, and caches them. Thread-safe. */
final class PostingsFinder {
  private final IndexReader reader;
  private final RecordLengths lengths;
  private final Deletions deletions;
  private final Map<Field, Terms[]> dictionaries = new EnumMap<>(Field.class);
  private final Map<Field, AbsentTerms> absent = new EnumMap<>(Field.class);
  private final Set<Field> filled = EnumSet.noneOf(Field.class);
  private final BoundedCache<Feature.Phrase, IndexedTerm> terms =
      BoundedCache.ofHeap(32, (phrase, term) -> phrase.bytes() + term.bytes());
  private final BoundedCache<Feature, Postings> postings =
      BoundedCache.ofHeap(8, (feature, found) -> feature.bytes() + found.bytes());

  PostingsFinder(IndexReader reader, RecordLengths lengths, Deletions deletions)
      throws IOException {
    this.deletions = deletions;
    this.reader = reader;
    this.lengths = lengths;
    for (Field field : Field.values()) {
      Terms[] segments = new Terms[reader.leaves().size()];
      dictionaries.put(field, segments);
      for (LeafReaderContext leaf : reader.leaves()) {
        segments[leaf.ord] = Terms.getTerms(leaf.reader(), field.key());
        if (segments[leaf.ord].getDocCount() > 0) {
          filled.add(field);
        }
      }
      absent.put(field, new AbsentTerms(segments));
    }
  }

  boolean has(Field field) {
    return filled.contains(field);
  }

  long documents(Feature feature) throws IOException {
    if (feature instanceof Feature.Phrase phrase && phrase.terms().size() == 1) {
      return isAbsent(phrase) ? 0 : term(phrase).documents();
    }
    if (feature instanceof Feature.AllOf all) {
      for (String term : all.terms()) {
        if (documents(Feature.Phrase.term(all.field(), term)) == 0) {
          return 0;
        }
      }
    }
    return postings(feature).size();
  }

  private boolean isAbsent(Feature.Phrase term) {
    return !Objects.requireNonNull(absent.get(term.field()))
        .mayContain(new BytesRef(term.terms().get(0)));
  }

  long occurrences(Feature feature) throws IOException {
    return feature instanceof Feature.Phrase phrase && phrase.terms().size() == 1
        ? term(phrase).occurrences()
        : postings(feature).occurrences();
  }

  Postings postings(Feature feature) throws IOException {
    return postings.get(feature, this::find);
  }

  /** Returns the records that contain every one of the features, and none if there are none. */
  int[] withAll(List<? extends Feature> features) throws IOException {
    record Counted(Feature feature, long documents) {}
    List<Counted> rarestFirst = new ArrayList<>();
    for (Feature feature : features) {
      rarestFirst.add(new Counted(feature, documents(feature)));
    }
    rarestFirst.sort(Comparator.comparingLong(Counted::documents));
    if (rarestFirst.isEmpty()) {
      return new int[0];
    }
    Postings rarest = postings(rarestFirst.get(0).feature);
    int[] docs = Arrays.copyOf(rarest.docs, rarest.size());
    int size = docs.length;
    for (int f = 1; f < rarestFirst.size() && size > 0; f++) {
      Postings other = postings(rarestFirst.get(f).feature);
      int kept = 0;
      for (int i = 0, at = 0; i < size; i++) {
        at = other.advance(at, docs[i]);
        docs[kept] = docs[i];
        kept += other.docs[at] == docs[i] ? 1 : 0;
      }
      size = kept;
    }
    return Arrays.copyOf(docs, size);
  }

  private IndexedTerm term(Feature.Phrase term) throws IOException {
    return terms.get(term, missing -> seek(missing, seekers(missing.field())));
  }

  /**
   * Looks up the single terms among some features. They share an iterator for each segment, which
   * costs more to make than to move, above all to a nearby term.
   */
  void prefetch(Collection<? extends Feature> features) throws IOException {
    Map<Field, TermsEnum[]> shared = new EnumMap<>(Field.class);
    for (Feature feature : features) {
      if (feature instanceof Feature.Phrase term
          && term.terms().size() == 1
          && !isAbsent(term)
          && terms.getIfPresent(term) == null) {
        TermsEnum[] seekers = shared.get(term.field());
        if (seekers == null) {
          seekers = seekers(term.field());
          shared.put(term.field(), seekers);
        }
        terms.put(term, seek(term, seekers));
      }
    }
  }

  private Terms[] dictionaries(Field field) {
    return Objects.requireNonNull(dictionaries.get(field));
  }

  private TermsEnum[] seekers(Field field) throws IOException {
    Terms[] segments = dictionaries(field);
    TermsEnum[] seekers = new TermsEnum[segments.length];
    for (int i = 0; i < segments.length; i++) {
      seekers[i] = segments[i].iterator();
    }
    return seekers;
  }

  private IndexedTerm seek(Feature.Phrase term, TermsEnum[] seekers) throws IOException {
    BytesRef bytes = new BytesRef(term.terms().get(0));
    IndexedTerm found =
        new IndexedTerm(bytes, dictionaries(term.field()), seekers, reader.leaves(), deletions);
    if (found.documents() == 0) {
      Objects.requireNonNull(absent.get(term.field())).missed();
    }
    return found;
  }

  private Postings find(Feature feature) throws IOException {
    if (feature instanceof Feature.Phrase phrase) {
      return phrase.terms().size() == 1 ? decode(term(phrase)) : match(phrase);
    }
    if (feature instanceof Feature.AllOf all) {
      int[] docs =
          withAll(all.terms().stream().map(t -> Feature.Phrase.term(all.field(), t)).toList());
      Postings.Builder found = new Postings.Builder(docs.length);
      for (int doc : docs) {
        found.add(doc, 1, (byte) 0);
      }
      return found.build();
    }
    if (feature instanceof Feature.Id id) {
      return find(id.id());
    }
    FixedBitSet records = new FixedBitSet(reader.maxDoc());
    if (feature instanceof Feature.Lacks lacks) {
      postings(lacks.phrase()).addTo(records);
      records.flip(0, records.length());
      for (Feature.Phrase denial : lacks.denials()) {
        postings(denial).addTo(records);
      }
    } else {
      for (LeafReaderContext leaf : reader.leaves()) {
        DatePoints.find((Feature.Dated) feature, leaf, records);
      }
    }
    for (int doc : deletions.docs) {
      records.clear(doc);
    }
    return new Postings(records);
  }

  /** At most one record with an id has not been replaced. */
  private Postings find(String id) throws IOException {
    Postings.Builder found = new Postings.Builder(1);
    PostingsEnum docs =
        MultiTerms.getTermPostingsEnum(
            reader, LuceneDocuments.ID, new BytesRef(id), PostingsEnum.NONE);
    while (docs != null && docs.nextDoc() != NO_MORE_DOCS) {
      if (!deletions.contains(docs.docID())) {
        found.add(docs.docID(), 1, (byte) 0);
        break;
      }
    }
    return found.build();
  }

  private Postings decode(IndexedTerm term) throws IOException {
    Postings.Builder found = new Postings.Builder(term.documents());
    byte[] norms = lengths.norms();
    for (LeafReaderContext leaf : reader.leaves()) {
      PostingsEnum docs = term.in(leaf, PostingsEnum.FREQS);
      if (docs != null) {
        for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS; doc = docs.nextDoc()) {
          if (!deletions.contains(leaf.docBase + doc)) {
            found.add(leaf.docBase + doc, docs.freq(), norms[leaf.docBase + doc]);
          }
        }
      }
    }
    return found.build();
  }

  /** Positions are read only for records with all the words, and most phrases have none. */
  private Postings match(Feature.Phrase phrase) throws IOException {
    List<Feature.Phrase> words =
        phrase.terms().stream().map(term -> Feature.Phrase.term(phrase.field(), term)).toList();
    int[] docs = withAll(words);
    Postings.Builder found = new Postings.Builder(docs.length);
    PhraseCounter counter = new PhraseCounter();
    int next = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      int end = leaf.docBase + leaf.reader().maxDoc();
      List<PostingsEnum> positions = new ArrayList<>();
      for (; next < docs.length && docs[next] < end; next++) {
        while (positions.size() < words.size()) {
          IndexedTerm word = term(words.get(positions.size()));
          positions.add(Objects.requireNonNull(word.in(leaf, PostingsEnum.POSITIONS)));
        }
        int count = counter.count(positions, docs[next] - leaf.docBase);
        if (count > 0) {
          found.add(docs[next], count, lengths.norms()[docs[next]]);
        }
      }
    }
    return found.build();
  }

  private static final class PhraseCounter {
    /** Where the phrase may start, given the words read so far. */
    private int[] starts = new int[8];

    int count(List<PostingsEnum> words, int doc) throws IOException {
      PostingsEnum first = words.get(0);
      first.advance(doc);
      int size = first.freq();
      starts = ArrayUtil.growNoCopy(starts, size);
      for (int i = 0; i < size; i++) {
        starts[i] = first.nextPosition();
      }
      for (int offset = 1; offset < words.size() && size > 0; offset++) {
        PostingsEnum word = words.get(offset);
        word.advance(doc);
        int kept = 0;
        for (int i = 0, left = word.freq(), position = -1; i < size; i++) {
          for (; position < starts[i] + offset && left > 0; left--) {
            position = word.nextPosition();
          }
          if (position == starts[i] + offset) {
            starts[kept++] = starts[i];
          }
        }
        size = kept;
      }
      return size;
    }
  }
}
