package dev.clir.ner;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A name, date or number, and where it stands in the text. Immutable. */
public final class Entity {
  /** What an entity is. */
  public enum Type {
    /** A person. */
    PER,
    /** A place or building. */
    LOC,
    /** An organisation. */
    ORG,
    /** A date or a range of dates. */
    DATE,
    /** A number. */
    NUM;

    /** Returns whether this is a person, place or organisation. */
    public boolean isName() {
      return this != DATE && this != NUM;
    }
  }

  private final Type type;
  private final String text;
  private final int start;
  private final boolean guessed;
  private final @Nullable Period period;
  private final @Nullable BigDecimal value;

  private Entity(
      Type type,
      String text,
      int start,
      boolean guessed,
      @Nullable Period period,
      @Nullable BigDecimal value) {
    if (text.isEmpty() || start < 0) {
      throw new IllegalArgumentException(
          "an entity needs text and an offset: '" + text + "' at " + start);
    }
    this.type = Objects.requireNonNull(type);
    this.text = text;
    this.start = start;
    this.guessed = guessed;
    this.period = period;
    this.value = value;
  }

  /**
   * Returns an entity with neither period nor value.
   *
   * @param text the entity as written
   * @param start where it starts in the original text
   * @throws IllegalArgumentException if the text is empty or start is negative
   */
  public static Entity of(Type type, String text, int start) {
    return new Entity(type, text, start, false, null, null);
  }

  /** Returns a date. The other arguments are as for {@link #of}. */
  public static Entity date(String text, int start, Period period) {
    return new Entity(Type.DATE, text, start, false, Objects.requireNonNull(period), null);
  }

  /** Returns a number. The other arguments are as for {@link #of}. */
  public static Entity number(String text, int start, BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    return new Entity(
        Type.NUM, text, start, false, null, plain.scale() < 0 ? plain.setScale(0) : plain);
  }

  static Entity guess(Type type, String text, int start) {
    return new Entity(type, text, start, true, null, null);
  }

  /** Returns what this is. */
  public Type type() {
    return type;
  }

  /**
   * Returns whether this is a name of unknown type: it was found by its capitals or its script
   * alone, and {@link #type} is only the likeliest.
   */
  public boolean isTypeGuessed() {
    return guessed;
  }

  /** Returns the entity as written: {@code source.substring(start(), end())}. */
  public String text() {
    return text;
  }

  /** Returns where the entity starts in the original text, in UTF-16 units. */
  public int start() {
    return start;
  }

  /** Returns where the entity ends, exclusive. */
  public int end() {
    return start + text.length();
  }

  /** Returns the time that a date means. A date without a year, such as "4 July", has none. */
  public Optional<Period> period() {
    return Optional.ofNullable(period);
  }

  /** Returns a number's value, with no zeros at the end of its fraction. */
  public Optional<BigDecimal> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entity that
        && type == that.type
        && start == that.start
        && guessed == that.guessed
        && text.equals(that.text)
        && Objects.equals(period, that.period)
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, text, start, guessed, period, value);
  }

  @Override
  public String toString() {
    return text + "/" + type + "[" + start + "," + end() + ")";
  }
}
