package dev.clir.retrieval.collection.internal.pictures;

import com.adobe.internal.xmp.XMPException;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reconciles a picture's metadata into a record. Keywords are merged. Every other tag comes from
 * the first place that has it: the sidecars, then embedded XMP, IPTC, EXIF and the format's own
 * text. IPTC goes before XMP if its digest shows that it was edited later.
 *
 * <p>The Metadata Working Group would put EXIF first. That is where a camera or a scanner writes
 * its own description and date, which would then hide an archivist's.
 */
final class PictureMetadata {
  private static final int MAX_SIDECAR_BYTES = 10_000_000;

  private final Tags sidecar = new Tags();
  private Tags takeout = new Tags();
  private EmbeddedMetadata embedded = new EmbeddedMetadata();

  /** The file's name without its extension. */
  private final String stem;

  PictureMetadata(String stem) {
    this.stem = stem;
  }

  void addSidecar(Path file) throws IOException {
    try {
      XmpTags.read(XmpTags.parse(sidecarBytes(file)), sidecar);
    } catch (XMPException | RuntimeException | StackOverflowError e) {
      throw new IOException("it is not valid XMP", e);
    }
  }

  /** Returns false if the file is JSON of another kind. */
  boolean addTakeout(Path file) throws IOException {
    byte[] bytes = sidecarBytes(file);
    try {
      Tags tags = TakeoutSidecar.read(bytes);
      takeout = tags == null ? takeout : tags;
      return tags != null;
    } catch (IOException e) {
      throw new IOException("it is not valid JSON", e);
    }
  }

  private static byte[] sidecarBytes(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException("permission denied");
    }
    if (Files.size(file) > MAX_SIDECAR_BYTES) {
      throw new IOException("it is larger than 10 MB");
    }
    return Files.readAllBytes(file);
  }

  /** Throws if the file is not a picture, and reports partial damage to {@code faults}. */
  void addPicture(Path file, Consumer<String> faults) throws IOException {
    embedded = PictureFile.read(file);
    if (embedded.isDamaged()) {
      faults.accept("some of its metadata cannot be read");
    }
  }

  /** Returns whether nothing but a date is known. */
  boolean isEmpty() {
    ParsedRecord record = record("");
    return record.categories().isEmpty()
        && record.fields().keySet().stream().allMatch(StandardField.DATE::equals);
  }

  ParsedRecord record(String id) {
    ParsedRecord record = new ParsedRecord(id);
    List<String> title = title();
    put(record, StandardField.TITLE, title);
    put(record, StandardField.DESCRIPTION, description(title));
    put(record, StandardField.AUTHOR, first(Tag.AUTHOR));
    put(record, StandardField.LOCATION, location());
    put(record, StandardField.DATE, or(first(Tag.DATE), first(Tag.FILE_DATE)));
    record.categories().addAll(keywords());
    return record;
  }

  /** A title that is only the file's name gives way to the headline. */
  private List<String> title() {
    for (Tags tags : sources(Tag.TITLE)) {
      List<String> title = values(tags, Tag.TITLE);
      if (!title.isEmpty() && !Boilerplate.isFileName(title.get(0), stem)) {
        return title;
      }
      if (!tags.get(Tag.HEADLINE).isEmpty()) {
        return values(tags, Tag.HEADLINE);
      }
    }
    return first(Tag.TITLE);
  }

  private List<String> description(List<String> title) {
    List<String> texts = new ArrayList<>(captions(Tag.DESCRIPTION));
    for (String altText : first(Tag.ALT_TEXT)) {
      if (texts.stream().noneMatch(text -> text.contains(altText))) {
        texts.add(altText);
      }
    }
    List<String> comment = captions(Tag.COMMENT).stream().limit(1).toList();
    List<String> headline = first(Tag.HEADLINE);
    return or(texts, or(comment, headline.equals(title) ? List.of() : headline));
  }

  /** Returns the first values of a tag that are more than the name of the camera or software. */
  private List<String> captions(Tag tag) {
    List<String> equipment = merged(Tag.EQUIPMENT).toList();
    return sources(tag).stream()
        .map(
            tags ->
                values(tags, tag).stream()
                    .filter(text -> !Boilerplate.namesEquipment(text, equipment))
                    .toList())
        .reduce(List.of(), PictureMetadata::or);
  }

  private List<String> location() {
    List<String> shown =
        Stream.of(Tag.SUBLOCATION, Tag.CITY, Tag.STATE, Tag.COUNTRY)
            .flatMap(part -> first(part).stream())
            .toList();
    return or(shown, first(Tag.PLACE_CREATED));
  }

  /** Of keywords that differ only in case, the first is kept. */
  private List<String> keywords() {
    Map<String, String> keywords = new LinkedHashMap<>();
    Stream.of(Tag.KEYWORDS, Tag.LEAF_KEYWORDS, Tag.PEOPLE)
        .flatMap(this::merged)
        .forEach(keyword -> keywords.putIfAbsent(keyword.toLowerCase(Locale.ROOT), keyword));
    return List.copyOf(keywords.values());
  }

  private List<String> first(Tag tag) {
    return sources(tag).stream()
        .map(tags -> values(tags, tag))
        .reduce(List.of(), PictureMetadata::or);
  }

  private Stream<String> merged(Tag tag) {
    return sources(tag).stream().flatMap(tags -> values(tags, tag).stream());
  }

  /** Takeout's date is in UTC, or that of the upload, so the picture's own goes first. */
  private List<Tags> sources(Tag tag) {
    Tags newer = embedded.isIptcNewer() ? embedded.iptc : embedded.xmp;
    Tags older = embedded.isIptcNewer() ? embedded.xmp : embedded.iptc;
    return tag == Tag.DATE
        ? List.of(sidecar, newer, older, embedded.exif, takeout)
        : List.of(sidecar, takeout, newer, older, embedded.exif, embedded.text);
  }

  /** Returns a tag's values, taking from XMP the whole of any that IPTC has cut off. */
  private List<String> values(Tags tags, Tag tag) {
    if (!tags.equals(embedded.iptc) || tag.iptcLimit == 0) {
      return tags.get(tag);
    }
    return tags.get(tag).stream().map(value -> whole(tag, value)).toList();
  }

  private String whole(Tag tag, String value) {
    // The cut may have come after a space, or fallen back to the start of a character.
    if (value.getBytes(StandardCharsets.UTF_8).length < tag.iptcLimit - 3) {
      return value;
    }
    return Stream.concat(embedded.xmp.get(tag).stream(), sidecar.get(tag).stream())
        .filter(longer -> longer.startsWith(value))
        .findFirst()
        .orElse(value);
  }

  private static List<String> or(List<String> preferred, List<String> fallback) {
    return preferred.isEmpty() ? fallback : preferred;
  }

  private static void put(ParsedRecord record, StandardField field, List<String> values) {
    if (!values.isEmpty()) {
      List<String> distinct = values.stream().distinct().toList();
      String separator = field.separator;
      record
          .fields()
          .put(field, separator == null ? values.get(0) : String.join(separator, distinct));
    }
  }
}
