package dev.clir.core;

import java.util.List;

/**
 * A model that turns texts into vectors, so that texts of like meaning lie close together. The
 * module clir-embed implements it and clir-retrieval uses it, and neither needs the other.
 *
 * <p>Implementations are thread-safe and repeatable: a text's embedding does not depend on the
 * other texts that are encoded with it.
 */
public interface TextEncoder {
  /** What a text is for. Some models put a different prompt before each kind. */
  enum Purpose {
    /** A text to search with. */
    QUERY,
    /** A text to be found. */
    DOCUMENT
  }

  /** Returns the model's name, for people to read. */
  String name();

  /**
   * Returns a digest of all that decides the vectors. Those of two encoders can be compared only if
   * their fingerprints are equal.
   */
  String fingerprint();

  /** Returns the number of components in a vector. */
  int dimensions();

  /**
   * Returns an embedding for each text, in order. A text that is too long for the model is cut.
   *
   * @throws InputException if the model cannot be run, with the cause and the remedy
   */
  List<Embedding> encode(List<String> texts, Purpose purpose);
}
