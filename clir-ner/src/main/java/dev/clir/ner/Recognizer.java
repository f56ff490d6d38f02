package dev.clir.ner;

import java.util.List;

/** Finds entities in text. Implementations are thread-safe and keep nothing between calls. */
@FunctionalInterface
public interface Recognizer {
  /**
   * Returns the entities in order. They do not overlap, and never split a surrogate pair. Any
   * string is valid.
   */
  List<Entity> recognize(String text);
}
