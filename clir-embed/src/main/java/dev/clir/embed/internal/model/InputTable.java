package dev.clir.embed.internal.model;

import dev.clir.core.Progress;
import dev.clir.embed.internal.weights.Tensor;
import dev.clir.embed.internal.weights.Weights;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The vectors of words and positions, whose sums are the network's input. A multilingual model is
 * mostly this table and a text needs few of its rows, so it is mapped, outside the graph.
 * Immutable.
 *
 * <p>The layout is the width; the number of positions; whether words are quantised; the positions'
 * floats, with the vector of the first segment added; and for each word its floats, or else a scale
 * and bytes.
 */
final class InputTable {
  private final int width;
  private final boolean quantized;
  private final ByteBuffer positions;
  private final ByteBuffer words;

  InputTable(ByteBuffer in) {
    width = in.getInt();
    int length = in.getInt();
    quantized = in.get() != 0;
    positions = in.slice();
    words = in.position(in.position() + length * width * Float.BYTES).slice();
  }

  static void write(
      ModelFolder model, Weights weights, boolean quantized, Progress progress, DataOutput out)
      throws IOException {
    Architecture shape = model.architecture;
    int width = shape.width();
    Tensor words = weights.get("embeddings.word_embeddings.weight").expect(shape.words(), width);
    Tensor positions =
        weights.get("embeddings.position_embeddings.weight").expect(shape.positions(), width);
    Tensor segments = weights.get("embeddings.token_type_embeddings.weight");
    float[] segment = segments.expect(segments.rows(), width).row(0);

    out.writeInt(width);
    out.writeInt(model.settings.maxTokens());
    out.writeBoolean(quantized);
    for (int position = 0; position < model.settings.maxTokens(); position++) {
      float[] row = positions.row(shape.firstPosition() + position);
      for (int i = 0; i < width; i++) {
        out.writeFloat(row[i] + segment[i]);
      }
    }
    for (int word = 0; word < shape.words(); word++) {
      out.write(encode(words.row(word), quantized));
      if (word % 4096 == 0 || word == shape.words() - 1) {
        progress.update("Compiling the model", word + 1, shape.words());
      }
    }
  }

  private static byte[] encode(float[] row, boolean quantized) {
    ByteBuffer bytes = ByteBuffer.allocate(rowBytes(row.length, quantized));
    if (quantized) {
      float scale = Quantized.scale(row, Byte.MAX_VALUE);
      bytes.putFloat(scale);
      for (float value : row) {
        bytes.put(Quantized.round(value, scale));
      }
    } else {
      bytes.asFloatBuffer().put(row);
    }
    return bytes.array();
  }

  private static int rowBytes(int width, boolean quantized) {
    return quantized ? Float.BYTES + width : Float.BYTES * width;
  }

  /** Returns the input for a text, a row for each id. */
  float[] lookUp(int[] ids) {
    float[] rows = new float[ids.length * width];
    positions.asFloatBuffer().get(rows);
    for (int token = 0; token < ids.length; token++) {
      int start = ids[token] * rowBytes(width, quantized);
      float scale = quantized ? words.getFloat(start) : 1;
      for (int i = 0; i < width; i++) {
        rows[token * width + i] +=
            quantized
                ? scale * words.get(start + Float.BYTES + i)
                : words.getFloat(start + Float.BYTES * i);
      }
    }
    return rows;
  }
}
