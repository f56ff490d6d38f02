package dev.clir.ner.internal.rules;

import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.LookupKeys;
import dev.clir.ner.internal.rules.RuleWords.Term;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one text, which matches a language's {@link RuleWords} and digits. A method that
 * takes (consumes) something skips the spaces before it, and leaves the cursor where it was if
 * there is no match.
 */
public final class RuleScanner {
  /** What {@link #integer} returns when there is no number. */
  public static final int NONE = -1;

  public final EntityProfile profile;
  public final RuleWords ruleWords;

  /** The folded text, normalised by {@link LookupKeys#of}. */
  public final String text;

  /** The offset of the cursor, which rules reset to backtrack. */
  public int at;

  public RuleScanner(String folded, RuleWords ruleWords) {
    this.text = LookupKeys.of(folded);
    this.profile = ruleWords.profile;
    this.ruleWords = ruleWords;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns whether this is a letter of a script that puts spaces between words. */
  public static boolean isAlphabetic(char c) {
    return c < 0x2000 && c != 'º' && c != 'ª' && Character.isLetter(c);
  }

  /** Returns the character at an offset, or NUL outside the text. */
  public char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : 0;
  }

  /** Returns the offset of the next character that is not a space. */
  public int next() {
    int next = at;
    while (charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  /** Returns whether the cursor is not in the middle of a spaced word or of a run of digits. */
  public boolean atBoundary() {
    return !isAlphanumeric(charAt(at - 1)) || !isAlphanumeric(charAt(at));
  }

  /** Takes the longest term with a role, provided that it ends at a word boundary. */
  public @Nullable Term term(Role role) {
    int start = next();
    for (Term term : ruleWords.terms(role, charAt(start))) {
      int end = start + term.text().length();
      if (text.startsWith(term.text(), start)
          && !(isAlphabetic(charAt(end - 1)) && isAlphabetic(charAt(end)))) {
        at = end;
        return term;
      }
    }
    return null;
  }

  public boolean take(Role role) {
    return term(role) != null;
  }

  public boolean take(char c) {
    int next = next();
    if (charAt(next) != c) {
      return false;
    }
    at = next + 1;
    return true;
  }

  /** Takes a character only if no space comes first. */
  public boolean takeAttached(char c) {
    return charAt(at) == c && take(c);
  }

  /** Returns whether a term with a role comes next, without taking it. */
  public boolean sees(Role role) {
    int from = at;
    boolean seen = take(role);
    at = from;
    return seen;
  }

  /** Returns whether the word before an offset has a role. */
  public boolean follows(Role role, int offset) {
    int end = charAt(offset - 1) == ' ' ? offset - 1 : offset;
    int start = end;
    while (isAlphabetic(charAt(start - 1))) {
      start--;
    }
    return ruleWords.is(role, text.substring(start, end));
  }

  /** Takes a whole run of digits that has a length in the given range. */
  public int integer(int fewest, int most) {
    int start = next();
    int end = start;
    while (end - start <= most && isDigit(charAt(end))) {
      end++;
    }
    if (end - start < fewest || end - start > most) {
      return NONE;
    }
    at = end;
    return Integer.parseInt(text, start, end, 10);
  }

  /** Returns whether the digits just taken continue as a decimal or a group of thousands. */
  public boolean inLongerNumber() {
    char mark = charAt(at);
    if (!isDigit(charAt(at + 1)) || (mark != '.' && mark != ',')) {
      return false;
    }
    int from = at++;
    boolean listOfYears = mark == ',' && integer(4, 4) != NONE;
    at = from;
    return !listOfYears;
  }

  /** Goes back to an offset and returns null, for a rule that has failed. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // null has every type
  public <T> @Nullable T backTo(int offset) {
    at = offset;
    return null;
  }

  private static boolean isAlphanumeric(char c) {
    return isDigit(c) || isAlphabetic(c);
  }
}
