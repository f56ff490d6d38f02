package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import java.util.List;

/** Finds the words of a language that is written in Han characters by how they sound. */
public interface Pronunciations {
  /** Gives each language's, and opens it when it is first asked for. */
  interface Source {
    Pronunciations of(Language language);
  }

  /** For a language that is typed as it is written. */
  Pronunciations NONE = typed -> List.of();

  /** Returns what may have been meant by a romanisation or a misspelling, the likeliest first. */
  List<String> words(String typed);

  /** Returns the ways in which English may write a person's name. */
  default List<String> personalNames(String name) {
    return List.of();
  }
}
