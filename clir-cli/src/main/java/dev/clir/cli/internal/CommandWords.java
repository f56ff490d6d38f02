package dev.clir.cli.internal;

import dev.clir.core.InputException;
import java.util.ArrayList;
import java.util.List;

/** Cuts an option's value into a program and its arguments. No shell is involved. */
public final class CommandWords {
  private CommandWords() {}

  /** Spaces part the words, except within single or double quotes. Nothing else is special. */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    if (word != null) {
      words.add(word.toString());
    }
    if (quote != 0 || words.isEmpty()) {
      throw InputException.of(
          "cannot read the command '" + command + "'", "name a program, and close every quote");
    }
    return words;
  }
}
