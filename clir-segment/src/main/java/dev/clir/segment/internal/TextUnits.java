package dev.clir.segment.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import org.jspecify.annotations.Nullable;

/**
 * A text as a sequence of indivisible units, which an engine may join into tokens: a Chinese
 * character, a Latin word, a number, an emoji. White space belongs to no unit. Each unit has
 * offsets in both the original and the folded text, so an engine that builds tokens from units
 * keeps the contract of {@code Segmenter} on any string. Immutable.
 */
public final class TextUnits {
  /** What a unit is made of. */
  public enum Kind {
    /** One Han character. */
    HAN,
    /** One kana. */
    KANA,
    /** Letters of a script that is written with spaces, and any digits among them. */
    LETTERS,
    /** Digits, and their decimal and thousands separators. */
    DIGITS,
    /** A punctuation mark, symbol or emoji. */
    SYMBOL
  }

  private static final char ZERO_WIDTH_JOINER = 0x200D;

  /** Maps offsets to the original text; null if folding changed no offset. */
  private final @Nullable FoldedText source;

  private final String original;
  private final String folded;
  private final int[] foldedStarts;
  private final int[] foldedEnds;
  private final Kind[] kinds;
  private int count;

  private TextUnits(String text, Language language, boolean wholeWords) {
    String quick = QuickFolding.fold(text, language);
    original = text;
    if (quick != null) {
      source = null;
      folded = quick;
    } else {
      source = FoldedText.of(text, language);
      folded = source.text();
    }
    foldedStarts = new int[folded.length()];
    foldedEnds = new int[folded.length()];
    kinds = new Kind[folded.length()];
    for (int start = 0, end; start < folded.length(); start = end) {
      end = characterEnd(start);
      if (!isSpace(folded.charAt(start))) {
        add(start, end, kindOf(folded.codePointAt(start)), wholeWords);
      } else if (end > start + 1) {
        add(start + 1, end, Kind.SYMBOL, wholeWords); // A mark that sits on a space.
      }
    }
  }

  /** Returns the units of a text, with words of spaced scripts and numbers kept whole. */
  public static TextUnits of(String text, Language language) {
    return new TextUnits(text, language, true);
  }

  /** Returns a unit for each character, with the marks that attach to it. */
  public static TextUnits characters(String text, Language language) {
    return new TextUnits(text, language, false);
  }

