package dev.clir.opensearch;

import dev.clir.core.InputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An error in reaching a cluster, or one that it returned. The message says where, what and what to
 * do, contains no credentials, and can be shown as it is.
 */
public final class ClusterException extends IOException {
  private static final long serialVersionUID = 1;

  /** The HTTP status, or 0 if there was no response. */
  private final int status;

  private final boolean isTransient;

  ClusterException(String message) {
    this(message, 0, false, null);
  }

  ClusterException(String message, int status, boolean isTransient, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.isTransient = isTransient;
  }

  int status() {
    return status;
  }

  /** Returns whether the same request may succeed later. */
  boolean isTransient() {
    return isTransient;
  }

  boolean isIndexNotFound() {
    return mentions("index_not_found_exception");
  }

  /** Returns whether the index that was to be created is there already. */
  boolean isAlreadyExists() {
    return mentions("resource_already_exists_exception");
  }

  /** Returns the same message as an error that leaves the rest of the index usable. */
  InputException toInputException() {
    String message = String.valueOf(getMessage());
    int remedy = message.lastIndexOf("; ");
    return InputException.of(message.substring(0, remedy), message.substring(remedy + 2))
        .causedBy(this);
  }

  boolean mentions(String text) {
    return String.valueOf(getMessage()).contains(text);
  }
}
