package dev.clir.ibm1;

import dev.clir.core.InputException;
import dev.clir.core.format.StoredFormat;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A saved aligner. The header names the symmetrisation. The body has the foreign and the English
 * vocabulary (a count, then each word's length and UTF-16 units), then the forward and the reverse
 * model, each after a byte that says whether it is there.
 */
final class AlignerFile {
  private static final StoredFormat FORMAT =
      new StoredFormat("aligner", 1, "make one with 'clir ibm1 align --save FILE'");
  private static final String SYMMETRIZATION = "symmetrization";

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

  private static void write(Vocabulary words, DataOutputStream out) throws IOException {
    out.writeInt(words.size() - 1);
    for (int id = Vocabulary.NULL + 1; id < words.size(); id++) {
      String word = words.word(id);
      out.writeInt(word.length());
      out.writeChars(word);
    }
  }

  private static void write(@Nullable DirectedModel model, DataOutputStream out)
      throws IOException {
    out.writeBoolean(model != null);
    if (model != null) {
      model.write(out);
    }
  }

  static Aligner read(Path file) throws IOException {
    StoredFormat.Contents contents = FORMAT.open(file);
    ByteBuffer in = contents.body();
    try {
      Symmetrization how =
          Symmetrization.valueOf(contents.header().getOrDefault(SYMMETRIZATION, ""));
      Vocabulary foreign = readVocabulary(in);
      Vocabulary english = readVocabulary(in);
      var forward = in.get() == 0 ? null : DirectedModel.read(in, foreign.size(), english.size());
      var reverse = in.get() == 0 ? null : DirectedModel.read(in, english.size(), foreign.size());
      require((forward != null || !how.needsForward()) && (reverse != null || !how.needsReverse()));
      return new Aligner(
          foreign, english, forward, reverse, how, Runtime.getRuntime().availableProcessors());
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw FORMAT.damaged(file.toString()).causedBy(e);
    }
  }

  private static Vocabulary readVocabulary(ByteBuffer in) {
    Vocabulary words = new Vocabulary();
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

  /** Reads a number of items, and checks that the file has room for them. */
  static int count(ByteBuffer in, int bytesEach) {
    int count = in.getInt();
    require(count >= 0 && count <= in.remaining() / bytesEach);
    return count;
  }

  static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("a value is out of range");
    }
  }
}
