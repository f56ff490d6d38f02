package dev.clir.embed.internal.onnx;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import dev.clir.core.InputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads ONNX Runtime's native libraries once, with its telemetry off. Thread-safe. */
public final class NativeRuntime {
  private static @Nullable OrtEnvironment environment;

  /** Kept because a class that has failed to initialise does not say why a second time. */
  private static @Nullable String failure;

  private NativeRuntime() {}

  /**
   * Starts to load the libraries in the background, since unpacking them takes about as long as the
   * rest of a cold start. A failure is reported when they are needed.
   */
  public static void preload() {
    new Thread(NativeRuntime::load, "clir-onnxruntime-loader").start();
  }

  /**
   * Loads the libraries now, so that a long download can fail before it starts.
   *
   * @throws InputException if they cannot be loaded
   */
  public static void require() {
    environment();
  }

  static synchronized OrtEnvironment environment() {
    load();
    if (failure != null) {
      throw unavailable(failure);
    }
    return Objects.requireNonNull(environment);
  }

  private static synchronized void load() {
    if (environment == null && failure == null) {
      try {
        environment =
            OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL, "clir");
        environment.setTelemetry(false);
      } catch (OrtException | LinkageError | RuntimeException e) {
        failure = rootMessage(e);
      }
    }
  }

  private static String rootMessage(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage());
  }

  private static InputException unavailable(String reason) {
    String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    return InputException.of(
        "ONNX Runtime's native libraries cannot be loaded on " + platform + " (" + reason + ")",
        "check that programs may run in java.io.tmpdir, or name a folder that has them with"
            + " -Donnxruntime.native.path; docs/embedding.md lists the platforms");
  }
}
