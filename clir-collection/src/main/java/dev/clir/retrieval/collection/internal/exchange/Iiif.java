package dev.clir.retrieval.collection.internal.exchange;

import static dev.clir.retrieval.collection.internal.columns.Meaning.fallback;
import static dev.clir.retrieval.collection.internal.columns.Meaning.main;
import static dev.clir.retrieval.collection.internal.exchange.IiifValues.address;
import static dev.clir.retrieval.collection.internal.exchange.IiifValues.objects;
import static dev.clir.retrieval.collection.internal.exchange.IiifValues.texts;
import static dev.clir.retrieval.collection.internal.exchange.IiifValues.type;

import dev.clir.retrieval.collection.internal.columns.Meaning;
import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.columns.SourceRow.Nested;
import dev.clir.retrieval.collection.internal.columns.Values;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The crosswalk for IIIF Presentation 2 and 3. A manifest whose canvases are the pages or sides of
 * one object is one record. If most canvases have captions of their own, as in an album, each is a
 * record, and takes from the manifest what it lacks.
 */
public final class Iiif {
  /** The words of a label that only says which page or side a canvas is. */
  private static final Pattern PAGING =
      Pattern.compile(
          "(?i)\\b(?:pages?|pp|fols?|folios?|leaf|seq|sequence|image|img|canvas|scan|view|plate|item"
              + "|recto|verso|front|back|rear|upper|lower|inner|outer|inside|outside|cover|board"
              + "|spine|edge|fore|head|tail|flyleaf|endleaf|endpapers?|pastedown|blank|title|empty"
              + "|colou?r|chart|detail|side|seite|blatt|and|[ivxlc]+[rv]?)\\b|\\p{Nd}+\\p{L}?");

  /** A link whose text is an address, which is how metadata give a permalink. */
  private static final Pattern LINKED_ADDRESS =
      Pattern.compile("<a [^<>]*+>(https?://[^<>\\s]++)</a>");

  /** A rank behind that of every column that is understood from its name. */
  private static final int LAST = 7_000;

  private final long line;
  private final RowCollector collector;

  private Iiif(long line, RowCollector collector) {
    this.line = line;
    this.collector = collector;
  }

  public static boolean matches(Nested object) {
    return (object.names().contains("@context")
            && object.get("@context").toString().contains("iiif.io/api/presentation"))
        || (type(object).equals("Manifest") && !canvases(object).isEmpty());
  }

  public static void read(Nested resource, long line, RowCollector collector) throws IOException {
    Iiif iiif = new Iiif(line, collector);
    if (type(resource).equals("Manifest")) {
      iiif.manifest(resource);
    } else if (collector.isInFolder()) {
      collector.warn("is not a IIIF manifest, and is passed over");
    } else if (type(resource).equals("Collection") && iiif.collection(resource) > 0) {
      collector.warn(
          "is a IIIF collection, which has little more than the titles of its manifests;"
              + " for the rest, save them in a folder and index that");
    } else {
      collector.reject(line, "is IIIF, but lists no manifest", "name a manifest's file");
    }
  }

  private int collection(Nested collection) throws IOException {
    int count = 0;
    for (String list : List.of("items", "manifests", "members", "collections")) {
      for (Nested member : objects(collection.get(list))) {
        if (type(member).equals("Manifest")) {
          manifest(member);
          count++;
        } else {
          count += collection(member);
        }
      }
    }
    return count;
  }

  private void manifest(Nested manifest) throws IOException {
    List<Nested> canvases = canvases(manifest);
    // Captions that differ only in their numbers, as "Plate 1" and "Plate 2" do, count as one.
    Map<String, String> captions = new LinkedHashMap<>();
    canvases.stream()
        .map(Iiif::caption)
        .filter(caption -> !caption.isEmpty())
        .forEach(caption -> captions.putIfAbsent(withoutPaging(caption), caption));
    int captioned = captions.size();
    if (captioned > 1 && 2 * captioned > canvases.size()) {
      for (Nested canvas : canvases) {
        canvas(canvas, manifest);
      }
      return;
    }
    RowBuilder row = new RowBuilder();
    Set<StandardField> filled = describe(manifest, row);
    canvases.stream().limit(1).forEach(canvas -> picture(canvas, row));
    for (String caption : captions.values()) {
      if (!texts(manifest.get("label")).contains(caption)) {
        row.add("canvases", main(StandardField.DESCRIPTION), caption);
      }
    }
    if (canvases.size() == 1) {
      metadata(canvases.get(0), filled, row);
    }
    collector.accept(row.build(line));
  }

