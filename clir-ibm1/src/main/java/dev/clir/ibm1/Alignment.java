package dev.clir.ibm1;

import java.util.List;

/**
 * A sentence pair and the links between its words. Immutable.
 *
 * @param foreign the foreign words
 * @param english the English words
 * @param links in order of foreign position, then of English position
 */
public record Alignment(List<String> foreign, List<String> english, List<Link> links) {
  /** A foreign word's position and its translation's, counted from 0. */
  public record Link(int foreign, int english) {}

  /** Copies the lists. */
  public Alignment {
    foreign = List.copyOf(foreign);
    english = List.copyOf(english);
    links = List.copyOf(links);
  }

  /** Returns the links as other aligners print them: {@code 0-0 1-2 2-1}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Link link : links) {
      text.append(text.isEmpty() ? "" : " ").append(link.foreign).append('-').append(link.english);
    }
    return text.toString();
  }
}
