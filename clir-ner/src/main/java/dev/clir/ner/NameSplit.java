package dev.clir.ner;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One way to read a name, as parts to transliterate and keywords to translate. Immutable. */
public final class NameSplit {
  /** A part of a name. Immutable. */
  public static final class Part {
    private final String text;
    private final int start;
    private final List<String> english;

    Part(String text, int start, List<String> english) {
      this.text = text;
      this.start = start;
      this.english = english;
    }

    /** Returns the part as written: {@code name.substring(start(), end())}. */
    public String text() {
      return text;
    }

    /** Returns where the part starts in the name, in UTF-16 units. */
    public int start() {
      return start;
    }

    /** Returns where the part ends, exclusive. */
    public int end() {
      return start + text.length();
    }

    /** Returns whether this part is written for its meaning, and not for its sound. */
    public boolean isKeyword() {
      return !english.isEmpty();
    }

    /** Returns a keyword's English forms in lower case, commonest first; otherwise nothing. */
    public List<String> english() {
      return english;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Part that
          && start == that.start
          && text.equals(that.text)
          && english.equals(that.english);
    }

    @Override
    public int hashCode() {
      return Objects.hash(text, start, english);
    }

    /** Returns the text, in square brackets if it is a keyword. */
    @Override
    public String toString() {
      return isKeyword() ? "[" + text + "]" : text;
    }
  }

  private final List<Part> parts;
  private final double probability;

  NameSplit(List<Part> parts, double probability) {
    this.parts = List.copyOf(parts);
    this.probability = probability;
  }

  /** Returns the parts in order. They cover the name except for its dots and spaces. */
  public List<Part> parts() {
    return parts;
  }

  /** Returns this reading's probability among the readings of the same name, from 0 to 1. */
  public double probability() {
    return probability;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NameSplit that
        && parts.equals(that.parts)
        && Double.compare(probability, that.probability) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(parts, probability);
  }

  /** Returns the parts separated by spaces, as in {@code 克萊德 [河]}. */
  @Override
  public String toString() {
    return parts.stream().map(Part::toString).collect(Collectors.joining(" "));
  }
}
