package dev.clir.retrieval.internal.tuning;

import dev.clir.core.support.WordLists;

/**
 * A value for each {@link Parameter} and {@link Limit}. Immutable. Sets are compared by identity,
 * which makes one cheap to use in a cache's key.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals index arrays that are never stored.
public final class Parameters {
  /** The values that clir ships with. */
  public static final Parameters STANDARD = standard();

  private final double[] values;
  private final int[] limits;

  private Parameters(double[] values, int[] limits) {
    this.values = values;
    this.limits = limits;
  }

  private static Parameters standard() {
    Parameters all =
        new Parameters(new double[Parameter.values().length], new int[Limit.values().length]);
    for (String line : WordLists.lines(Parameters.class, "parameters.tsv")) {
      String[] cells = line.split("\t", -1);
      all.values[Parameter.valueOf(cells[0]).ordinal()] = Double.parseDouble(cells[1]);
    }
    for (Limit limit : Limit.values()) {
      all.limits[limit.ordinal()] = limit.standard;
    }
    return all;
  }

  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  public int get(Limit limit) {
    return limits[limit.ordinal()];
  }

  /** Returns this set with another value, which must be in the parameter's range. */
  public Parameters with(Parameter parameter, double value) {
    if (!parameter.range().contains(value)) {
      throw new IllegalArgumentException(value + " is out of range for " + parameter);
    }
    double[] changed = values.clone();
    changed[parameter.ordinal()] = value;
    return new Parameters(changed, limits);
  }

  /** Returns this set with another limit, which must be positive. */
  public Parameters with(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(value + " is out of range for " + limit);
    }
    int[] changed = limits.clone();
    changed[limit.ordinal()] = value;
    return new Parameters(values, changed);
  }
}
