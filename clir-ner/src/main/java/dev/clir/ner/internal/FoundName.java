package dev.clir.ner.internal;

import dev.clir.core.FoldedText;

/**
 * A name that the rules found, before it becomes an entity. Offsets are into the original text.
 *
 * @param guessed whether nothing in the text shows its type, so that it is only the likeliest
 */
public record FoundName(NameType type, int start, int end, boolean guessed) {
  /** The types of entity that are names. */
  public enum NameType {
    PER,
    LOC,
    ORG
  }

  /** Returns the name at a span of the folded text. */
  public static FoundName at(FoldedText text, int start, int end, NameType type, boolean guessed) {
    return new FoundName(type, text.originalStart(start), text.originalEnd(end), guessed);
  }
}
