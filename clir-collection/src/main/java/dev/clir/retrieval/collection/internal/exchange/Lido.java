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

import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import dev.clir.retrieval.collection.internal.columns.Values;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The crosswalk for LIDO 1.0 and 1.1. The author, date and place come from the events in which the
 * object was made, and not from its acquisition or its exhibitions.
 */
final class Lido {
  /**
   * Event types of making, by their terms and by the LIDO terminology's production and creation.
   */
  private static final Pattern MAKING =
      Pattern.compile(
          "(?iu)(?<!re)produ[ck]|creat|créat|making|made|manufact|design|photograph|print|execut"
              + "|herstell|entsteh|entwurf|aufnahme|ausführ|schöpf|vervaardig|valmist|kuvaus"
              + "|drawn|paint|hergestellt|gezeichnet|gemalt|aufgenommen|gedruckt|verfasst"
              + "|lido000(?:07|12)\\b");

  private static final Pattern WRAPPERS =
      Pattern.compile("(?:\\w+Wrap|(?:descriptive|administrative)Metadata|eventSet)\\.");

  private static final Pattern SMALL = Pattern.compile("(?i)thumb|preview|small|lido00451");

  private Lido() {}

  static void read(XmlElement lido, RowBuilder row) {
    take(first(lido.all("lidoRecID")), row, "lidoRecID", fallback(ID, 1));
    for (XmlElement metadata : lido.english("descriptiveMetadata")) {
      identification(metadata, row);
      List<XmlElement> events = metadata.all("eventWrap/eventSet/event");
      events.stream().filter(Lido::isMaking).forEach(event -> making(event, row));
      metadata.all("objectRelationWrap/subjectWrap/subjectSet").forEach(set -> subjects(set, row));
      for (String kind : List.of("objectWorkType", "classification")) {
        String path = "objectClassificationWrap/" + kind + "Wrap/" + kind;
        terms(metadata.all(path), kind, row);
      }
    }
    for (XmlElement metadata : lido.all("administrativeMetadata")) {
      take(first(metadata.all("recordWrap/recordID")), row, "recordID", fallback(ID, 2));
      List<XmlElement> pages = metadata.all("recordWrap/recordInfoSet/recordInfoLink");
      pages = pages.stream().filter(page -> Values.isPage(page.text())).toList();
      take(first(pages), row, "recordInfoLink", main(LINK));
      metadata.all("resourceWrap/resourceSet").forEach(set -> pictures(set, row));
    }
    lido.addRest(row, path -> WRAPPERS.matcher(path).replaceAll(""));
  }

  private static void identification(XmlElement metadata, RowBuilder row) {
    String wrap = "objectIdentificationWrap/";
    List<XmlElement> titles = metadata.english(wrap + "titleWrap/titleSet/appellationValue");
    List<XmlElement> title = first(preferred(titles));
    take(title, row, "titleSet", main(TITLE));
    take(
        metadata.english(wrap + "objectDescriptionWrap/objectDescriptionSet/descriptiveNoteValue"),
        row,
        "objectDescriptionSet",
        main(DESCRIPTION));
    List<XmlElement> others = titles.stream().filter(other -> !title.contains(other)).toList();
    take(others, row, "titleSet.alternative", main(DESCRIPTION));
  }

  private static boolean isMaking(XmlElement event) {
    String type =
        event.all("eventType").stream().map(Lido::conceptText).collect(Collectors.joining(" "));
    return type.isBlank() || MAKING.matcher(type).find();
  }

  private static String conceptText(XmlElement type) {
    return type.text()
        + type.all("Concept").stream()
            .map(c -> " " + c.attribute("about"))
            .collect(Collectors.joining());
  }

  private static void making(XmlElement event, RowBuilder row) {
    for (XmlElement actor : event.all("eventActor")) {
      String roles =
          actor.all("actorInRole/roleActor").stream()
              .map(XmlElement::text)
              .collect(Collectors.joining(" "));
      if (!Roles.isCustodial(roles)) {
        take(
            name(actor, "actorInRole/actor/nameActorSet", "displayActorInRole"),
            row,
            "eventActor",
            main(AUTHOR));
      }
    }
    if (!row.has("eventDate") && !row.has("earliestDate") && !row.has("latestDate")) {
      take(first(event.english("eventDate/displayDate")), row, "eventDate", main(DATE));
      take(
          event.all("eventDate/date/earliestDate"), row, "earliestDate", fallback(DATE, 1).start());
      take(event.all("eventDate/date/latestDate"), row, "latestDate", fallback(DATE, 1).end());
    }
    for (XmlElement place : event.all("eventPlace")) {
      take(name(place, "place/namePlaceSet", "displayPlace"), row, "eventPlace", main(LOCATION));
    }
  }

  private static void subjects(XmlElement set, RowBuilder row) {
    take(set.english("displaySubject"), row, "displaySubject", main(CATEGORIES));
    terms(set.all("subject/subjectConcept"), "subjectConcept", row);
    for (XmlElement actor : set.all("subject/subjectActor")) {
      take(
          name(actor, "actor/nameActorSet", "displayActor"), row, "subjectActor", main(CATEGORIES));
    }
    for (XmlElement event : set.all("subject/subjectEvent")) {
      take(name(event, "event/eventName", "displayEvent"), row, "subjectEvent", main(CATEGORIES));
    }
    for (XmlElement place : set.all("subject/subjectPlace")) {
      take(name(place, "place/namePlaceSet", "displayPlace"), row, "subjectPlace", main(LOCATION));
    }
    take(
        first(set.english("subject/subjectDate/displayDate")),
        row,
        "subjectDate",
        fallback(DATE, 2));
  }

  private static void terms(List<XmlElement> concepts, String column, RowBuilder row) {
    for (XmlElement concept : concepts) {
      take(concept.english("term"), row, column, main(CATEGORIES));
      take(concept.english("Concept/prefLabel"), row, column, main(CATEGORIES));
    }
  }

  private static void pictures(XmlElement set, RowBuilder row) {
    take(set.all("linkResource"), row, "linkResource", fallback(IMAGE, 1));
    for (XmlElement form : set.all("resourceRepresentation")) {
      List<XmlElement> links =
          form.all("linkResource").stream()
              .filter(link -> Values.mayBePicture(link.text()))
              .toList();
      if (SMALL.matcher(form.attribute("type")).find()) {
        take(links, row, "linkResource.preview", fallback(IMAGE, 2));
      } else {
        take(links, row, "linkResource", fallback(IMAGE, 1));
      }
    }
  }

  /** Returns the preferred name from a set, or else the display form. */
  private static List<XmlElement> name(XmlElement element, String set, String display) {
    List<XmlElement> names = preferred(element.english(set + "/appellationValue"));
    return first(names.isEmpty() ? element.english(display) : names);
  }

  private static List<XmlElement> preferred(List<XmlElement> names) {
    return XmlElement.prefer(
        names, name -> name.attribute("pref").matches("preferred|.*lido00169"));
  }

  private static List<XmlElement> first(List<XmlElement> elements) {
    return elements.subList(0, Math.min(1, elements.size()));
  }
}
