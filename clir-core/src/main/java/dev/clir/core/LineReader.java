package dev.clir.core;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads lines that end in LF, CRLF or CR, and counts them for error messages. Not thread-safe. */
public final class LineReader implements Closeable {
  /** The longest line that is read, in characters. */
  public static final int MAX_LINE_LENGTH = 4_000_000;

  private final String name;
  private final Reader reader;
  private char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long lineNumber;

  LineReader(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /**
   * Returns the next line without its ending, or null after the last.
   *
   * @throws InputException if the line is too long or is not text
   */
  public @Nullable String readLine() throws IOException {
    StringBuilder pending = null;
    while (position < limit || fill()) {
      if (afterCarriageReturn) {
        afterCarriageReturn = false;
        if (buffer[position] == '\n') {
          position++;
          continue;
        }
      }
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      int length = position - start;
      if (pending != null && pending.length() + length > MAX_LINE_LENGTH) {
        lineNumber++;
        throw error(
            "the line is longer than " + MAX_LINE_LENGTH + " characters",
            "check that this is the right file, or break the line");
      }
      if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        lineNumber++;
        return pending == null
            ? new String(buffer, start, length)
            : pending.append(buffer, start, length).toString();
      }
      pending = (pending == null ? new StringBuilder() : pending).append(buffer, start, length);
    }
    if (pending == null) {
      return null;
    }
    lineNumber++;
    return pending.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, reader.read(buffer));
    return limit > 0;
  }

  /**
   * Returns the text ahead without consuming it, so that a format can be detected from its content.
   * Waits until there are {@code length} characters or the text ends.
   */
  public String peek(int length) throws IOException {
    if (buffer.length - position < length) {
      buffer = Arrays.copyOfRange(buffer, position, position + Math.max(length, buffer.length));
      limit -= position;
      position = 0;
    }
    for (int read = 0; read >= 0 && limit - position < length; limit += Math.max(0, read)) {
      read = reader.read(buffer, limit, length - (limit - position));
    }
    return new String(buffer, position, Math.min(length, limit - position));
  }

  /** Returns the unread text, for a parser that does not read by line and counts lines itself. */
  public Reader remainder() {
    return new Reader() {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        if (position == limit && !fill()) {
          return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, target, offset, count);
        position += count;
        return count;
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  /** Returns the name that errors give the text. */
  public String name() {
    return name;
  }

  /**
   * Returns whether more input is available without blocking. A filter flushes its output when
   * there is none.
   */
  public boolean ready() throws IOException {
    return position + (afterCarriageReturn ? 1 : 0) < limit || reader.ready();
  }

  /** Returns the number of the line last read, counted from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** Returns an error at the line last read, for the caller to throw. */
  public InputException error(String problem, String remedy) {
    return InputException.at(name, lineNumber, problem, remedy);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
