package dev.clir.core.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running package manager, such as npm or Maven, that downloads into a folder. */
public final class DownloadProcess {
  private final Process process;
  private final Path log;

  /**
   * Starts a command in a folder, with all its output going to a log file.
   *
   * @throws IOException if the program cannot be run
   */
  public DownloadProcess(List<String> command, Path folder, Path log) throws IOException {
    this.log = log;
    this.process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /**
   * Returns whether the process ended in time. If it did not, it is killed.
   *
   * @param interrupted the message to throw if this thread is interrupted
   */
  public boolean await(long minutes, String interrupted) throws IOException {
    try {
      process.getOutputStream().close();
      return process.waitFor(minutes, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(interrupted);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns whether the process, which must have ended, reported success. */
  public boolean succeeded() {
    return process.exitValue() == 0;
  }

  /** Returns the lines that it printed, from the first that is not blank. */
  public List<String> output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip().lines().toList();
  }
}
