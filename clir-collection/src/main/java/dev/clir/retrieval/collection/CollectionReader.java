package dev.clir.retrieval.collection;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.format.FileReading;
import dev.clir.retrieval.collection.internal.pictures.PictureFolder;
import dev.clir.retrieval.collection.internal.pictures.PictureIds;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Reads collections: CSV, TSV, xlsx, ODS, JSON, COCO captions, IIIF manifests, Dublin Core, MODS,
 * LIDO, MARCXML, OAI-PMH responses and ImageCLEF's SGML. The format is detected from the content,
 * whatever the file is called.
 *
 * <p>A column is understood from the words of its name ("dcterms:creator", "placeAccessPoints") and
 * from its values, and each record takes a field from the best column that it has. Other columns
 * are kept as {@link Caption#extra}; {@link Builder#reports} tells which went where. Values are
 * trimmed and normalised to NFC, and searched text loses its HTML. A record without an id gets one
 * such as {@code photos.csv@1x9k2f:12}: the file's name, a hash of its path, and the record's
 * number.
 *
 * <p>A source may also be a folder. Each picture in or below it is a record, with the fields of its
 * XMP sidecar, XMP, IPTC and EXIF, and its path in the folder as id and image; see {@link
 * Pictures}. A damaged picture is a warning, and links out of the folder are not followed. Files of
 * SGML records in the folder are read too. A folder without either is read as JSON and XML files.
 *
 * <p>Immutable, and thread-safe if its handlers are.
 */
public final class CollectionReader {
  private final Map<String, StandardField> mapping;
  private final Consumer<InputException> badRows;
  private final Consumer<String> warnings;
  private final Consumer<ColumnReport> reports;

  private CollectionReader(Builder builder) {
    mapping = Map.copyOf(builder.mapping);
    badRows = builder.badRows;
    warnings = builder.warnings;
    reports = builder.reports;
  }

  /** Returns a reader that infers what the columns are, and stops at the first bad row. */
  public static CollectionReader standard() {
    return builder().build();
  }

  /** Starts a reader with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the names of the standard fields, which {@link Builder#map} takes. */
  public static List<String> fields() {
    return StandardField.LABELS;
  }

  /** Returns a source's records. Nothing is read until they are asked for. */
  public CaptionSource read(TextSource source) {
    return read(List.of(source));
  }

  /** Returns the records of several sources in turn. An id may occur once in all of them. */
  public CaptionSource read(List<TextSource> sources) {
    List<TextSource> all = List.copyOf(sources);
    return sink -> update(all, nothing -> {}, sink);
  }

  /**
   * Reads sources to their end as indexing would, and keeps only the reports and the first records.
   *
   * @throws InputException where indexing would
   */
  public CollectionPreview preview(List<TextSource> sources, int count) throws IOException {
    List<Caption> first = new ArrayList<>();
    List<ColumnReport> all = new ArrayList<>();
    AtomicLong records = new AtomicLong();
    read(
        sources,
        nothing -> {},
        caption -> {
          if (records.getAndIncrement() < count) {
            first.add(caption);
          }
        },
        reports.andThen(all::add));
    return new CollectionPreview(records.get(), first, all);
  }

  /**
   * Reads sources as an update to the records of an index. A folder's pictures keep the ids that
   * they have in the index, and never take the id of a record from another source.
   *
   * @param existing what the index holds; read first, and only if a source is a folder
   * @param sink takes the records, to be added in place of any with the same id
   * @return the ids to delete: those of pictures that came from these folders and are gone. A
   *     picture that is there but damaged keeps its record.
   */
  public List<String> update(
      List<TextSource> sources, CaptionSource existing, CaptionSource.Sink sink)
      throws IOException {
    return read(sources, existing, sink, reports);
  }

  private List<String> read(
      List<TextSource> sources,
      CaptionSource existing,
      CaptionSource.Sink sink,
      Consumer<ColumnReport> reportHandler)
      throws IOException {
    Map<TextSource, Path> folders = new HashMap<>();
    for (TextSource source : sources) {
      if (source.path().filter(Files::isDirectory).isPresent()) {
        folders.put(source, source.path().orElseThrow().toRealPath());
      }
    }
    PictureIds ids = new PictureIds(folders.values());
    Set<String> pictureFolders = new HashSet<>();
    if (!folders.isEmpty()) {
      existing.forEach(
          old -> {
            ids.addIndexed(old.id(), old.extra().get(Pictures.FOLDER), old.image());
            pictureFolders.add(old.extra().getOrDefault(Pictures.FOLDER, ""));
          });
    }
    RecordCollector collector =
        new RecordCollector(badRows, warnings, record -> sink.accept(caption(record)));
    FileReading files =
        new FileReading(mapping, collector, tally -> reportHandler.accept(new ColumnReport(tally)));
    Set<Path> done = new HashSet<>();
    for (TextSource source : sources) {
      Path folder = folders.get(source);
      if (folder == null) {
        files.read(source);
      } else if (done.add(folder)) {
        collector.begin(source);
        if (!files.readRecordFolder(source, folder, pictureFolders.contains(folder.toString()))) {
          files.read(source, PictureFolder.read(folder, ids, collector));
        }
      }
    }
    files.finish();
    return ids.gone(collector::hasSeen);
  }

  private static Caption caption(ParsedRecord record) {
    Caption.Builder caption =
        Caption.builder(record.id())
            .title(record.text(StandardField.TITLE))
            .description(record.text(StandardField.DESCRIPTION))
            .author(record.text(StandardField.AUTHOR))
            .location(record.text(StandardField.LOCATION))
            .date(record.text(StandardField.DATE))
            .categories(record.categories())
            .image(record.text(StandardField.IMAGE));
    record.extra().forEach(caption::extra);
    return caption.build();
  }

  /** Collects a reader's settings. */
  public static final class Builder {
    private final Map<String, StandardField> mapping = new HashMap<>();
    private Consumer<InputException> badRows =
        error -> {
          throw error;
        };

    private Consumer<String> warnings = message -> {};
    private Consumer<ColumnReport> reports = report -> {};

    private Builder() {}

    /**
     * Reads a column as a standard field, as the "link" to the record's own page, or as "none",
     * which stores it unsearched. Case, spaces and punctuation in its name are ignored. A nested
     * value is named by its path, as in {@code creator[].name}, and the columns of a table that has
     * no header are named 1, 2 and so on. Several columns may go into any field but id, date, image
     * and link. Reading fails if no source has the column.
     *
     * @throws IllegalArgumentException if the field is none of those, the column has no name, or
     *     the mapping contradicts an earlier one
     */
    public Builder map(String column, String field) {
      StandardField target = StandardField.named(field);
      String key = Cells.key(column);
      if (target == null) {
        throw new IllegalArgumentException(
            "unknown field '"
                + field
                + "'; use one of "
                + String.join(", ", fields())
                + ", link, none");
      } else if (key.isEmpty()) {
        throw new IllegalArgumentException("no column is named for the field '" + field + "'");
      } else if (mapping.getOrDefault(key, target) != target) {
        throw new IllegalArgumentException("the column '" + column + "' is mapped twice");
      } else if (target.separator == null
          && !mapping.containsKey(key)
          && mapping.containsValue(target)) {
        throw new IllegalArgumentException("only one column can be the " + target.label());
      }
      mapping.put(key, target);
      return this;
    }

    /**
     * Skips malformed rows and duplicate ids, and reports each to the handler. An error in the file
     * as a whole, such as a wrong encoding, still stops the reading.
     */
    public Builder skipBad(Consumer<InputException> handler) {
      badRows = Objects.requireNonNull(handler);
      return this;
    }

    /** Sets the handler for warnings about input that is ignored, such as a second sheet. */
    public Builder warnings(Consumer<String> handler) {
      warnings = Objects.requireNonNull(handler);
      return this;
    }

    /** Sets the handler that learns, once each source has been read, what became of its columns. */
    public Builder reports(Consumer<ColumnReport> handler) {
      reports = Objects.requireNonNull(handler);
      return this;
    }

    public CollectionReader build() {
      return new CollectionReader(this);
    }
  }
}
