package dev.clir.ner.internal.finder;

import dev.clir.core.support.Scripts;
import dev.clir.ner.internal.LookupKeys;
import java.util.Arrays;

/**
 * The name finder's input: folded text reduced to one symbol, a char, for each Chinese character,
 * Latin word, number and mark, and none for white space.
 *
 * @param starts where each symbol starts in the folded text; likewise {@code ends}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too hot to box
record SymbolText(String text, int[] starts, int[] ends) {
  static final char DOT = '·';

  private static final char RARE_HAN = '\u3400';
  private static final char OTHER = '※';

  static SymbolText of(String folded) {
    StringBuilder text = new StringBuilder();
    int[] starts = new int[folded.length()];
    int[] ends = new int[folded.length()];
    for (int start = 0, end; start < folded.length(); start = end) {
      int c = folded.codePointAt(start);
      end = start + Character.charCount(c);
      if (Character.isWhitespace(c)) {
        continue;
      }
      boolean word = isLatin(c);
      while (end < folded.length()
          && (word ? isLatin(folded.charAt(end)) : isDigit(c) && isDigit(folded.charAt(end)))) {
        end++;
      }
      starts[text.length()] = start;
      ends[text.length()] = end;
      text.append(symbol(folded, c, start, end));
    }
    return new SymbolText(
        text.toString(), Arrays.copyOf(starts, text.length()), Arrays.copyOf(ends, text.length()));
  }

  int count() {
    return text.length();
  }

  SymbolText slice(int from, int to) {
    return new SymbolText(
        text.substring(from, to),
        Arrays.copyOfRange(starts, from, to),
        Arrays.copyOfRange(ends, from, to));
  }

  /** Returns whether a name may start or end with a symbol. */
  boolean mayBeEdge(int index) {
    return Character.isLetterOrDigit(text.charAt(index));
  }

  /** Returns whether one name may contain both a symbol and the next. */
  boolean joinsNext(int index) {
    char c = text.charAt(index);
    char next = text.charAt(index + 1);
    boolean spaced = ends[index] < starts[index + 1];
    return (mayBeEdge(index) || c == DOT || c == '-')
        && (mayBeEdge(index + 1) || next == DOT || next == '-')
        && !(spaced && LookupKeys.isHan(c) && LookupKeys.isHan(next));
  }

  private static char symbol(String folded, int c, int start, int end) {
    if (isLatin(c)) {
      boolean capitals = Character.isUpperCase(folded.charAt(end - 1));
      return !Character.isUpperCase(c) ? 'a' : end - start == 1 ? 'I' : capitals ? 'U' : 'A';
    } else if (isDigit(c)) {
      return end - start == 4 ? '4' : '0';
    } else if (c > Character.MAX_VALUE || Character.isSurrogate((char) c)) {
      return Character.isIdeographic(c) ? RARE_HAN : OTHER;
    } else if (c == '.') {
      boolean inName =
          start > 0
              && end < folded.length()
              && Character.isLetter(folded.charAt(start - 1))
              && Character.isLetter(folded.charAt(end));
      return inName ? DOT : '。';
    }
    return Scripts.isNameDot(c) ? DOT : "「『“」』”".indexOf(c) >= 0 ? '"' : c < ' ' ? OTHER : (char) c;
  }

  private static boolean isLatin(int c) {
    return c < 0x2000 && Character.isLetter(c);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
