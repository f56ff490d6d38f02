package dev.clir.embed.internal.tokenize;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text in which each char knows the span of the original text that it came from. Immutable. */
final class AlignedText {
  private final String text;
  private final int[] starts;
  private final int[] ends;

  private AlignedText(String text, int[] starts, int[] ends) {
    this.text = text;
    this.starts = starts;
    this.ends = ends;
  }

  static AlignedText of(String original) {
    int length = original.length();
    return new AlignedText(
        original, IntStream.range(0, length).toArray(), IntStream.rangeClosed(1, length).toArray());
  }

  String text() {
    return text;
  }

  int length() {
    return text.length();
  }

  /** Returns the token for the chars from {@code from} to {@code to}, which are at least one. */
  Token token(int id, int from, int to) {
    return new Token(id, starts[from], ends[to - 1]);
  }

  AlignedText slice(int from, int to) {
    return new AlignedText(
        text.substring(from, to),
        Arrays.copyOfRange(starts, from, to),
        Arrays.copyOfRange(ends, from, to));
  }

  /** Replaces each code point. */
  AlignedText map(IntFunction<String> replacement) {
    Rewriter out = new Rewriter();
    for (int at = 0, next; at < length(); at = next) {
      next = text.offsetByCodePoints(at, 1);
      out.replace(at, next, replacement.apply(text.codePointAt(at)));
    }
    return out.finish();
  }

  /** Replaces each match that is not empty. */
  AlignedText replace(Pattern pattern, UnaryOperator<String> replacement) {
    Rewriter out = new Rewriter();
    int done = 0;
    for (Matcher match = pattern.matcher(text); match.find(); ) {
      if (match.end() > match.start()) {
        out.keep(done, match.start());
        out.replace(match.start(), match.end(), replacement.apply(match.group()));
        done = match.end();
      }
    }
    out.keep(done, length());
    return out.finish();
  }

  Rewriter rewriter() {
    return new Rewriter();
  }

  /** Builds a new text from left to right. Its arguments are offsets into the enclosing text. */
  final class Rewriter {
    private final StringBuilder chars = new StringBuilder();
    private final IntStream.Builder newStarts = IntStream.builder();
    private final IntStream.Builder newEnds = IntStream.builder();

    void keep(int from, int to) {
      for (int at = from; at < to; at++) {
        add(text.charAt(at), starts[at], ends[at]);
      }
    }

    void replace(int from, int to, String replacement) {
      for (int i = 0; i < replacement.length(); i++) {
        add(replacement.charAt(i), starts[from], ends[to - 1]);
      }
    }

    /** Adds a char that stands for nothing, just before the char at an offset or at the end. */
    void mark(int before, char marker) {
      int place = before < length() ? starts[before] : ends[before - 1];
      add(marker, place, place);
    }

    private void add(char c, int start, int end) {
      chars.append(c);
      newStarts.add(start);
      newEnds.add(end);
    }

    AlignedText finish() {
      return new AlignedText(
          chars.toString(), newStarts.build().toArray(), newEnds.build().toArray());
    }
  }
}
