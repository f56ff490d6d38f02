package dev.clir.core;

import java.util.List;

/** The vector of a text, and those of its tokens in their context. Immutable. */
public final class Embedding {
  private final float[] vector;
  private final List<Token> tokens;

  private Embedding(float[] vector, List<Token> tokens) {
    this.vector = vector;
    this.tokens = tokens;
  }

  /** Returns an embedding with a copy of a vector, scaled to length one. */
  public static Embedding of(float[] vector, List<Token> tokens) {
    return new Embedding(normalized(vector), List.copyOf(tokens));
  }

  /** Returns a copy of the text's vector. Its length is one, unless the model gave all zeros. */
  public float[] vector() {
    return vector.clone();
  }

  /** Returns the text's own tokens in order, without a prompt's or the model's special ones. */
  public List<Token> tokens() {
    return tokens;
  }

  /**
   * Returns the cosine between this text's vector and another's, from -1 to 1.
   *
   * @throws IllegalArgumentException if they differ in their number of dimensions
   */
  public double similarity(Embedding other) {
    if (other.vector.length != vector.length) {
      throw new IllegalArgumentException(
          "cannot compare " + vector.length + " dimensions with " + other.vector.length);
    }
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += (double) vector[i] * other.vector[i];
    }
    return sum;
  }

  private static float[] normalized(float[] vector) {
    double squares = 0;
    for (float component : vector) {
      squares += (double) component * component;
    }
    if (!Double.isFinite(squares)) {
      throw new IllegalArgumentException("a vector's components must be finite");
    }
    float scale = squares == 0 ? 0 : (float) (1 / Math.sqrt(squares));
    float[] unit = new float[vector.length];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = vector[i] * scale;
    }
    return unit;
  }

  /** A word or part of a word, as the model split the text. Immutable. */
  public static final class Token {
    private final int start;
    private final int end;
    private final float[] vector;

    private Token(int start, int end, float[] vector) {
      this.start = start;
      this.end = end;
      this.vector = vector;
    }

    /**
     * Returns a token with a copy of a vector, scaled to length one.
     *
     * @throws IllegalArgumentException unless {@code 0 <= start <= end}
     */
    public static Token of(int start, int end, float[] vector) {
      if (start < 0 || end < start) {
        throw new IllegalArgumentException("not a span: " + start + " to " + end);
      }
      return new Token(start, end, normalized(vector));
    }

    /** Returns where the token starts in the text as it was given, in UTF-16 units. */
    public int start() {
      return start;
    }

    /** Returns where it ends, exclusive. A token that only marks the start of a word is empty. */
    public int end() {
      return end;
    }

    /** Returns a copy of the token's vector, of length one. */
    public float[] vector() {
      return vector.clone();
    }
  }
}