  private void canvas(Nested canvas, Nested manifest) throws IOException {
    RowBuilder row = new RowBuilder();
    Set<StandardField> filled = describe(canvas, row);
    picture(canvas, row);
    filled.addAll(List.of(StandardField.ID, StandardField.TITLE, StandardField.DESCRIPTION));
    metadata(manifest, filled, row);
    add(texts(manifest.get("label")), "manifest.label", main(StandardField.CATEGORIES), row);
    add(summary(manifest), "manifest.summary", fallback(StandardField.DESCRIPTION, LAST), row);
    context(manifest, row);
    collector.accept(row.build(line));
  }

  /** Adds a manifest's or a canvas's own properties, and returns the fields of its metadata. */
  private Set<StandardField> describe(Nested resource, RowBuilder row) {
    row.add("id", main(StandardField.ID), address(resource));
    String label = String.join(" ", texts(resource.get("label")));
    // Libraries often label a manifest with its shelfmark, and give the title among the metadata.
    row.add("label", fallback(StandardField.TITLE, 3), label);
    add(summary(resource), "summary", main(StandardField.DESCRIPTION), row);
    Set<StandardField> filled = metadata(resource, Set.of(), row);
    context(resource, row);
    return filled;
  }

  private static void context(Nested resource, RowBuilder row) {
    if (!row.has("navDate")) {
      String date = resource.get("navDate").toString().replaceFirst("(-01-01)?[T ].*", "");
      row.add("navDate", fallback(StandardField.DATE, LAST), date);
    }
    for (String member : List.of("homepage", "related")) {
      IiifValues.addresses(resource.get(member)).stream()
          .filter(Values::isWebAddress)
          .forEach(page -> row.add(member, main(StandardField.LINK), page));
    }
    List<String> thumbnails = IiifValues.addresses(resource.get("thumbnail"));
    add(thumbnails, "thumbnail", fallback(StandardField.IMAGE, LAST), row);
    for (String member : List.of("attribution", "rights", "license")) {
      add(texts(resource.get(member)), member, Meaning.NONE, row);
    }
    for (Nested statement : objects(resource.get("requiredStatement"))) {
      add(texts(statement.get("value")), "requiredStatement", Meaning.NONE, row);
    }
  }

  /** Adds each pair of the metadata as a column, unless its field is filled already. */
  private Set<StandardField> metadata(Nested resource, Set<StandardField> filled, RowBuilder row) {
    Set<StandardField> fields = EnumSet.noneOf(StandardField.class);
    for (Nested pair : objects(resource.get("metadata"))) {
      String label = texts(pair.get("label")).stream().findFirst().orElse("metadata").strip();
      Set<StandardField> named = collector.fields(List.of(label));
      boolean own = List.of("id", "label", "summary", "attribution").contains(label);
      for (String value : texts(pair.get("value"))) {
        if (own || named.stream().anyMatch(f -> filled.contains(f) && !f.gathers())) {
          row.add("metadata." + label, Meaning.NONE, value);
        } else {
          Matcher anchor = LINKED_ADDRESS.matcher(value);
          row.add(label, anchor.matches() ? anchor.group(1) : value);
          fields.addAll(named);
        }
      }
    }
    return fields;
  }

  private static void picture(Nested canvas, RowBuilder row) {
    List<Nested> bodies = new ArrayList<>();
    objects(canvas.get("images")).forEach(image -> bodies.addAll(objects(image.get("resource"))));
    for (Nested page : objects(canvas.get("items"))) {
      objects(page.get("items")).forEach(note -> bodies.addAll(objects(note.get("body"))));
    }
    bodies.stream()
        .map(IiifValues::picture)
        .filter(picture -> !picture.isEmpty())
        .limit(1)
        .forEach(picture -> row.add("image", main(StandardField.IMAGE), picture));
  }

  /** Returns what a canvas says of its picture; empty if it only says which page it is. */
  private static String caption(Nested canvas) {
    String label = String.join(" ", texts(canvas.get("label")));
    boolean captioned = Values.isWords(withoutPaging(label));
    return ((captioned ? label + " " : "") + String.join(" ", summary(canvas))).strip();
  }

  private static String withoutPaging(String label) {
    return PAGING.matcher(label).replaceAll("").replaceAll("\\P{L}+", " ").strip();
  }

  private static List<String> summary(Nested resource) {
    List<String> summary = texts(resource.get("summary"));
    return summary.isEmpty() ? texts(resource.get("description")) : summary;
  }

  private static List<Nested> canvases(Nested manifest) {
    List<Nested> sequences = objects(manifest.get("sequences"));
    return objects(sequences.isEmpty() ? manifest.get("items") : sequences.get(0).get("canvases"));
  }

  private static void add(List<String> values, String column, Meaning meaning, RowBuilder row) {
    values.forEach(value -> row.add(column, meaning, value));
  }
}
