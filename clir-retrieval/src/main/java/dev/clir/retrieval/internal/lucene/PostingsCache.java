package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.internal.index.Feature;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.index.FieldInvertState;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;

/** Finds features in a reader, and keeps those most recently used. Thread-safe. */
final class PostingsCache {
  private static final long MAX_BYTES = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  private final IndexSearcher searcher;
  private final Map<Feature, Postings> recent = new LinkedHashMap<>(256, 0.75f, true);
  private long bytes;

  PostingsCache(IndexReader reader) {
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    searcher.setSimilarity(new RawFrequency());
  }

  Postings get(Feature feature) throws IOException {
    synchronized (recent) {
      Postings known = recent.get(feature);
      if (known != null) {
        return known;
      }
    }
    Postings found =
        feature instanceof Feature.Phrase phrase && phrase.terms().size() == 1
            ? new TermPostings(
                new Term(phrase.field().key(), phrase.terms().get(0)), searcher.getLeafContexts())
            : new ListedPostings(searcher, query(feature));
    synchronized (recent) {
      if (recent.putIfAbsent(feature, found) == null) {
        bytes += found.bytes();
      }
      for (Iterator<Postings> oldest = recent.values().iterator(); bytes > MAX_BYTES; ) {
        bytes -= oldest.next().bytes();
        oldest.remove();
      }
    }
    return found;
  }

  private static Query query(Feature feature) {
    if (feature instanceof Feature.Phrase phrase) {
      return new PhraseQuery(phrase.field().key(), phrase.terms().toArray(new String[0]));
    }
    if (feature instanceof Feature.Dated dated) {
      return Documents.dated(dated.range(), dated.wholly());
    }
    Feature.AllOf all = (Feature.AllOf) feature;
    if (all.terms().size() > IndexSearcher.getMaxClauseCount()) {
      return new MatchNoDocsQuery();
    }
    BooleanQuery.Builder terms = new BooleanQuery.Builder();
    for (String term : all.terms()) {
      terms.add(new TermQuery(new Term(all.field().key(), term)), BooleanClause.Occur.FILTER);
    }
    return new ConstantScoreQuery(terms.build());
  }

  /** Scores a phrase by the number of times that it occurs. */
  private static final class RawFrequency extends Similarity {
    @Override
    public long computeNorm(FieldInvertState state) {
      throw new UnsupportedOperationException("this similarity only searches");
    }

    @Override
    public SimScorer scorer(float boost, CollectionStatistics all, TermStatistics... terms) {
      return new SimScorer() {
        @Override
        public float score(float frequency, long norm) {
          return frequency;
        }
      };
    }
  }
}
