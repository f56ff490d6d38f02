package dev.clir.ibm1;

import dev.clir.core.InputException;
import dev.clir.core.format.StoredFormat;
import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.model.DiagonalPrior;
import dev.clir.ibm1.internal.model.DirectedModel;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The file format of a saved aligner. The header names the symmetrisation. The body has the foreign
 * and the English vocabulary (a count, then each word's length and UTF-16 units), then the forward
 * and the reverse model, each after a byte that says whether it is there.
 */
final class AlignerFile {
  private static final StoredFormat FORMAT =
      new StoredFormat("aligner", 1, "make one with 'clir ibm1 align --save FILE'");
  private static final String SYMMETRIZATION = "symmetrization";
  private static final double MAX_TENSION = 100;

  private AlignerFile() {}

  static void write(Aligner aligner, Path file) throws IOException {
    FORMAT.write(
        file,
        Map.of(SYMMETRIZATION, aligner.symmetrization().name()),
        out -> {
          write(aligner.foreign, out);
          write(aligner.english, out);
          write(aligner.forward, out);
          write(aligner.reverse, out);
          if (out.size() > Integer.MAX_VALUE - Integer.BYTES) {
            throw InputException.in(
                file.toString(), "the model would be over 2 GB", "train on less text");
          }
        });
  }

  private static void write(WordIds words, DataOutputStream out) throws IOException {
    out.writeInt(words.size() - 1);
    for (int id = WordIds.NULL + 1; id < words.size(); id++) {
      String word = words.word(id);
      out.writeInt(word.length());
      out.writeChars(word);
    }
  }

  /** Omits the probabilities below the floor, which cannot change a link. */
  private static void write(@Nullable DirectedModel model, DataOutputStream out)
      throws IOException {
    out.writeBoolean(model != null);
    if (model == null) {
      return;
    }
    out.writeDouble(model.prior == null ? 0 : model.prior.tension());
    for (int e = 0; e < model.sources.length; e++) {
      int[] sources = model.sources[e];
      float[] probabilities = model.probabilities[e];
      ByteBuffer column = ByteBuffer.allocate(Long.BYTES * sources.length);
      for (int k = 0; k < sources.length; k++) {
        if (probabilities[k] > DirectedModel.FLOOR) {
          column.putInt(sources[k]).putFloat(probabilities[k]);
        }
      }
      out.writeInt(column.position() / Long.BYTES);
      out.write(column.array(), 0, column.position());
    }
  }

  static Aligner read(Path file) throws IOException {
    StoredFormat.Contents contents = FORMAT.open(file);
    ByteBuffer in = contents.body();
    try {
      Symmetrization how =
          Symmetrization.valueOf(contents.header().getOrDefault(SYMMETRIZATION, ""));
      WordIds foreign = readVocabulary(in);
      WordIds english = readVocabulary(in);
      var forward = in.get() == 0 ? null : readModel(in, foreign.size(), english.size());
      var reverse = in.get() == 0 ? null : readModel(in, english.size(), foreign.size());
      require((forward != null || !how.needsForward()) && (reverse != null || !how.needsReverse()));
      return new Aligner(
          foreign, english, forward, reverse, how, Runtime.getRuntime().availableProcessors());
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw FORMAT.damaged(file.toString()).causedBy(e);
    }
  }

  private static WordIds readVocabulary(ByteBuffer in) {
    WordIds words = new WordIds();
    int count = count(in, Integer.BYTES);
    for (int id = 1; id <= count; id++) {
      char[] word = new char[count(in, Character.BYTES)];
      for (int i = 0; i < word.length; i++) {
        word[i] = in.getChar();
      }
      require(words.add(new String(word)) == id);
    }
    return words;
  }

  private static DirectedModel readModel(ByteBuffer in, int sourceCount, int targetCount) {
    double tension = in.getDouble();
    require(tension >= 0 && tension <= MAX_TENSION);
    int[][] sources = new int[targetCount][];
    float[][] probabilities = new float[targetCount][];
    for (int e = 0; e < targetCount; e++) {
      int size = count(in, Long.BYTES);
      sources[e] = new int[size];
      probabilities[e] = new float[size];
      for (int k = 0; k < size; k++) {
        sources[e][k] = in.getInt();
        probabilities[e][k] = in.getFloat();
        require(sources[e][k] > (k == 0 ? -1 : sources[e][k - 1]) && sources[e][k] < sourceCount);
      }
    }
    return new DirectedModel(
        sourceCount, sources, probabilities, tension == 0 ? null : new DiagonalPrior(tension));
  }

  /** Reads a number of items, and checks that the file has room for them. */
  private static int count(ByteBuffer in, int bytesEach) {
    int count = in.getInt();
    require(count >= 0 && count <= in.remaining() / bytesEach);
    return count;
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException("a value is out of range");
    }
  }
}
