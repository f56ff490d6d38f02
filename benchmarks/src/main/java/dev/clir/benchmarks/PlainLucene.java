package dev.clir.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.QueryBuilder;

/**
 * The peer of {@link Scale}: the program that one would write for English alone. It has one field,
 * the English analyser and BM25, and stores each record's line.
 */
public final class PlainLucene implements Closeable {
  private final DirectoryReader reader;
  private final IndexSearcher searcher;
  private final QueryBuilder queries = new QueryBuilder(new EnglishAnalyzer());

  PlainLucene(Path index) throws IOException {
    reader = DirectoryReader.open(FSDirectory.open(index));
    searcher = new IndexSearcher(reader);
  }

  /** Takes {@code index DIR FILE.jsonl} or {@code search DIR QUERY}. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("index")) {
      Indexer.index(Path.of(args[1]), Path.of(args[2]));
      return;
    }
    try (PlainLucene lucene = new PlainLucene(Path.of(args[1]))) {
      for (String record : lucene.search(args[2], 10)) {
        System.out.println(record);
      }
    }
  }

  List<String> search(String text, int top) throws IOException {
    List<String> records = new ArrayList<>();
    Query query = queries.createBooleanQuery("text", text);
    if (query != null) {
      StoredFields stored = searcher.storedFields();
      for (ScoreDoc hit : searcher.search(query, top).scoreDocs) {
        records.add(stored.document(hit.doc).get("record"));
      }
    }
    return records;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** A class of its own, so that a cold search loads none of it. */
  private static final class Indexer {
    private static final JsonFactory JSON = new JsonFactory();

    static void index(Path index, Path file) throws IOException {
      IndexWriterConfig config = new IndexWriterConfig(new EnglishAnalyzer());
      try (IndexWriter writer =
              new IndexWriter(FSDirectory.open(index), config.setRAMBufferSizeMB(64));
          BufferedReader lines = Files.newBufferedReader(file)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          writer.addDocument(document(line));
        }
      }
    }

    private static Document document(String line) throws IOException {
      Document document = new Document();
      StringBuilder text = new StringBuilder();
      try (JsonParser json = JSON.createParser(line)) {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
          if (token == JsonToken.VALUE_STRING && "id".equals(json.currentName())) {
            document.add(new StringField("id", json.getText(), Field.Store.NO));
          } else if (token == JsonToken.VALUE_STRING) {
            text.append(json.getText()).append('\n');
          }
        }
      }
      document.add(new TextField("text", text.toString(), Field.Store.NO));
      document.add(new StoredField("record", line));
      return document;
    }
  }
}
