package dev.clir.ner.internal.dates;

import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords.Term;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Parses numbers that are written as words: "two hundred and six", "einundzwanzig". */
final class NumberWords {
  private static final Role[] ROLES = {Role.NUMBER, Role.BOUND_NUMBER, Role.SCALE};

  private final RuleScanner in;

  /** Whether a number is written as one word, with its units before its tens. */
  private final boolean oneWord;

  /** The thousands and millions that are complete. */
  private long total;

  /** What has been read since then. */
  private long group;

  private long lastScale = Long.MAX_VALUE;

  private NumberWords(RuleScanner in) {
    this.in = in;
    this.oneWord = !in.profile.numberInfix().isEmpty();
  }

  static @Nullable BigDecimal read(RuleScanner in) {
    int from = in.at;
    BigDecimal digits = ArabicNumerals.number(in);
    if (digits == null) {
      return new NumberWords(in).words();
    }
    Term scale = in.term(Role.SCALE);
    if (scale != null) {
      return digits.multiply(BigDecimal.valueOf(scale.value()));
    }
    return in.atBoundary() || in.sees(Role.UNIT) ? digits : in.backTo(from);
  }

  private @Nullable BigDecimal words() {
    int end = in.at;
    BigDecimal value = null;
    boolean joined = false;
    for (int count = 1; ; count++) {
      int start = in.next();
      Term term = null;
      Role role = Role.NUMBER;
      for (Role candidate : ROLES) {
        Term found = prefix(candidate, start);
        if (found != null && (term == null || found.text().length() > term.text().length())) {
          term = found;
          role = candidate;
        }
      }
      if (term == null
          || !(role == Role.SCALE
              ? !joined && multiply(term.value())
              : add(term.value(), joined))) {
        break;
      }
      in.at = start + term.text().length();
      if (in.atBoundary() && (count > 1 || role != Role.BOUND_NUMBER)) {
        end = in.at;
        value = BigDecimal.valueOf(total + group);
      }

      if (!oneWord && !in.atBoundary()) {
        break;
      }
      // The "und" inside a one-word number has no spaces around it.
      joined = oneWord ? in.text.startsWith(in.profile.numberInfix(), in.at) : in.take(Role.AND);
      if (oneWord && joined) {
        in.at += in.profile.numberInfix().length();
      } else if (!joined) {
        in.takeAttached('-');
      }
    }
    in.at = end;
    return value;
  }

  private @Nullable Term prefix(Role role, int start) {
    for (Term term : in.ruleWords.terms(role, in.charAt(start))) {
      if (in.text.startsWith(term.text(), start)) {
        return term;
      }
    }
    return null;
  }

  private boolean add(long value, boolean joined) {
    long tail = group % 100;
    boolean fits =
        tail == 0
            ? group == 0 || value < 100
            : oneWord
                ? joined && tail < 10 && value >= 20 && value < 100
                : tail >= 20
                    && tail % 10 == 0
                    && value < 10
                    && joined == in.profile.has(Trait.AND_BEFORE_UNITS);
    group += fits ? value : 0;
    return fits && (value > 0 || total + group == 0);
  }

  private boolean multiply(long scale) {
    if (scale == 100) {
      boolean fits = group < 100;
      group = Math.max(group, 1) * 100;
      return fits;
    }
    if (scale < lastScale) {
      total += Math.max(group, 1) * scale;
    } else if (scale > lastScale && lastScale == 1000) {
      total = (total % 1_000_000 + group) * scale; // dos mil millones
    } else {
      return false;
    }
    group = 0;
    lastScale = scale;
    return true;
  }
}
