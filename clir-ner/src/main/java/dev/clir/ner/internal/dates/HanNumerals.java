package dev.clir.ner.internal.dates;

import static dev.clir.ner.internal.rules.RuleScanner.NONE;

import dev.clir.core.support.HanDigits;
import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.rules.RuleScanner;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads Chinese and Japanese numerals: 一九〇八, 三百零五, 两万五, 1.5亿, 3万2千. */
final class HanNumerals {
  private static final String DIGITS = HanDigits.DIGITS + HanDigits.FORMAL_DIGITS + "○壱弐";
  private static final int MAX_LENGTH = 32;

  private HanNumerals() {}

  static boolean isNumeral(char c) {
    return digit(c) != NONE || place(c) > 0 || tens(c) > 0;
  }

  /** Returns whether a character is 十, 百, 千, 万 or the like. */
  static boolean isPlace(char c) {
    return place(c) > 0;
  }

  /** Reads a whole number of at most four digits. */
  static int integer(RuleScanner in) {
    int from = in.at;
    BigDecimal value = read(in);
    if (value == null || value.scale() > 0 || value.precision() > 4) {
      in.at = from;
      return NONE;
    }
    return value.intValue();
  }

  static @Nullable BigDecimal read(RuleScanner in) {
    int from = in.at;
    in.at = in.next();
    BigDecimal value = digitByDigit(in);
    value = value != null ? value : byPlaces(in);
    return value != null ? value : in.backTo(from);
  }

  /** 一九〇八 and 二〇. Two digits alone, as in 三四个, mean "three or four". */
  private static @Nullable BigDecimal digitByDigit(RuleScanner in) {
    StringBuilder digits = new StringBuilder();
    int end = in.at;
    for (; digit(in.charAt(end)) != NONE && digits.length() < MAX_LENGTH; end++) {
      digits.append(digit(in.charAt(end)));
    }
    boolean pair = digits.length() == 2 && (digits.charAt(1) == '0' || in.charAt(end) == '年');
    if (digits.length() < 3 && !pair) {
      return null;
    }
    in.at = end;
    return new BigDecimal(digits.toString());
  }

  private static @Nullable BigDecimal byPlaces(RuleScanner in) {
    int start = in.at;
    BigDecimal total = BigDecimal.ZERO; // the complete multiples of 万 and 亿
    BigDecimal section = BigDecimal.ZERO; // the places below 万
    BigDecimal pending = null; // a digit that awaits its place
    long lastPlace = 0;
    long lastMyriad = Long.MAX_VALUE;
    boolean skipped = false; // 零 has marked an empty place
    while (in.at - start < MAX_LENGTH) {
      char c = in.charAt(in.at);
      long place = place(c);
      if (place >= 10_000 && place != lastMyriad) {
        BigDecimal count = pending == null ? section : section.add(pending);
        if (in.at == start) {
          break; // 万 alone is "many"
        }
        BigDecimal scale = BigDecimal.valueOf(place);
        total =
            place < lastMyriad
                ? total.add(count.multiply(scale))
                : total.add(count).multiply(scale); // 三万亿
        section = BigDecimal.ZERO;
        lastMyriad = place;
      } else if (place > 0 && (lastPlace == 0 || place < lastPlace)) {
        BigDecimal count = pending == null ? BigDecimal.ONE : pending;
        section = section.add(count.multiply(BigDecimal.valueOf(place)));
      } else if (pending != null || place > 0) {
        break;
      } else if (tens(c) > 0 && lastPlace != 10) {
        section = section.add(BigDecimal.valueOf(tens(c)));
        place = 10;
      } else if (digit(c) == 0 && lastPlace > 10) {
        skipped = true;
        in.at++;
        continue;
      } else {
        pending = RuleScanner.isDigit(c) ? ArabicNumerals.number(in) : digitAndFraction(in);
        if (pending == null) {
          break;
        }
        continue;
      }
      pending = null;
      skipped = false;
      lastPlace = place;
      in.at++;
    }
    if (in.at == start) {
      return null;
    }
    // In Chinese a last digit takes the next place down: 两百五 is 250, and 两百零五 is 205.
    boolean clipped = lastPlace > 10 && !skipped && digit(in.charAt(in.at - 1)) > 0;
    if (pending != null && clipped && in.profile.has(Trait.OMITS_LAST_PLACE)) {
      pending = pending.multiply(BigDecimal.valueOf(lastPlace / 10));
    }
    return total.add(section).add(pending == null ? BigDecimal.ZERO : pending);
  }

  /** 三, or 三点一四; but 三点十分 and 三点五十 are times of day. */
  private static @Nullable BigDecimal digitAndFraction(RuleScanner in) {
    if (digit(in.charAt(in.at)) == NONE) {
      return null;
    }
    StringBuilder text = new StringBuilder().append(digit(in.charAt(in.at++))).append('.');
    int end = in.at + 1;
    while (in.charAt(in.at) == '点' && digit(in.charAt(end)) != NONE && end - in.at < MAX_LENGTH) {
      text.append(digit(in.charAt(end++)));
    }
    if (end == in.at + 1 || "十刻分".indexOf(in.charAt(end)) >= 0) {
      return BigDecimal.valueOf(text.charAt(0) - '0');
    }
    in.at = end;
    return new BigDecimal(text.toString());
  }

  static int digit(char c) {
    int index = c < 0x2000 ? NONE : DIGITS.indexOf(c);
    return c == '两' ? 2 : index < 0 ? NONE : index % 10;
  }

  private static int tens(char c) {
    return c == '廿' ? 20 : c == '卅' ? 30 : 0;
  }

  private static long place(char c) {
    return switch (c) {
      case '十', '拾' -> 10;
      case '百', '佰' -> 100;
      case '千', '仟' -> 1000;
      case '万', '萬' -> 10_000;
      case '亿', '億' -> 100_000_000;
      case '兆' -> 1_000_000_000_000L;
      default -> 0;
    };
  }
}
