package dev.clir.retrieval.collection.internal.pictures;

import dev.clir.core.support.Cells;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one kind of metadata, such as XMP or IPTC, says about a picture. */
final class Tags {
  /** A property that the kinds of metadata have in common, under various names. */
  enum Tag {
    TITLE(64),
    HEADLINE(256),
    DESCRIPTION(2000),
    ALT_TEXT(0),
    /** Free text that programs write more often than people do. */
    COMMENT(0),
    AUTHOR(32),
    SUBLOCATION(32),
    CITY(32),
    STATE(32),
    COUNTRY(64),
    /** Where the camera was, which need not be the place shown. */
    PLACE_CREATED(0),
    DATE(0),
    /** When the file was made, which for a scan is not the date of the picture. */
    FILE_DATE(0),
    KEYWORDS(64),
    /** The last level of each hierarchical keyword. */
    LEAF_KEYWORDS(0),
    PEOPLE(0),
    /** The names of the camera and the software, which are no caption. */
    EQUIPMENT(0);

    /** The number of bytes at which IPTC cuts a value off; 0 if it does not. */
    final int iptcLimit;

    Tag(int iptcLimit) {
      this.iptcLimit = iptcLimit;
    }
  }

  private static final Pattern DAY = Pattern.compile("(\\d{4})[:-]?(\\d\\d)[:-]?(\\d\\d)([T ].*)?");

  private final Map<Tag, List<String>> values = new EnumMap<>(Tag.class);

  List<String> get(Tag tag) {
    return values.getOrDefault(tag, List.of());
  }

  /** Sets a tag that has no value yet. */
  void offer(Tag tag, List<String> texts) {
    if (!values.containsKey(tag)) {
      add(tag, texts);
    }
  }

  /** Adds to a tag's values, leaving out blanks and boilerplate. */
  void add(Tag tag, List<String> texts) {
    for (String text : texts) {
      String value = Cells.tidy(text);
      value = tag == Tag.DATE || tag == Tag.FILE_DATE ? day(value) : value;
      if (!value.isEmpty() && !Boilerplate.matches(tag, value)) {
        values.computeIfAbsent(tag, unused -> new ArrayList<>()).add(value);
      }
    }
  }

  /** Drops the time, and the zeros that stand for an unknown day, month or year. */
  private static String day(String date) {
    Matcher day = DAY.matcher(date);
    if (!day.matches()) {
      return date.matches("[ :]*") ? "" : date;
    }
    String iso = day.group(1) + "-" + day.group(2) + "-" + day.group(3);
    return iso.startsWith("0000") ? "" : iso.replaceFirst("-00.*", "");
  }
}
