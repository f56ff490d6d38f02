package dev.clir.embed.internal.weights;

import dev.clir.core.InputException;
import dev.clir.embed.internal.json.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** A matrix of a model's weights, read from a mapped file. A vector is one row. Immutable. */
public final class Tensor {
  /** How a number is stored, by its name in safetensors. All are little-endian. */
  enum Type {
    F32(4),
    F16(2),
    BF16(2);

    final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }
  }

  private final String source;
  private final String name;
  private final Type type;
  private final ByteBuffer data;
  private final int rows;
  private final int columns;
  private final boolean transposed;

  private Tensor(
      String source,
      String name,
      Type type,
      ByteBuffer data,
      int rows,
      int columns,
      boolean transposed) {
    this.source = source;
    this.name = name;
    this.type = type;
    this.data = data;
    this.rows = rows;
    this.columns = columns;
    this.transposed = transposed;
  }

  /** Returns the tensor that fills a buffer in row-major order. */
  static Tensor of(String source, String name, Type type, List<Integer> shape, ByteBuffer data) {
    int rows = shape.size() == 2 ? shape.get(0) : 1;
    int columns = shape.size() == 1 || shape.size() == 2 ? shape.get(shape.size() - 1) : 0;
    Tensor tensor =
        new Tensor(
            source, name, type, data.slice().order(ByteOrder.LITTLE_ENDIAN), rows, columns, false);
    if (rows < 1 || columns < 1 || (long) rows * columns != data.remaining() / type.bytes) {
      throw tensor.invalid("does not have the size of its shape " + shape);
    }
    return tensor;
  }

  Tensor transpose() {
    return new Tensor(source, name, type, data, columns, rows, !transposed);
  }

  public int rows() {
    return rows;
  }

  /** Returns this tensor, having checked its shape against the model's configuration. */
  public Tensor expect(int expectedRows, int expectedColumns) {
    if (rows != expectedRows || columns != expectedColumns) {
      throw invalid(
          "is "
              + rows
              + " by "
              + columns
              + ", but config.json implies "
              + expectedRows
              + " by "
              + expectedColumns);
    }
    return this;
  }

  /** Returns a row, whose numbers are all finite. */
  public float[] row(int row) {
    float[] values = new float[columns];
    for (int column = 0; column < columns; column++) {
      values[column] = get(transposed ? column * rows + row : row * columns + column);
      if (!Float.isFinite(values[column])) {
        throw invalid("holds a number that is not finite");
      }
    }
    return values;
  }

  private float get(int index) {
    int at = index * type.bytes;
    return switch (type) {
      case F32 -> data.getFloat(at);
      case F16 -> fromHalf(data.getShort(at));
      case BF16 -> Float.intBitsToFloat(data.getShort(at) << 16);
    };
  }

  /** Moves the exponent and fraction into place, and then corrects the exponent's bias. */
  private static float fromHalf(short half) {
    float magnitude =
        (half & 0x7C00) == 0x7C00
            ? Float.NaN
            : Float.intBitsToFloat((half & 0x7FFF) << 13) * 0x1p112f;
    return half < 0 ? -magnitude : magnitude;
  }

  private InputException invalid(String problem) {
    return InputException.in(source, name + " " + problem, Json.REPLACE);
  }
}
