package dev.clir.core.support;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    addLowerCaseProxies(builder.environment());
    this.process = builder.start();
  }

  /** Returns a program's file in the first folder of a PATH that has it. */
  public static Optional<Path> find(String program, String path) {
    return find(program, path, File.separatorChar == '\\');
  }

  /** On Windows, npm and Maven have a shell script under the bare name, which cannot be started. */
  static Optional<Path> find(String program, String path, boolean windows) {
    List<String> suffixes = windows ? List.of(".exe", ".cmd", ".bat") : List.of("");
    for (String folder : path.split(windows ? ";" : ":", -1)) {
      for (String suffix : suffixes) {
        File file = new File(windows ? folder.replace("\"", "") : folder, program + suffix);
        if (!folder.isEmpty() && file.isAbsolute() && file.isFile() && file.canExecute()) {
          return Optional.of(file.toPath());
        }
      }
    }
    return Optional.empty();
  }

  /** Copies HTTP_PROXY and its kin to their lower-case names, which are all that apt reads. */
  static void addLowerCaseProxies(Map<String, String> environment) {
    for (String name : ProxySettings.VARIABLES) {
      String value = ProxySettings.value(environment, name);
      if (!value.isEmpty()) {
        environment.putIfAbsent(name, value);
      }
    }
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
      // A launcher such as npm.cmd leaves the work to a child.
      List<ProcessHandle> children = process.isAlive() ? process.descendants().toList() : List.of();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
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
