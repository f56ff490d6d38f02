package dev.clir.retrieval.internal.meaning;

import dev.clir.core.Embedding;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.VectorHeader;

/** Turns a model's vectors into those that an index stores. */
public final class Quantizer {
  private final VectorHeader header;

  private Quantizer(VectorHeader header) {
    this.header = header;
  }

  public static Quantizer calibrate(TextEncoder encoder) {
    return new Quantizer(
        new VectorHeader(encoder.name(), encoder.fingerprint(), encoder.dimensions(), ""));
  }

  public static Quantizer of(VectorHeader header) {
    return new Quantizer(header);
  }

  public VectorHeader header() {
    return header;
  }

  public EmbeddedText quantize(String text, Embedding embedding) {
    float[] vector = embedding.vector();
    float max = Float.MIN_NORMAL;
    for (float component : vector) {
      max = Math.max(max, Math.abs(component));
    }
    byte[] bytes = new byte[vector.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.round(vector[i] / max * Byte.MAX_VALUE);
    }
    return new EmbeddedText(text, bytes, new byte[0]);
  }
}
