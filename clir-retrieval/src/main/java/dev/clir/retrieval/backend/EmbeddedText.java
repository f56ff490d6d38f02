package dev.clir.retrieval.backend;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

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

  /** Returns the stored form: the vector, the text's length, the text in UTF-8, and the tokens. */
  public byte[] toBytes() {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    ByteBuffer out =
        ByteBuffer.allocate(vector.length + Integer.BYTES + utf8.length + tokens.length);
    return out.put(vector).putInt(utf8.length).put(utf8).put(tokens).array();
  }

  /** Reads the rest of a buffer, which {@link #toBytes} filled. */
  public static EmbeddedText read(ByteBuffer in, int dimensions) {
    byte[] vector = take(in, dimensions);
    String text = new String(take(in, in.getInt()), StandardCharsets.UTF_8);
    return new EmbeddedText(text, vector, take(in, in.remaining()));
  }

  private static byte[] take(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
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
    return new Neighbour(this, cosine(other, vector, 0));
  }

  /** Returns up to so many of some texts that are closest to a vector, the closest first. */
  public static List<Neighbour> closest(Collection<EmbeddedText> values, byte[] vector, int count) {
    return values.stream()
        .map(value -> value.near(vector))
        .sorted(Neighbour.CLOSEST_FIRST)
        .limit(count)
        .toList();
  }

  /** Returns the cosine between a vector and one that starts at an offset in an array. */
  public static double cosine(byte[] vector, byte[] array, int offset) {
    int product = 0;
    int squares = 0;
    int otherSquares = 0;
    for (int i = 0; i < vector.length; i++) {
      product += vector[i] * array[offset + i];
      squares += vector[i] * vector[i];
      otherSquares += array[offset + i] * array[offset + i];
    }
    return product == 0 ? 0 : product / Math.sqrt((double) squares * otherSquares);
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
