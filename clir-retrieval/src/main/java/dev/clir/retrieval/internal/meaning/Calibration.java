package dev.clir.retrieval.internal.meaning;

import dev.clir.core.Embedding;
import dev.clir.core.TextEncoder;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.retrieval.backend.VectorHeader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;

/**
 * What is measured of a model before an index is embedded, so that its cosines can be read alike
 * whichever model it is. The index keeps it. Immutable.
 *
 * <p>A model gives a word that it does not know a vector all the same, and all such words lie close
 * together: gibberish has a cosine of .9 with the name of a Welsh hill. So no threshold on cosines
 * tells a match from nonsense, and a text is also compared with the centroids of {@link Gibberish}.
 */
public final class Calibration {
  private static final int TEXTS_PER_KIND = 16;

  /**
   * Texts that have nothing in common, so that their mean is what all of a model's vectors have.
   */
  private static final List<String> UNRELATED =
      List.of(
          ("a red tractor in a field|two sisters at the piano|harbour|the minister signs a treaty"
                  + "|snow on a mountain pass|bread and cheese|an engine is repaired|grief"
                  + "|a child asleep|lions hunting at night|cathedral|shares fell on Monday"
                  + "|a woman's silk dress|runners cross the finish line|letter|a forest fire"
                  + "|abstract shapes in blue|a doctor examines a patient|tulips|a crowded station"
                  + "|the moon through a telescope|soldiers|a fish swims|an empty classroom")
              .split("\\|", -1));

  /**
   * Where unrelated texts have a higher cosine than this, as with E5, vectors are centred. For any
   * other model, the error in so rough a mean would do more harm.
   */
  private static final float MAX_UNRELATED_COSINE = 0.4f;

  private final float[] centre;
  private final List<float[]> gibberish;

  /** Takes the length of the centre, its direction, and the centroids of gibberish. */
  private Calibration(ByteBuffer in, int dimensions) {
    float length = in.getFloat();
    centre = Vectors.add(new float[dimensions], length, direction(in, dimensions));
    gibberish = new ArrayList<>();
    while (in.hasRemaining()) {
      gibberish.add(direction(in, dimensions));
    }
  }

  private static float[] direction(ByteBuffer in, int dimensions) {
    byte[] bytes = new byte[dimensions];
    in.get(bytes);
    return Vectors.fromBytes(bytes);
  }

  /** Runs a model on a few hundred short texts, and returns the header of its vectors. */
  public static VectorHeader measure(TextEncoder encoder) {
    float[] mean = mean(UNRELATED, encoder);
    float cosine = Vectors.dot(mean, mean);
    float centring = cosine > MAX_UNRELATED_COSINE ? 1 : 0;
    List<List<String>> kinds = Gibberish.byKind(TEXTS_PER_KIND, new Random(1));
    ByteBuffer out = ByteBuffer.allocate(Float.BYTES + (1 + kinds.size()) * mean.length);
    out.putFloat(centring * (float) Math.sqrt(cosine)).put(Vectors.toBytes(mean));
    for (List<String> texts : kinds) {
      out.put(Vectors.toBytes(Vectors.add(mean(texts, encoder), -centring, mean)));
    }
    return new VectorHeader(
        encoder.name(),
        encoder.fingerprint(),
        encoder.dimensions(),
        Base64.getEncoder().encodeToString(out.array()));
  }

  private static float[] mean(List<String> texts, TextEncoder encoder) {
    float[] mean = new float[encoder.dimensions()];
    for (Embedding embedding : encoder.encode(texts, Purpose.QUERY)) {
      Vectors.add(mean, 1f / texts.size(), embedding.vector());
    }
    return mean;
  }

  /** Returns the calibration that {@link #measure} put into a header. */
  public static Calibration of(VectorHeader header) {
    return new Calibration(
        ByteBuffer.wrap(Base64.getDecoder().decode(header.calibration())), header.dimensions());
  }

  /** Returns what the model made of a text, as search compares it. */
  Encoded encoded(String text, Embedding embedding) {
    float[] vector = centred(embedding.vector());
    List<float[]> tokens = embedding.tokens().stream().map(t -> centred(t.vector())).toList();
    float nonsense = 0;
    for (float[] centroid : gibberish) {
      nonsense = Math.max(nonsense, Vectors.dot(vector, centroid));
    }
    // A token that only repeats the whole text, as a comma does, has nothing of its own to find.
    float[] weights = new float[tokens.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 - Vectors.dot(tokens.get(i), vector);
    }
    return new Encoded(text, vector, TokenCodes.of(tokens, vector.length), weights, nonsense);
  }

  private float[] centred(float[] vector) {
    return Vectors.normalize(Vectors.add(vector, -1, centre));
  }
}
