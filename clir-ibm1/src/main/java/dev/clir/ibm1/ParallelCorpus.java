package dev.clir.ibm1;

import dev.clir.core.AtomicFiles;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.corpus.CorpusEncoder;
import dev.clir.ibm1.internal.corpus.EncodedCorpus;
import dev.clir.ibm1.internal.corpus.ParallelTextReader;
import dev.clir.ibm1.internal.corpus.SentenceBlocks;
import dev.clir.ibm1.internal.corpus.SentenceEncoder;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A corpus of sentence pairs, read once and stored as word ids. All but the last few million words
 * go to a temporary file, four bytes a word, so a corpus may be larger than the heap; closing
 * removes the file. A pair with an empty or over-long side is skipped with a warning, but keeps its
 * place. Immutable and thread-safe until closed.
 */
public final class ParallelCorpus implements Closeable {
  /** The maximum sentence length, in words. */
  public static final int MAX_LENGTH = EncodedCorpus.MAX_LENGTH;

  final EncodedCorpus encoded;

  private ParallelCorpus(EncodedCorpus encoded) {
    this.encoded = encoded;
  }

  /** Returns a reader that splits sentences at spaces and tabs, and keeps words as they are. */
  public static Reader reader() {
    return new Reader();
  }

  /** Returns the number of pairs, skipped ones included. */
  public long size() {
    return encoded.size();
  }

  /** Returns the number of pairs that were skipped. */
  public long skipped() {
    return encoded.skipped();
  }

  @Override
  public void close() throws IOException {
    encoded.blocks().close();
  }

  /** A configurable reader of parallel text. Reusable; not thread-safe. */
  public static final class Reader {
    private @Nullable Function<String, List<String>> foreignTokenizer;
    private @Nullable Function<String, List<String>> englishTokenizer;
    private @Nullable UnaryOperator<String> stemmer;
    private @Nullable String tmxLanguage;
    private int maxLength = MAX_LENGTH;
    private int blockCapacity = SentenceBlocks.defaultCapacity();
    private Progress progress = Progress.NONE;

    private Reader() {}

    /** Sets how raw sentences are tokenised. */
    public Reader tokenizers(Tokenizer foreign, Tokenizer english) {
      foreignTokenizer = foreign::tokenize;
      englishTokenizer = english::tokenize;
      return this;
    }

    /**
     * Treats English words with the same stem as one word, with their most frequent spelling. That
     * suits a table for search. It does not suit an aligner that is to be used on other text.
     */
    public Reader poolEnglish(UnaryOperator<String> stemmer) {
      this.stemmer = Objects.requireNonNull(stemmer);
      return this;
    }

    /**
     * Chooses the foreign side of a TMX file by a tag such as {@code de}, {@code deu} or {@code
     * zh-TW}. A unit that lacks the region or script asked for may match by its language alone.
     * Without a tag, the file must have only one language besides English.
     */
    public Reader tmxLanguage(String tag) {
      tmxLanguage = Objects.requireNonNull(tag);
      return this;
    }

    /**
     * Skips pairs with more words than this on a side.
     *
     * @throws IllegalArgumentException unless it is from 1 to {@link #MAX_LENGTH}, the default
     */
    public Reader maxLength(int words) {
      if (words < 1 || words > MAX_LENGTH) {
        throw new IllegalArgumentException(
            "the longest sentence must have from 1 to " + MAX_LENGTH + " words, not " + words);
      }
      maxLength = words;
      return this;
    }

    /** Sets the listener for progress and skipped pairs: the first twenty by line, then a count. */
    public Reader progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    Reader blockCapacity(int tokens) {
      blockCapacity = tokens;
      return this;
    }

    /**
     * Reads {@code foreign ||| english} lines, two tab-separated columns, or TMX, whichever the
     * text is. There is no header row. Quotation marks are text, except where a spreadsheet has
     * quoted a cell and doubled those within.
     *
     * @throws dev.clir.core.InputException naming the line, if the text is malformed
     */
    public ParallelCorpus read(TextSource pairs) throws IOException {
      return encode(pairs.name(), out -> ParallelTextReader.read(pairs, tmxLanguage, out));
    }

    /**
     * Reads two texts whose lines correspond.
     *
     * @throws dev.clir.core.InputException if one has more lines than the other
     */
    public ParallelCorpus read(TextSource foreign, TextSource english) throws IOException {
      return encode(foreign.name(), out -> ParallelTextReader.read(foreign, english, out));
    }

    /**
     * Reads sentences that are in memory.
     *
     * @throws IllegalArgumentException if the lists differ in size
     */
    public ParallelCorpus read(List<String> foreign, List<String> english) throws IOException {
      if (foreign.size() != english.size()) {
        throw new IllegalArgumentException(
            foreign.size() + " foreign sentences, but " + english.size() + " English ones");
      }
      return encode(
          "sentences",
          out -> {
            var translations = english.iterator();
            long line = 0;
            for (String sentence : foreign) {
              out.add(++line, sentence, translations.next());
            }
          });
    }

    private ParallelCorpus encode(String name, AtomicFiles.Content<CorpusEncoder> pairs)
        throws IOException {
      SentenceBlocks blocks = new SentenceBlocks(blockCapacity);
      try {
        CorpusEncoder encoder =
            new CorpusEncoder(
                name,
                new SentenceEncoder(foreignTokenizer, null),
                new SentenceEncoder(englishTokenizer, stemmer),
                blocks,
                maxLength,
                progress);
        pairs.writeTo(encoder);
        return new ParallelCorpus(encoder.finish());
      } catch (IOException | RuntimeException e) {
        blocks.close();
        throw e;
      }
    }
  }
}
