package dev.clir.retrieval.collection;

import dev.clir.retrieval.collection.internal.columns.Values;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One record of a collection: what is known about a picture, in English. A field that the record
 * lacks is empty. Immutable.
 */
public final class Caption {
  private final String id;
  private final String title;
  private final String description;
  private final String author;
  private final String location;
  private final String date;
  private final List<String> categories;
  private final String image;
  private final Map<String, String> extra;

  private Caption(Builder builder) {
    id = builder.id;
    title = builder.title;
    description = builder.description;
    author = builder.author;
    location = builder.location;
    date = builder.date;
    categories = builder.categories;
    image = builder.image;
    extra =
        builder.extra.isEmpty()
            ? Map.of()
            : Collections.unmodifiableMap(new LinkedHashMap<>(builder.extra));
  }

  /**
   * Starts a record.
   *
   * @throws IllegalArgumentException if the id is blank
   */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns the record's id in an index and in relevance judgements. */
  public String id() {
    return id;
  }

  /** Returns the title or headline. */
  public String title() {
    return title;
  }

  /** Returns the main text of the caption. */
  public String description() {
    return description;
  }

  /** Returns the photographer or artist. */
  public String author() {
    return author;
  }

  /** Returns the place shown; semicolons may separate several. */
  public String location() {
    return location;
  }

  /** Returns the date as the catalogue writes it, such as "c.1830–41". */
  public String date() {
    return date;
  }

  /** Returns the subjects or keywords. */
  public List<String> categories() {
    return categories;
  }

  /** Returns the picture's path or URL. */
  public String image() {
    return image;
  }

  /** Returns the address of the record's own web page, which is its extra column "link". */
  public String link() {
    String link = extra.getOrDefault(ReservedColumns.LINK, "");
    return Values.isWebAddress(link) ? link : "";
  }

  /** Returns the source's other columns, in order. They are stored and returned, not searched. */
  public Map<String, String> extra() {
    return extra;
  }

  private List<Object> fields() {
    return List.of(id, title, description, author, location, date, categories, image, extra);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Caption that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Caption" + fields();
  }

  /** Collects a record's fields, each described at its accessor in {@link Caption}. */
  public static final class Builder {
    private final String id;
    private String title = "";
    private String description = "";
    private String author = "";
    private String location = "";
    private String date = "";
    private List<String> categories = List.of();
    private String image = "";
    private final Map<String, String> extra = new LinkedHashMap<>();

    private Builder(String id) {
      if (id.isBlank()) {
        throw new IllegalArgumentException("a record's id may not be blank");
      }
      this.id = id;
    }

    public Builder title(String title) {
      this.title = Objects.requireNonNull(title);
      return this;
    }

    public Builder description(String description) {
      this.description = Objects.requireNonNull(description);
      return this;
    }

    public Builder author(String author) {
      this.author = Objects.requireNonNull(author);
      return this;
    }

    public Builder location(String location) {
      this.location = Objects.requireNonNull(location);
      return this;
    }

    public Builder date(String date) {
      this.date = Objects.requireNonNull(date);
      return this;
    }

    public Builder categories(List<String> categories) {
      this.categories = List.copyOf(categories);
      return this;
    }

    public Builder image(String image) {
      this.image = Objects.requireNonNull(image);
      return this;
    }

    public Builder link(String link) {
      if (link.isEmpty()) {
        extra.remove(ReservedColumns.LINK);
        return this;
      }
      return extra(ReservedColumns.LINK, link);
    }

    /**
     * Adds a column of the user's own.
     *
     * @throws IllegalArgumentException if the name is that of a standard field
     */
    public Builder extra(String name, String value) {
      if (StandardField.LABELS.contains(name)) {
        throw new IllegalArgumentException("'" + name + "' is a standard field");
      }
      extra.put(name, Objects.requireNonNull(value));
      return this;
    }

    public Caption build() {
      return new Caption(this);
    }
  }
}
