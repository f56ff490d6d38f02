package dev.clir.retrieval.backend;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;

/**
 * A distinct value of the records, such as a tag or a sentence, with its quantised vectors. The
 * arrays are not copied, and must not be changed.
 */
public final class EmbeddedText {
  private final String text;
  private final byte[] vector;
  private final byte[] tokens;

  /** Joins a text to its {@link #vector} and its {@link #tokens}. */
  public EmbeddedText(String text, byte[] vector, byte[] tokens) {
    this.text = text;
    this.vector = vector;
    this.tokens = tokens;
  }

  /** Returns the hash under which a back end stores a text. It is part of the format. */
  public static long key(String text) {
    return Hashing.murmur3_128().hashString(text, StandardCharsets.UTF_8).asLong();
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns the text's vector, in a signed byte for each dimension. Only its direction counts. */
  public byte[] vector() {
    return vector;
  }

  /** Returns the vectors of its tokens, which a back end stores without reading them. */
  public byte[] tokens() {
    return tokens;
  }

  /** Returns this text with the cosine between its vector and another. */
  public Neighbour near(byte[] other) {
    int product = 0;
    int squares = 0;
    int otherSquares = 0;
    for (int i = 0; i < vector.length; i++) {
      product += vector[i] * other[i];
      squares += vector[i] * vector[i];
      otherSquares += other[i] * other[i];
    }
    return new Neighbour(
        this, product == 0 ? 0 : product / Math.sqrt((double) squares * otherSquares));
  }

  /** A text, and the cosine between its vector and the one that was searched for. */
  public record Neighbour(EmbeddedText value, double similarity) {
    /** The most similar first, and ties in an order that no back end decides. */
    public static final Comparator<Neighbour> CLOSEST_FIRST =
        Comparator.comparingDouble(Neighbour::similarity)
            .reversed()
            .thenComparing(neighbour -> neighbour.value.text);
  }
}
