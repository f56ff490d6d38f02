package dev.clir.retrieval.collection.internal.pictures;

import dev.clir.core.InputException;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.collection.internal.format.SgmlFormat;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a folder tree of pictures with their sidecars, or of ImageCLEF's one-record files. */
public final class PictureFolder {
  private static final Set<String> PICTURES =
      Set.of(
          ("jpg jpeg jpe jfif png tif tiff btf tf8 webp gif bmp heic heif hif avif psd psb"
                  + " jp2 jpx jpf j2k j2c jxl dng cr2 cr3 nef nrw arw sr2 srf orf rw2 rwl raf pef"
                  + " srw 3fr fff iiq erf kdc dcr mef mos")
              .split(" "));
  private static final Set<String> MARKUP = Set.of("eng", "sgml", "sgm", "xml", "txt");

  private record Picture(Path file, @Nullable Path sidecar, @Nullable Path takeout) {}

  private final Path root;
  private final PictureIds ids;
  private final RecordCollector collector;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<Path> records = new ArrayList<>();
  private final PassedOver passedOver = new PassedOver();

  /** The XMP and JSON files that have not yet served as a sidecar. */
  private final Set<Path> unusedSidecars = new HashSet<>();

  private int renamed;

  private PictureFolder(Path root, PictureIds ids, RecordCollector collector) {
    this.root = root;
    this.ids = ids;
    this.collector = collector;
  }

  /**
   * Reads the pictures under a real path, and returns the files of SGML records found there,
   * relative to it.
   */
  public static List<Path> read(Path root, PictureIds ids, RecordCollector collector)
      throws IOException {
    PictureFolder folder = new PictureFolder(root, ids, collector);
    boolean indexed = ids.hasRecordsFrom(root);
    folder.list(root);
    for (Picture picture : folder.pictures) {
      folder.read(picture);
    }
    folder.reportPassedOver();
    if (folder.pictures.isEmpty() && folder.records.isEmpty() && !indexed) {
      throw InputException.in(
          collector.source(),
          "the folder holds no pictures or <DOC> records",
          "to read a table or JSON, name the file itself");
    }
    if (folder.renamed > 0) {
      collector.warn(
          "other records have the paths of "
              + folder.renamed
              + " pictures as their ids, so these ids start with the folder's name");
    }
    return folder.records;
  }

  private void reportPassedOver() {
    unusedSidecars.forEach(
        file -> passedOver.addFile(extension(String.valueOf(file.getFileName()))));
    if (!passedOver.isEmpty()) {
      collector.warn("not indexed: " + passedOver.summary());
    }
  }

  private void list(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Map<String, Path> sidecars = new HashMap<>();
    Map<String, Path> json = new HashMap<>();
    for (Path entry : Folders.list(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (passedOver.addIfHidden(name)) {
        continue;
      }
      if (Files.isSymbolicLink(entry) && !leadsInside(entry)) {
        collector.warn(
            path(entry) + " is a link that leads out of the folder, and is not followed");
        continue;
      }
      // A pipe would block, and a linked folder is read under its own name.
      String type = Files.isRegularFile(entry) ? extension(name) : "";
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        listSubfolder(entry);
      } else if (PICTURES.contains(type)) {
        files.add(entry);
      } else if (type.equals("xmp") || type.equals("json")) {
        (type.equals("xmp") ? sidecars : json).put(stem(name), entry);
        unusedSidecars.add(entry);
      } else if (MARKUP.contains(type) && Files.isReadable(entry) && SgmlFormat.matches(entry)) {
        records.add(root.relativize(entry));
      } else if (!Files.isDirectory(entry)) {
        passedOver.addFile(type);
      }
    }
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      Path sidecar = sidecars.getOrDefault(name, sidecars.get(stem(name)));
      Path takeout =
          TakeoutSidecar.names(name).stream()
              .map(json::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      pictures.add(new Picture(file, sidecar, takeout));
    }
  }

  private void listSubfolder(Path folder) throws IOException {
    if (Files.isReadable(folder) && Files.isExecutable(folder)) {
      list(folder);
    } else {
      collector.warn(path(folder) + " may not be read, and is passed over");
      ids.keep(root, path(folder), true);
    }
  }

  private boolean leadsInside(Path link) throws IOException {
    return Files.exists(link) && link.toRealPath().startsWith(root);
  }

  private void read(Picture picture) throws IOException {
    String path = path(picture.file);
    PictureMetadata metadata =
        new PictureMetadata(stem(String.valueOf(picture.file.getFileName())));
    boolean described = readSidecar(picture.sidecar, metadata);
    described |= readSidecar(picture.takeout, metadata);
    try {
      metadata.addPicture(picture.file, fault -> collector.warn(path + " is damaged: " + fault));
    } catch (IOException e) {
      collector.warn(
          path
              + (described ? " is indexed by its sidecar alone: " : " is passed over: ")
              + e.getMessage());
      if (!described) {
        ids.keep(root, path, false);
        return;
      }
    }
    if (!records.isEmpty() && metadata.isEmpty()) {
      return; // The records describe it.
    }
    boolean known = ids.isIndexed(root, path);
    String id = ids.id(root, path, collector::hasSeen);
    renamed += known || id.equals(path) ? 0 : 1;
    ParsedRecord record = metadata.record(id);
    record.fields().put(StandardField.IMAGE, path);
    record.extra().put(ReservedColumns.FOLDER, root.toString());
    collector.accept(record);
  }

  /** Returns whether there is a sidecar, and it describes the picture. */
  private boolean readSidecar(@Nullable Path file, PictureMetadata metadata) {
    if (file == null) {
      return false;
    }
    try {
      if (extension(String.valueOf(file.getFileName())).equals("xmp")) {
        metadata.addSidecar(file);
      } else if (!metadata.addTakeout(file)) {
        return false;
      }
      unusedSidecars.remove(file);
      return true;
    } catch (IOException e) {
      unusedSidecars.remove(file);
      collector.warn(path(file) + " is passed over: " + e.getMessage());
      return false;
    }
  }

  private String path(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static String stem(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}
