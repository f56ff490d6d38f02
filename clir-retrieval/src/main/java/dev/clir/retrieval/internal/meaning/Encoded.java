package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.EnglishAnalysis;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query or a record's value with its calibrated vectors. The arrays must not be changed. */
final class Encoded {
  /** Keeps a text of one token, which is the same as its whole, from weighing nothing. */
  private static final float MIN_WEIGHT = 0.01f;

  private static final float[] NO_WEIGHTS = {};

  final String text;

  /** Of length one. */
  final float[] vector;

  final TokenCodes tokens;

  /** The highest cosine with a kind of gibberish, and at least 0. */
  final float nonsense;

  /** How much each token counts. A stored value has none, and its tokens count alike. */
  private final float[] weights;

  /** Threads may race to make this, and all make the same immutable list. */
  private @Nullable List<String> terms;

  Encoded(String text, float[] vector, TokenCodes tokens, float[] weights, float nonsense) {
    this.text = text;
    this.vector = vector;
    this.tokens = tokens;
    this.weights = weights;
    this.nonsense = nonsense;
  }

  /** Reads what {@link #toStored} wrote. */
  static Encoded of(EmbeddedText stored) {
    ByteBuffer in = ByteBuffer.wrap(stored.tokens());
    float nonsense = in.get() / (float) Byte.MAX_VALUE;
    TokenCodes tokens = TokenCodes.read(in, stored.vector().length);
    return new Encoded(
        stored.text(), Vectors.fromBytes(stored.vector()), tokens, NO_WEIGHTS, nonsense);
  }

  EmbeddedText toStored() {
    ByteBuffer out = ByteBuffer.allocate(1 + tokens.bytes());
    tokens.write(out.put((byte) Math.round(nonsense * Byte.MAX_VALUE)));
    return new EmbeddedText(text, Vectors.toBytes(vector), out.array());
  }

  /** Returns the text's terms. The analysis is that of its one index. */
  List<String> terms(EnglishAnalysis english) {
    List<String> known = terms;
    if (known == null) {
      known = english.terms(text);
      terms = known;
    }
    return known;
  }

  float cosine(Encoded other) {
    return Vectors.dot(vector, other.vector);
  }

  /** Returns the mean cosine of this text's tokens with their closest in another. */
  float tokenMatch(Encoded value) {
    return weightedMean(tokens.closestIn(value.tokens));
  }

  /** Returns the mean of a number for each of this text's tokens. */
  float weightedMean(float[] byToken) {
    float sum = 0;
    float total = Float.MIN_NORMAL;
    for (int i = 0; i < byToken.length; i++) {
      float weight = MIN_WEIGHT + (i < weights.length ? weights[i] : 0);
      sum += weight * byToken[i];
      total += weight;
    }
    return sum / total;
  }

  /** Returns an upper estimate of the memory that this takes, for a cache. */
  long bytes() {
    return 160
        + 2 * BoundedCache.bytes(text)
        + 4L * vector.length
        + tokens.bytes()
        + 8L * tokens.size();
  }
}
