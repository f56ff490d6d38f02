package dev.clir.ibm1.internal.corpus;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sentence pairs in blocks of bounded size. The last block stays in memory; any before it go to a
 * temporary file, which on POSIX has no name and so is removed even after a crash.
 */
public final class SentenceBlocks implements Closeable {
  /** Receives a block, which is valid only during the call. */
  public interface Visitor {
    void visit(EncodedSentences foreign, EncodedSentences english) throws IOException;
  }

  private static final int BUFFER_INTS = 1 << 16;

  private final int capacity;
  private final EncodedSentences foreign = new EncodedSentences();
  private final EncodedSentences english = new EncodedSentences();
  private final List<Integer> spilledSizes = new ArrayList<>();
  private @Nullable FileChannel file;

  /** The capacity counts tokens and pairs. It changes no result, only the speed. */
  public SentenceBlocks(int capacity) {
    this.capacity = capacity;
  }

  /** Returns a capacity at which the blocks in use take about a quarter of the heap at most. */
  public static int defaultCapacity() {
    return (int) Math.min(OccurrenceIndex.MAX_SENTENCES, Runtime.getRuntime().maxMemory() / 96);
  }

  public int count() {
    return spilledSizes.size() + 1;
  }

  void add(int[] foreignWords, int foreignLength, int[] englishWords, int englishLength)
      throws IOException {
    if (foreign.tokens() + english.tokens() + foreign.count >= capacity) {
      spilledSizes.add(foreign.count);
      spill(foreign);
      spill(english);
    }
    foreign.add(foreignWords, foreignLength);
    english.add(englishWords, englishLength);
  }

  /** Visits the blocks in order. Several threads may do so at once. */
  public void forEach(Visitor visitor) throws IOException {
    if (file != null) {
      EncodedSentences left = new EncodedSentences();
      EncodedSentences right = new EncodedSentences();
      long position = 0;
      for (int size : spilledSizes) {
        position = load(file, load(file, position, size, left), size, right);
        visitor.visit(left, right);
      }
    }
    visitor.visit(foreign, english);
  }

  private void spill(EncodedSentences sentences) throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("clir-corpus", null), READ, WRITE, DELETE_ON_CLOSE);
    }
    write(file, sentences.starts, sentences.count + 1);
    write(file, sentences.words, sentences.tokens());
    sentences.count = 0;
  }

  private static long load(FileChannel file, long position, int count, EncodedSentences into)
      throws IOException {
    into.count = count;
    into.reserve(count, 0);
    long next = read(file, position, into.starts, count + 1);
    into.reserve(count, into.tokens());
    return read(file, next, into.words, into.tokens());
  }

  private static void write(FileChannel file, int[] values, int length) throws IOException {
    ByteBuffer buffer = buffer();
    for (int done = 0; done < length; done += BUFFER_INTS) {
      int n = Math.min(BUFFER_INTS, length - done);
      buffer.clear().limit(n * Integer.BYTES).asIntBuffer().put(values, done, n);
      while (buffer.hasRemaining()) {
        file.write(buffer);
      }
    }
  }

  private static long read(FileChannel file, long start, int[] values, int length)
      throws IOException {
    ByteBuffer buffer = buffer();
    for (int done = 0; done < length; done += BUFFER_INTS) {
      int n = Math.min(BUFFER_INTS, length - done);
      buffer.clear().limit(n * Integer.BYTES);
      while (buffer.hasRemaining()) {
        if (file.read(buffer, start + (long) done * Integer.BYTES + buffer.position()) < 0) {
          throw new EOFException("the corpus's temporary file has been cut short");
        }
      }
      buffer.flip().asIntBuffer().get(values, done, n);
    }
    return start + (long) length * Integer.BYTES;
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(BUFFER_INTS * Integer.BYTES).order(ByteOrder.nativeOrder());
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
