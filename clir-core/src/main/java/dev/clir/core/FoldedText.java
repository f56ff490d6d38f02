package dev.clir.core;

import dev.clir.core.support.HanTable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;

/**
 * Text whose script variants are normalised (folded), with a mapping back to the original's
 * offsets.
 *
 * <p>Full-width and half-width forms, ligatures and unusual spaces become their plain forms,
 * decomposed accents are composed, and invisible formatting characters are dropped. In Chinese,
 * Traditional characters also become Simplified. Case and accents are kept. The result is a key for
 * matching, not a translation: 著名 folds to 着名 in both scripts. Folding twice changes nothing.
 *
 * <p>Immutable. Any string is valid, one with unpaired surrogates included.
 */
public final class FoldedText {
  private final String original;
  private final String text;

  /** For each folded char, the range of the original that it came from. */
  private final int[] starts;

  private final int[] ends;

  private FoldedText(String original, String text, int[] starts, int[] ends) {
    this.original = original;
    this.text = text;
    this.starts = starts;
    this.ends = ends;
  }

  /** Returns the folded form alone. */
  public static String fold(String text, Language language) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return of(text, language).text;
      }
    }
    return text;
  }

  /** Folds text, keeping its offsets. */
  public static FoldedText of(String original, Language language) {
    boolean simplify = language.simplifiesHan;
    int length = original.length();
    StringBuilder folded = new StringBuilder(length);
    int[] starts = new int[length];
    int[] ends = new int[length];
    for (int start = 0, end; start < length; start = end) {
      end = clusterEnd(original, start);
      int from = folded.length();
      char first = original.charAt(start);
      if (end == start + 1 && (first < 0x80 || isUnifiedHan(first))) {
        folded.appendCodePoint(simplify && first >= 0x80 ? HanTable.fold(first) : first);
      } else {
        foldCluster(original.substring(start, end), simplify, folded);
      }
      if (folded.length() > starts.length) {
        starts = Arrays.copyOf(starts, 2 * folded.length());
        ends = Arrays.copyOf(ends, starts.length);
      }
      for (int i = from; i < folded.length(); i++) {
        starts[i] = start;
        ends[i] = end;
      }
    }
    return new FoldedText(original, folded.toString(), starts, ends);
  }

  /** Returns the folded text. */
  public String text() {
    return text;
  }

  /** Returns the text as it was written. */
  public String original() {
    return original;
  }

  /** Returns where a span that starts at this offset of the folded text starts in the original. */
  public int originalStart(int start) {
    Objects.checkIndex(start, text.length() + 1);
    return start == text.length() ? original.length() : starts[start];
  }

  /**
   * Returns where a span that ends at this offset of the folded text ends in the original. A span
   * that holds part of one original character's folding ("f" of "ﬁ") includes the whole character.
   */
  public int originalEnd(int end) {
    Objects.checkIndex(end, text.length() + 1);
    return end == 0 ? 0 : ends[end - 1];
  }

  /** Returns the end of the character at {@code start} and of the marks that attach to it. */
  private static int clusterEnd(String text, int start) {
    int end = start + Character.charCount(text.codePointAt(start));
    while (end < text.length()) {
      int next = text.codePointAt(end);
      if (next < 0xAD || isUnifiedHan(next) || !(isMark(next) || isInvisible(next))) {
        break;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  private static void foldCluster(String cluster, boolean simplify, StringBuilder out) {
    StringBuilder plain = new StringBuilder();
    for (int c : cluster.codePoints().toArray()) {
      if (isCompatibilityForm(c)) {
        plain.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
      } else if (!isInvisible(c)) {
        plain.appendCodePoint(c);
      }
    }
    Normalizer.normalize(plain, Normalizer.Form.NFC)
        .codePoints()
        .forEach(c -> out.appendCodePoint(simplify ? HanTable.fold(c) : c));
  }

  private static boolean isUnifiedHan(int c) {
    return c >= 0x4E00 && c <= 0x9FFF;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == 0xFF9E // the half-width voicing marks are letters to Unicode
        || c == 0xFF9F
        || (c >= 0x1161 && c <= 0x11C2); // Hangul vowels and finals compose with what precedes
  }

  /** Soft hyphen, zero-width space, direction marks, word joiner, BOM and variation selectors. */
  private static boolean isInvisible(int c) {
    return c == 0xAD
        || c == 0x200B
        || c == 0x200E
        || c == 0x200F
        || c == 0x2060
        || c == 0xFEFF
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF);
  }

  /** NFKC as a whole goes too far: it would make "6½" into "61⁄2" and "10²" into "102". */
  private static boolean isCompatibilityForm(int c) {
    return (c >= 0xFF00 && c <= 0xFFEF) // full and half widths
        || (c >= 0xFE50 && c <= 0xFE6F) // small punctuation
        || (c >= 0xFB00 && c <= 0xFB06) // Latin ligatures
        || (c >= 0x2F00 && c <= 0x2FDF) // Kangxi radicals, which PDFs give for characters
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  @Override
  public String toString() {
    return text;
  }
}
