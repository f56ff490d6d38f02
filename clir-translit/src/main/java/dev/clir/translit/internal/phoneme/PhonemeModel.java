package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import java.nio.ByteBuffer;

/** The learned similarities of phonemes, and the filter's expansions. Immutable. */
public final class PhonemeModel {
  /** The size of the stored form. */
  public static final int BYTES = 2 * SIZE * SIZE * Float.BYTES;

  final float[] scores = new float[SIZE * SIZE];
  final float[] expansions = new float[SIZE * SIZE];

  /** Reads a stored model. */
  public PhonemeModel(ByteBuffer stored) {
    stored.asFloatBuffer().get(scores).get(expansions);
  }

  static ByteBuffer pack(float[] scores, float[] expansions) {
    ByteBuffer out = ByteBuffer.allocate(BYTES);
    out.asFloatBuffer().put(scores).put(expansions);
    return out;
  }
}
