package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.SmallFloat;

/** Random records in several segments, and what they hold, counted without the index. */
final class RandomCollection {
  /** A record as the test wrote it. Its words are their own stems. */
  record Row(
      String id, List<String> title, List<String> author, int from, int to, boolean deleted) {
    int count(Feature feature) {
      if (feature instanceof Feature.Dated dated) {
        int first = dated.range().from().getYear();
        int last = dated.range().to().getYear();
        boolean held = dated.wholly() ? first <= from && to <= last : first <= to && from <= last;
        return from > 0 && held ? 1 : 0;
      }
      if (feature instanceof Feature.AllOf all) {
        return author.containsAll(all.terms()) ? 1 : 0;
      }
      Feature.Phrase phrase = (Feature.Phrase) feature;
      return count(author, phrase.terms())
          + (phrase.field() == Field.TEXT ? count(title, phrase.terms()) : 0);
    }

    private static int count(List<String> words, List<String> phrase) {
      int count = 0;
      for (int at = 0; at + phrase.size() <= words.size(); at++) {
        boolean first = words.get(at).equals(phrase.get(0));
        count += first && words.subList(at, at + phrase.size()).equals(phrase) ? 1 : 0;
      }
      return count;
    }

    /** Returns the score, or -1 if no clause matches. */
    double score(List<Clause> clauses) {
      int words = title.size() + author.size() + (from == 0 ? 0 : 2);
      int length = SmallFloat.byte4ToInt(SmallFloat.intToByte4(words));
      double score = 0;
      boolean matches = false;
      for (Clause clause : clauses) {
        double frequency = 0;
        for (Clause.Member member : clause.members()) {
          frequency += member.weight() * count(member.feature());
          matches |= !member.isSupporting() && count(member.feature()) > 0;
        }
        score += frequency > 0 ? clause.scoring().score(frequency, length) : 0;
      }
      return matches ? score : -1;
    }
  }

  private static final int VOCABULARY = 400;

  final List<Row> rows = new ArrayList<>();
  final LuceneSnapshot snapshot;

  RandomCollection(long seed, int... segmentSizes) {
    Random random = new Random(seed);
    CaptionAnalyzer analyzer = new CaptionAnalyzer(false, true);
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig(null).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      LuceneDocuments documents = new LuceneDocuments();
      for (int size : segmentSizes) {
        for (int i = 0; i < size; i++) {
          Row row = row(random, "r" + rows.size(), i > 0);
          rows.add(row);
          writer.addDocument(
              documents.of(LuceneDocuments.Prepared.of(analyzer.analyze(caption(row)))));
          if (row.deleted) {
            writer.deleteDocuments(LuceneDocuments.idTerm(row.id));
          }
        }
        writer.flush();
      }
      writer.setLiveCommitData(IndexFormat.commitData(analyzer, IndexFormat.VERSION).entrySet());
      writer.commit();
      snapshot = new LuceneSnapshot("random", DirectoryReader.open(directory));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Most records are short, some are long, some repeat a word, and some copy the one before. */
  private Row row(Random random, String id, boolean mayDelete) {
    List<String> title = words(random, random.nextInt(random.nextInt(30) == 0 ? 150 : 9));
    if (random.nextInt(50) == 0) {
      title.addAll(Collections.nCopies(random.nextInt(300), word(random)));
    }
    boolean deleted = mayDelete && random.nextInt(20) == 0;
    if (!rows.isEmpty() && random.nextInt(10) == 0) {
      Row last = rows.get(rows.size() - 1);
      return new Row(id, last.title, last.author, last.from, last.to, deleted);
    }
    int from = random.nextInt(4) == 0 ? 0 : 1800 + random.nextInt(100);
    List<String> author = words(random, random.nextInt(4));
    return new Row(id, title, author, from, from + 1 + random.nextInt(9), deleted);
  }

  static Caption caption(Row row) {
    return Caption.builder(row.id)
        .title(String.join(" ", row.title))
        .author(String.join(" ", row.author))
        .date(row.from == 0 ? "" : row.from + "-" + row.to)
        .build();
  }

  /** Draws by Zipf's law. */
  static String word(Random random) {
    return "w" + (int) Math.pow(VOCABULARY, random.nextDouble());
  }

  private static List<String> words(Random random, int count) {
    return new ArrayList<>(Stream.generate(() -> word(random)).limit(count).toList());
  }

  static DateRange dates(Random random) {
    int from = 1790 + random.nextInt(120);
    return DateRange.years(from, from + random.nextInt(40));
  }

  static Feature feature(Random random) {
    return switch (random.nextInt(14)) {
      case 0 -> new Feature.Phrase(Field.TEXT, words(random, 2 + random.nextInt(2)));
      case 1 -> new Feature.AllOf(Field.AUTHOR, words(random, 2));
      case 2 -> Feature.Phrase.term(Field.AUTHOR, word(random));
      case 3 -> new Feature.Dated(dates(random), random.nextBoolean());
      case 4 -> Feature.Phrase.term(Field.TEXT, "w" + random.nextInt(2 * VOCABULARY));
      default -> Feature.Phrase.term(Field.TEXT, word(random));
    };
  }

  static List<Clause> clauses(Random random) {
    List<Clause> clauses = new ArrayList<>();
    int model = random.nextInt(8);
    for (int count = 1 + random.nextInt(random.nextInt(20) == 0 ? 80 : 8); count > 0; count--) {
      List<Clause.Member> members = new ArrayList<>();
      for (int size = 1 + random.nextInt(1 + random.nextInt(8)); size > 0; size--) {
        double weight = random.nextBoolean() ? 1 : Math.pow(100, -random.nextDouble());
        members.add(
            random.nextInt(5) == 0
                ? Clause.Member.supporting(feature(random), weight)
                : new Clause.Member(feature(random), weight, members.size()));
      }
      clauses.add(new Clause(clauses.size(), members, scoring(random, model)));
    }
    return clauses;
  }

  private static Scoring scoring(Random random, int model) {
    double weight = 10 * Math.pow(100, -random.nextDouble());
    if (random.nextInt(6) == 0) {
      return random.nextBoolean()
          ? new Scoring.Flat(weight)
          : new Scoring.Detailed(weight, 0.3, 12);
    }
    return switch (model) {
      case 0 -> new Scoring.InverseInformation(weight);
      case 1, 2 -> new Scoring.LogLikelihood(weight, 0.5, Math.pow(1e4, -random.nextDouble()));
      default -> new Scoring.Bm25(weight, 1.2, 0.75, 12);
    };
  }
}
