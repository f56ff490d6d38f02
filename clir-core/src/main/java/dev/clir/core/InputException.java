package dev.clir.core;

import org.jspecify.annotations.Nullable;

/**
 * An error in input that the user can correct: a malformed row, a missing file, a damaged model.
 * The message says where, what and what to do, and can be shown as it is:
 *
 * <pre>captions.csv:212: expected 6 columns, found 7; quote values that contain commas</pre>
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns an error that belongs to no file, such as an over-long query. */
  public static InputException of(String problem, String remedy) {
    return new InputException(problem + "; " + remedy, null);
  }

  /** Returns an error about a whole file or folder. */
  public static InputException in(String source, String problem, String remedy) {
    return of(source + ": " + problem, remedy);
  }

  /** Returns an error at a line, counted from 1. */
  public static InputException at(String source, long line, String problem, String remedy) {
    return in(source + ":" + line, problem, remedy);
  }

  /** Returns the same error with the exception that led to it. */
  public InputException causedBy(Throwable cause) {
    return new InputException(String.valueOf(getMessage()), cause);
  }
}
