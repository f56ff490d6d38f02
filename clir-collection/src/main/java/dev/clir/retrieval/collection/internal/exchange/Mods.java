package dev.clir.retrieval.collection.internal.exchange;

import static dev.clir.retrieval.collection.internal.columns.Meaning.fallback;
import static dev.clir.retrieval.collection.internal.columns.Meaning.main;
import static dev.clir.retrieval.collection.internal.exchange.XmlElement.take;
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
import java.util.regex.Pattern;

/** The crosswalk for MODS 3. A related item's elements are not the record's own. */
final class Mods {
  private static final List<String> DATES =
      List.of("dateCreated", "dateIssued", "copyrightDate", "dateOther");

  private static final Pattern CONTENT_NOTE =
      Pattern.compile("(?i)|.*(?:content|general|descri|caption|histor|summary|inscri).*");

  private Mods() {}

  static void read(XmlElement mods, RowBuilder row) {
    take(mods.all("recordInfo/recordIdentifier"), row, "recordIdentifier", fallback(ID, 1));
    titles(mods, row);
    take(mods.english("abstract"), row, "abstract", main(DESCRIPTION));
    for (XmlElement note : mods.english("note")) {
      if (CONTENT_NOTE.matcher(note.attribute("type")).matches()) {
        row.add("note", main(DESCRIPTION), note.take());
      } else {
        row.add("note." + note.attribute("type"), Meaning.NONE, note.take());
      }
    }
    mods.all("name").forEach(name -> agent(name, row));
    dates(mods, row);
    mods.all("subject").forEach(subject -> subject(subject, row));
    take(mods.english("genre"), row, "genre", main(CATEGORIES));
    for (XmlElement place : mods.all("originInfo/place/placeTerm")) {
      if (!place.attribute("type").equals("code")) {
        row.add("originInfo.place", fallback(LOCATION, 1), place.take());
      }
    }
    mods.all("location/url").forEach(url -> address(url, "location.url", row));
    identifiers(mods, row);
    mods.addRest(row, path -> path);
  }

  private static void titles(XmlElement mods, RowBuilder row) {
    List<XmlElement> titles = mods.english("titleInfo");
    titles = XmlElement.prefer(titles, title -> title.attribute("usage").equals("primary"));
    titles = XmlElement.prefer(titles, title -> title.attribute("type").isEmpty());
    if (!titles.isEmpty()) {
      row.add("titleInfo", main(TITLE), title(titles.get(0)));
    }
    for (XmlElement other : mods.english("titleInfo")) {
      if (other != titles.get(0)) {
        row.add("titleInfo.alternative", main(DESCRIPTION), title(other));
      }
    }
  }

  private static String title(XmlElement info) {
    StringBuilder title = new StringBuilder(take(info.all("nonSort"), " "));
    title.append(title.isEmpty() || title.toString().endsWith("'") ? "" : " ");
    title.append(take(info.all("title"), " "));
    for (XmlElement part : info.children) {
      if (List.of("subTitle", "partNumber", "partName").contains(part.name)
          && !part.text().isEmpty()) {
        title.append(part.name.equals("subTitle") ? ": " : ". ").append(part.take());
      }
    }
    return title.toString();
  }

  private static void agent(XmlElement agent, RowBuilder row) {
    String roles = take(agent.all("role/roleTerm"), " ");
    if (Roles.isCustodial(roles)) {
      row.add("name.other", Meaning.NONE, name(agent));
    } else if (Roles.isDepicted(roles)) {
      row.add("name.depicted", main(CATEGORIES), name(agent));
    } else {
      row.add("name", main(AUTHOR), name(agent));
    }
  }

  private static String name(XmlElement name) {
    List<XmlElement> parts = name.all("namePart");
    String given = take(ofType(parts, "given"), " ");
    String family = take(ofType(parts, "family"), " ");
    String plain = take(ofType(parts, ""), ", ");
    String display = take(name.all("displayForm"), "; ");
    String full = plain.isEmpty() ? (given + " " + family).strip() : plain;
    return !full.isEmpty() ? full : display.isEmpty() && name.isLeaf() ? name.take() : display;
  }

  private static List<XmlElement> ofType(List<XmlElement> parts, String type) {
    return parts.stream().filter(part -> part.attribute("type").equals(type)).toList();
  }

  private static void dates(XmlElement mods, RowBuilder row) {
    for (int i = 0; i < DATES.size(); i++) {
      String column = DATES.get(i);
      for (XmlElement date : mods.all("originInfo/" + column)) {
        Meaning range = fallback(DATE, 2 * i + 2);
        switch (date.attribute("point")) {
          case "start" -> row.add(column + ".start", range.start(), date.take());
          case "end" -> row.add(column + ".end", range.end(), date.take());
          default -> {
            if (!row.has(column)) {
              row.add(column, fallback(DATE, 2 * i + 1), date.take());
            }
          }
        }
      }
    }
  }

  private static void subject(XmlElement subject, RowBuilder row) {
    for (XmlElement part : subject.children) {
      String column = "subject." + part.name;
      switch (part.name) {
        case "geographic" -> row.add(column, main(LOCATION), part.take());
        case "hierarchicalGeographic" -> row.add(column, main(LOCATION), take(part.children, ", "));
        case "name" -> row.add(column, main(CATEGORIES), name(part));
        case "titleInfo" -> row.add(column, main(CATEGORIES), title(part));
        case "topic", "temporal", "genre", "occupation" ->
            row.add(column, main(CATEGORIES), part.take());
        default -> {}
      }
    }
  }

  private static void identifiers(XmlElement mods, RowBuilder row) {
    for (XmlElement identifier : mods.all("identifier")) {
      String type = identifier.attribute("type");
      if (Values.isWebAddress(identifier.text())) {
        address(identifier, "identifier.uri", row);
      }
      if (!identifier.attribute("invalid").equals("yes") && !row.has("identifier")) {
        row.add("identifier", fallback(ID, 2), identifier.take());
      } else if (!Values.isWebAddress(identifier.text())) {
        row.add("identifier." + (type.isEmpty() ? "other" : type), Meaning.NONE, identifier.take());
      }
    }
  }

  private static void address(XmlElement url, String column, RowBuilder row) {
    String access = url.attribute("access");
    if (access.equals("preview")) {
      row.add(column + ".preview", fallback(IMAGE, 2), url.take());
    } else if (access.equals("raw object")
        ? Values.mayBePicture(url.text())
        : Values.isPicture(url.text())) {
      row.add(column + ".picture", fallback(IMAGE, 1), url.take());
    } else if (Values.isPage(url.text())) {
      row.add(column, fallback(LINK, url.name.equals("url") ? 1 : 2), url.take());
    }
  }
}
