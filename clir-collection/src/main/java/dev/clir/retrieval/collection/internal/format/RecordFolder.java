package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.support.Folders;
import dev.clir.retrieval.collection.internal.columns.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The JSON and XML files in and below a folder, which often hold a record each. */
final class RecordFolder {
  private static final Pattern RECORDS =
      Pattern.compile("(?i).+\\.(json|jsonl|ndjson|jsonld|xml|mods)(\\.gz)?");

  private static final Pattern SGML = Pattern.compile("(?i).+\\.(eng|sgml?|xml|txt)");

  /** A picture among more files of records than this is a logo or an illustration. */
  private static final int FILES_PER_STRAY_PICTURE = 10;

  private final Path root;
  private final List<Path> files = new ArrayList<>();
  private final List<Path> passedOver = new ArrayList<>();
  private int pictures;
  private boolean hasSgml;

  private RecordFolder(Path root) {
    this.root = root;
  }

  /** Lists a folder, given as a real path. */
  static RecordFolder of(Path root) throws IOException {
    RecordFolder folder = new RecordFolder(root);
    folder.list(root);
    return folder;
  }

  /** Returns the files, relative to the folder, but for the sidecars of pictures. */
  List<Path> files() {
    return files;
  }

  /** Returns the links that lead out of the folder, and the folders that may not be read. */
  List<Path> passedOver() {
    return passedOver;
  }

  /** Returns whether the folder is one of pictures or of ImageCLEF's records instead. */
  boolean holdsOtherRecords() {
    return pictures * FILES_PER_STRAY_PICTURE >= files.size() || hasSgml;
  }

  int pictures() {
    return pictures;
  }

  private void list(Path folder) throws IOException {
    List<Path> entries = Folders.list(folder);
    Set<String> pictureStems = new HashSet<>();
    for (Path entry : entries) {
      if (Values.hasPictureExtension(String.valueOf(entry.getFileName()))) {
        pictureStems.add(stem(entry));
      }
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || name.equals("@eaDir") || name.equals("__MACOSX")) {
        continue;
      }
      if (Values.hasPictureExtension(name) && !name.endsWith(".svg")) {
        pictures++;
      } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        if (Files.isReadable(entry) && Files.isExecutable(entry)) {
          list(entry);
        } else {
          passedOver.add(root.relativize(entry));
        }
      } else if (Files.isSymbolicLink(entry)
          && !(Files.exists(entry) && entry.toRealPath().startsWith(root))) {
        passedOver.add(root.relativize(entry));
      } else if (Files.isRegularFile(entry)) {
        add(
            entry,
            name,
            pictureStems.contains(stem(entry)) || (!pictureStems.isEmpty() && namesAPicture(name)));
      }
    }
  }

  /** An edited copy shares the sidecar of its original, a.jpg.json, which may itself be gone. */
  private static boolean namesAPicture(String name) {
    int end = name.indexOf('.', name.indexOf('.') + 1);
    return end > 0 && Values.hasPictureExtension(name.substring(0, end));
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).split("\\.", 2)[0];
  }

  private void add(Path file, String name, boolean isSidecar) throws IOException {
    if (SGML.matcher(name).matches()
        && (hasSgml || (Files.isReadable(file) && SgmlFormat.matches(file)))) {
      hasSgml = true;
    } else if (!isSidecar && RECORDS.matcher(name).matches()) {
      files.add(root.relativize(file));
    }
  }
}
