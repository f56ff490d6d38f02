package dev.clir.ibm1.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * Formats probabilities as C's {@code %.7g} does. The JDK's formatters take longer than training.
 */
public final class ProbabilityFormat {
  static final int MAX_LENGTH = "0.0001234567".length();

  private static final int DIGITS = 7;
  private static final int LIMIT = 10_000_000;
  private static final double[] TENS = new double[48];

  static {
    for (int i = 0; i < TENS.length; i++) {
      TENS[i] = Double.parseDouble("1e" + i);
    }
  }

  private ProbabilityFormat() {}

  public static String format(float probability) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(probability, text, 0), US_ASCII);
  }

  /** Writes a normal float that is above 0 and at most 1, and returns where it ends. */
  static int write(float probability, byte[] out, int start) {
    // The value is d.dddddd × 10^-places. As 1233/4096 is log10(2), this is right or one too many.
    int places = ((-Math.getExponent(probability) * 1233) >> 12) + 1;
    int digits = (int) Math.rint(probability * TENS[places + DIGITS - 1]);
    if (digits >= LIMIT) {
      digits = (int) Math.rint(probability * TENS[--places + DIGITS - 1]);
    }
    if (places == 0) {
      out[start] = '1';
      return start + 1;
    }
    boolean plain = places <= 4;
    int first = plain ? start + 1 + places : start + 1;
    for (int at = first + DIGITS - 1; at >= first; at--) {
      out[at] = (byte) ('0' + digits % 10);
      digits /= 10;
    }
    int end = first + DIGITS;
    while (out[end - 1] == '0') {
      end--;
    }
    if (plain) {
      for (int at = start; at < first; at++) {
        out[at] = '0';
      }
      out[start + 1] = '.';
      return end;
    }
    out[start] = out[first];
    out[first] = '.';
    end = end == first + 1 ? first : end;
    out[end] = 'e';
    out[end + 1] = '-';
    out[end + 2] = (byte) ('0' + places / 10);
    out[end + 3] = (byte) ('0' + places % 10);
    return end + 4;
  }
}
