package dev.clir.retrieval.collection.internal.exchange;

import static dev.clir.retrieval.collection.internal.columns.Meaning.fallback;
import static dev.clir.retrieval.collection.internal.columns.Meaning.main;
import static dev.clir.retrieval.collection.internal.records.StandardField.AUTHOR;
import static dev.clir.retrieval.collection.internal.records.StandardField.CATEGORIES;
import static dev.clir.retrieval.collection.internal.records.StandardField.DATE;
import static dev.clir.retrieval.collection.internal.records.StandardField.DESCRIPTION;
import static dev.clir.retrieval.collection.internal.records.StandardField.ID;
import static dev.clir.retrieval.collection.internal.records.StandardField.IMAGE;
import static dev.clir.retrieval.collection.internal.records.StandardField.LINK;
import static dev.clir.retrieval.collection.internal.records.StandardField.LOCATION;
import static dev.clir.retrieval.collection.internal.records.StandardField.TITLE;

import dev.clir.retrieval.collection.internal.columns.Meaning;
import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import dev.clir.retrieval.collection.internal.columns.Values;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The crosswalk for MARC 21 bibliographic records. A column is named "245" or "260$c". */
final class Marc {
  /** ISBD's punctuation between subfields, and a last full stop unless it ends an initial. */
  private static final Pattern PUNCTUATION =
      Pattern.compile("(?: ?[/:;=,]|(?<=[\\p{L}\\d]{3}|[\\])])\\.)$");

  /** Field 008: the date entered, the type of date, and two dates with "u" for unknown digits. */
  private static final Pattern FIXED_DATES =
      Pattern.compile("\\d{6}([^b])(\\d[\\du]{3})(.{0,4}).*");

  private Marc() {}

  static void read(XmlElement record, RowBuilder row) {
    for (XmlElement field : record.all("controlfield")) {
      if (field.attribute("tag").equals("001")) {
        row.add("001", fallback(ID, 1), field.take());
      } else if (field.attribute("tag").equals("008")) {
        fixedDates(field.take(), row);
      }
    }
    for (XmlElement field : record.all("datafield")) {
      String tag = field.attribute("tag");
      read(tag, field, row);
      // Subfields with digits hold control data, such as the thesaurus of a heading.
      subfields(field, "0123456789").forEach(XmlElement::take);
      StringBuilder rest = new StringBuilder();
      field.forEachLeaf("", (path, subfield) -> rest.append(subfield.text()).append(' '));
      row.add(tag + " other", Meaning.NONE, rest.toString().strip());
    }
  }

  private static void read(String tag, XmlElement field, RowBuilder row) {
    switch (tag) {
      case "245" -> {
        row.add(tag, main(TITLE), text(field, "abnps"));
        row.add("245$c", fallback(AUTHOR, 1), text(field, "c"));
        row.add("245$f", fallback(DATE, 2), text(field, "f"));
      }
      case "242", "246" -> row.add(tag, main(DESCRIPTION), text(field, "abnp"));
      case "500", "505", "520" ->
          row.add(tag, main(DESCRIPTION), XmlElement.take(subfields(field, "abt"), " "));
      case "100", "110", "111", "700", "710", "711", "720" -> agent(tag, field, row);
      case "260", "264" -> {
        // In 264, a second indicator of 4 marks the date of the copyright notice.
        String column = field.attribute("ind2").equals("4") ? "264$c copyright" : tag + "$c";
        if (!row.has(column)) {
          row.add(column, fallback(DATE, column.length() > 5 ? 4 : 1), text(field, "c"));
        }
      }
      case "600", "610", "611", "630", "648", "650", "653", "654", "655", "690" -> {
        if (tag.equals("653")) {
          each(field, "a", tag, main(CATEGORIES), row);
        } else {
          row.add(tag, main(CATEGORIES), text(field, "abcqt"));
        }
        subdivisions(tag, field, row);
      }
      case "651", "751" -> {
        row.add(tag, main(LOCATION), text(field, "a"));
        subdivisions(tag, field, row);
      }
      case "662", "752" -> each(field, "abcdfg", tag, main(LOCATION), row);
      case "856" -> addresses(field, row);
      default -> row.add(tag, Meaning.NONE, text(field, "abcdefghijklmnopqrstuvwxyz"));
    }
  }

  private static void agent(String tag, XmlElement field, RowBuilder row) {
    String roles = text(field, "e4");
    String name = text(field, "abcq");
    if (Roles.isCustodial(roles)) {
      row.add(tag + " other", Meaning.NONE, name);
    } else if (Roles.isDepicted(roles)) {
      row.add(tag + " depicted", main(CATEGORIES), name);
    } else {
      row.add(tag, main(AUTHOR), name);
    }
  }

  private static void subdivisions(String tag, XmlElement field, RowBuilder row) {
    each(field, "xv", tag + "$x", main(CATEGORIES), row);
    each(field, "z", tag + "$z", main(LOCATION), row);
  }

  private static void addresses(XmlElement field, RowBuilder row) {
    boolean picture =
        subfields(field, "q3").stream()
            .anyMatch(note -> note.text().matches("(?i)image/.*|.*thumbnail.*"));
    for (XmlElement url : subfields(field, "u")) {
      if (picture || Values.isPicture(url.text())) {
        row.add("856$u picture", main(IMAGE), url.take());
      } else if (Values.isPage(url.text()) && !field.attribute("ind2").equals("2")) {
        row.add("856$u", main(LINK), url.take());
      }
    }
  }

  private static void fixedDates(String field, RowBuilder row) {
    Matcher dates = FIXED_DATES.matcher(field);
    if (dates.matches()) {
      boolean range = "ikmq".contains(dates.group(1)) && dates.group(3).matches("[12][\\du]{3}");
      String text = range ? dates.group(2) + "/" + dates.group(3) : dates.group(2);
      row.add("008", fallback(DATE, 3), text.replace('u', 'X'));
    }
  }

  private static void each(
      XmlElement field, String codes, String column, Meaning meaning, RowBuilder row) {
    subfields(field, codes).forEach(subfield -> row.add(column, meaning, trim(subfield.take())));
  }

  private static String text(XmlElement field, String codes) {
    return trim(XmlElement.take(subfields(field, codes), " "));
  }

  private static String trim(String text) {
    return PUNCTUATION.matcher(text).replaceFirst("");
  }

  private static List<XmlElement> subfields(XmlElement field, String codes) {
    return field.children.stream()
        .filter(sub -> sub.attribute("code").length() == 1 && codes.contains(sub.attribute("code")))
        .toList();
  }
}
