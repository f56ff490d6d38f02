package dev.clir.core;

/**
 * A listener for the progress of long-running work. Calls may come from any thread, one at a time.
 */
@FunctionalInterface
public interface Progress {
  /** Ignores everything. */
  Progress NONE = (task, done, total) -> {};

  /**
   * Reports a step.
   *
   * @param task a few words for the current work, such as "Indexing"
   * @param total the amount of work, in the same unit as {@code done}, or -1 if it is not known
   */
  void update(String task, long done, long total);

  /** Reports something that the user should know and that does not stop the work. */
  default void warn(String message) {}
}
