package dev.clir.retrieval.backend;

import dev.clir.core.InputException;
import dev.clir.core.format.StoredFormat;
import java.util.Map;
import java.util.Optional;

/**
 * What an index records about its vectors, on either back end.
 *
 * @param model the name of the model that made them
 * @param fingerprint its {@link dev.clir.core.TextEncoder#fingerprint}
 * @param calibration what was measured of the model, which a back end stores without reading it
 */
public record VectorHeader(String model, String fingerprint, int dimensions, String calibration) {
  /**
   * The version of the vectors' format, which is independent of the {@link IndexFormat}. It covers
   * how records are cut into values, and how vectors are calibrated and quantised.
   */
  public static final int VERSION = 1;

  private static final String FORMAT = "clir.vectors.format";
  private static final String MODEL = "clir.vectors.model";
  private static final String FINGERPRINT = "clir.vectors.fingerprint";
  private static final String DIMENSIONS = "clir.vectors.dimensions";
  private static final String CALIBRATION = "clir.vectors.calibration";

  /** Returns what to store. */
  public Map<String, String> toMap() {
    return Map.of(
        FORMAT, Integer.toString(VERSION),
        MODEL, model,
        FINGERPRINT, fingerprint,
        DIMENSIONS, Integer.toString(dimensions),
        CALIBRATION, calibration);
  }

  /**
   * Returns the header that {@link #toMap} stored; none if the data holds no whole header.
   *
   * @throws InputException if it is from a newer release
   */
  public static Optional<VectorHeader> read(String name, Map<String, String> data) {
    int version = number(data.getOrDefault(FORMAT, ""));
    if (version > VERSION) {
      throw StoredFormat.newer(name, "vector index", version, VERSION);
    }
    String model = data.get(MODEL);
    String fingerprint = data.get(FINGERPRINT);
    String calibration = data.get(CALIBRATION);
    int dimensions = number(data.getOrDefault(DIMENSIONS, ""));
    return version < 1
            || dimensions < 1
            || model == null
            || fingerprint == null
            || calibration == null
        ? Optional.empty()
        : Optional.of(new VectorHeader(model, fingerprint, dimensions, calibration));
  }

  /** Returns the error for an encoder whose vectors cannot be compared with these. */
  public InputException otherModel(String name) {
    return InputException.of(
        "the index's vectors are from "
            + (name.equals(model) ? "another version of " + model : model + ", not from " + name),
        "install that model again, or replace them with 'clir index --upgrade'");
  }

  private static int number(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
  }
}
