package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordLengthsTest {
  /** The release wrote no field of exact lengths. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTotalIsExactWithOrWithoutTheFieldOfLengths(boolean withField) throws IOException {
    CaptionAnalyzer analyzer = new CaptionAnalyzer(false, true);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(null))) {
      LuceneDocuments documents = new LuceneDocuments();
      for (int length = 0; length <= 100; length++) {
        Caption caption = Caption.builder("r" + length).title("boat ".repeat(length)).build();
        List<IndexableField> fields =
            documents.of(LuceneDocuments.Prepared.of(analyzer.analyze(caption)));
        fields.removeIf(field -> !withField && field.name().equals("length"));
        writer.addDocument(fields);
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        RecordLengths lengths = new RecordLengths(reader);

        assertThat(lengths.total(IntStream.rangeClosed(0, 100).toArray(), analyzer))
            .isEqualTo(5050);
        assertThat(lengths.total(new int[] {39, 41, 99}, analyzer)).isEqualTo(179);
      }
    }
  }
}
