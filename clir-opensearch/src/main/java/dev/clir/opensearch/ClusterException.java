package dev.clir.opensearch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A cluster could not be reached, or did not do what was asked. The message says where, what and
 * what to do, holds no secret, and is fit to be shown as it is.
 */
public final class ClusterException extends IOException {
  private static final long serialVersionUID = 1;

  /** The HTTP status, or 0 if there was no answer. */
  private final int status;

  private final boolean passing;

  ClusterException(String message) {
    this(message, 0, false, null);
  }

  ClusterException(String message, int status, boolean passing, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.passing = passing;
  }

  int status() {
    return status;
  }

  /** Returns whether the same request may succeed later. */
  boolean isPassing() {
    return passing;
  }

  boolean mentions(String text) {
    return String.valueOf(getMessage()).contains(text);
  }
}