  /** Returns whether a character is white space, no-break spaces included. */
  public static boolean isSpace(char c) {
    return c <= 0x3000 && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85);
  }

  /** Returns the number of units. */
  public int count() {
    return count;
  }

  /** Returns the text as it was written. */
  public String original() {
    return original;
  }

  /** Returns the whole folded text. */
  public String folded() {
    return folded;
  }

  /** Returns the folded text of the units from {@code from} up to {@code to}. */
  public String folded(int from, int to) {
    return folded.substring(foldedStarts[from], foldedEnds[to - 1]);
  }

  /** Returns what a unit is made of. */
  public Kind kind(int unit) {
    return kinds[unit];
  }

  /** Returns where a unit starts in the original text. */
  public int start(int unit) {
    if (source == null) {
      return foldedStarts[unit];
    }
    int start = source.originalStart(foldedStarts[unit]);
    return isSpace(original.charAt(start)) ? start + 1 : start;
  }

  /** Returns where a unit ends in the original text. */
  public int end(int unit) {
    return source == null ? foldedEnds[unit] : source.originalEnd(foldedEnds[unit]);
  }

  /** Returns where a unit starts in the folded text. */
  public int foldedStart(int unit) {
    return foldedStarts[unit];
  }

  /** Returns where a unit ends in the folded text. */
  public int foldedEnd(int unit) {
    return foldedEnds[unit];
  }

  /** Returns whether a unit touches the one before it, so that a token may hold both. */
  public boolean touchesPrevious(int unit) {
    return unit > 0 && unit < count && foldedStarts[unit] == foldedEnds[unit - 1];
  }

  /**
   * Returns {@code to} such that the units from {@code from} up to it touch and end at an offset of
   * the folded text, or -1 if the offset is inside a unit or beyond white space.
   */
  public int spanEndingAt(int from, int foldedEnd) {
    int unit = from;
    while (foldedEnds[unit] < foldedEnd && touchesPrevious(unit + 1)) {
      unit++;
    }
    return foldedEnds[unit] == foldedEnd ? unit + 1 : -1;
  }

  /** Returns the folded offset at which one original character and its combining marks end. */
  private int characterEnd(int start) {
    if (source == null) {
      return start + 1;
    }
    int origin = source.originalStart(start);
    int end = start + 1;
    while (end < folded.length() && source.originalStart(end) == origin) {
      end++;
    }
    return end;
  }

  private void add(int start, int end, Kind kind, boolean wholeWords) {
    foldedStarts[count] = start;
    foldedEnds[count] = end;
    kinds[count++] = kind;
    int last = count - 1;
    if (kind == Kind.HAN || !touchesPrevious(last)) {
      return;
    }
    if (kind == Kind.SYMBOL) {
      if (extendsSymbol(last)) {
        join(last - 1, kind(last - 1));
      }
    } else if (wholeWords && isAlphanumeric(last)) {
      if (isAlphanumeric(last - 1)) {
        join(last - 1, kind == kind(last - 1) ? kind : Kind.LETTERS);
      } else if (touchesPrevious(last - 1) && isInsideWord(last - 1)) {
        join(last - 2, kind(last - 2));
      }
    }
  }

  /** Merges {@code first} and all later units into one. */
  private void join(int first, Kind kind) {
    foldedEnds[first] = foldedEnds[count - 1];
    kinds[first] = kind;
    count = first + 1;
  }

  private boolean isAlphanumeric(int unit) {
    return kind(unit) == Kind.LETTERS || kind(unit) == Kind.DIGITS;
  }

  /** Emoji sequences (UTS 51): joiners, skin tones, tags, and the second letter of a flag. */
  private boolean extendsSymbol(int unit) {
    int start = foldedStarts[unit];
    int c = folded.codePointAt(start);
    int before = folded.codePointBefore(start);
    if (c == ZERO_WIDTH_JOINER || c == 0x200C) {
      return true;
    }
    return kind(unit - 1) == Kind.SYMBOL
        && (before == ZERO_WIDTH_JOINER
            || (c >= 0x1F3FB && c <= 0x1F3FF)
            || (c >= 0xE0020 && c <= 0xE007F)
            || (isFlagLetter(c) && isFlagLetter(before) && start - foldedStarts[unit - 1] == 2));
  }

  private static boolean isFlagLetter(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  /** The separators in 3.14, 1,000 and O'Brien. A full-width comma always ends a clause. */
  private boolean isInsideWord(int unit) {
    char c = folded.charAt(foldedStarts[unit]);
    if (c == '.' || (c == ',' && original.charAt(start(unit)) == ',')) {
      return kind(unit - 1) == Kind.DIGITS && kind(unit + 1) == Kind.DIGITS;
    }
    return (c == '\'' || c == '’')
        && kind(unit - 1) == Kind.LETTERS
        && kind(unit + 1) == Kind.LETTERS;
  }

  private static Kind kindOf(int c) {
    if (c >= 0x4E00 && c <= 0x9FFF) {
      return Kind.HAN;
    } else if (Character.isDigit(c)) {
      return Kind.DIGITS;
    } else if (Character.isIdeographic(c) || c == '々' || (c >= 0x20000 && c <= 0x3FFFD)) {
      return Kind.HAN; // Planes 2 and 3 also hold characters that are newer than the JDK.
    } else if (!Character.isLetter(c)) {
      int type = Character.getType(c);
      boolean numeric = type == Character.OTHER_NUMBER || type == Character.LETTER_NUMBER;
      return numeric ? Kind.DIGITS : Kind.SYMBOL;
    }
    return (c >= 0x3040 && c <= 0x30FF) || (c >= 0x31F0 && c <= 0x31FF) ? Kind.KANA : Kind.LETTERS;
  }
}
