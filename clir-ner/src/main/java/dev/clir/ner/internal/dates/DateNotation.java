package dev.clir.ner.internal.dates;

import dev.clir.ner.internal.rules.RuleScanner;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How a family of languages writes dates and numbers. Each method takes what it reads from the
 * cursor, or returns null and leaves the cursor where it was.
 */
interface DateNotation {
  /** Reads one date. */
  @Nullable BareDate moment(RuleScanner in);

  /** Reads the end of a range that omits what it shares with the start: the 6月 of 1908年4月至6月. */
  @Nullable BareDate shortened(RuleScanner in, BareDate start);

  /**
   * Reads the start of a range that omits a unit or an era which its end states: the 500 of "500 to
   * 400 BC", the 18th of "late 18th to early 19th century".
   */
  @Nullable BareDate elliptical(RuleScanner in, BareDate end);

  /** Reads a number. */
  @Nullable BigDecimal number(RuleScanner in);
}
