package dev.clir.cli.internal;

import dev.clir.core.InputException;
import java.util.ArrayList;
import java.util.List;

/** Splits an option's value into a program and its arguments, without a shell. */
public final class CommandWords {
  private CommandWords() {}

  /** Splits at white space outside single or double quotes. No other character is special. */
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
