package dev.clir.dict.internal;

/** Weights that a system property overrides, for experiments. */
public final class Tune {
  private static final java.util.Map<String, Double> KNOWN =
      new java.util.concurrent.ConcurrentHashMap<>();

  private Tune() {}

  /** Returns the weight of this name. */
  public static double get(String name, double standard) {
    return KNOWN.computeIfAbsent(
        name, n -> Double.valueOf(System.getProperty("t." + n, Double.toString(standard))));
  }
}
