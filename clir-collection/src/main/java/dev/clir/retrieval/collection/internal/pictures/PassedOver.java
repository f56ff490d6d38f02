package dev.clir.retrieval.collection.internal.pictures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts, by kind, the entries of a folder that give no record. */
final class PassedOver {
  private static final int MAX_KINDS = 20;

  private static final Set<String> RECYCLE_BINS =
      Set.of("#recycle", "@recycle", "$recycle.bin", "recycler", ".trash", ".trashes", ".recycle");
  private static final Set<String> SYSTEM_FOLDERS =
      Set.of(
          "@eadir",
          "__macosx",
          "#snapshot",
          "@recently-snapshot",
          "system volume information",
          "lost+found");

  /** The extensions of each kind of file. */
  private static final Map<String, String> KINDS =
      Map.of(
          "video", "mp4 mov m4v avi mkv mts m2ts mpg mpeg wmv 3gp webm",
          "sound file", "mp3 wav m4a aac flac ogg",
          "document", "pdf doc docx odt rtf txt md html htm",
          "table", "csv tsv xls xlsx ods",
          "archive", "zip 7z rar tar gz tgz",
          "unused sidecar", "xmp aae pp3 dop thm",
          "unsupported picture", "crw mrw x3f svg eps ai xcf exr hdr tga pcx ico jxr pbm pgm ppm");

  private final Map<String, Integer> counts = new HashMap<>();

  /** Counts an entry that the system keeps for itself, and returns whether it is one. */
  boolean addIfHidden(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (RECYCLE_BINS.contains(key) || key.startsWith(".trash-")) {
      add("recycle bin%s (" + key + ")");
    } else if (SYSTEM_FOLDERS.contains(key)) {
      add("system folder%s (" + name + ")");
    } else if (name.startsWith(".")) {
      add("hidden item%s");
    } else {
      return false;
    }
    return true;
  }

  /** Counts a file, given its extension in lower case. */
  void addFile(String extension) {
    String kind =
        KINDS.entrySet().stream()
            .filter(entry -> List.of(entry.getValue().split(" ")).contains(extension))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("file");
    add(extension.matches("\\w{1,12}") ? kind + "%s (." + extension + ")" : "other file%s");
  }

  /** Takes a description in which %s stands for the plural's ending. */
  private void add(String kind) {
    counts.merge(kind, 1, Integer::sum);
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }

  /** Returns, for instance, "2 videos (.mp4), 1 recycle bin (#recycle)". */
  String summary() {
    List<Map.Entry<String, Integer>> kinds =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                    .thenComparing(Map.Entry.comparingByKey()))
            .toList();
    int others = kinds.stream().skip(MAX_KINDS).mapToInt(Map.Entry::getValue).sum();
    return kinds.stream()
        .limit(MAX_KINDS)
        .map(
            kind ->
                kind.getValue()
                    + " "
                    + kind.getKey().replace("%s", kind.getValue() == 1 ? "" : "s"))
        .collect(Collectors.joining(", ", "", others == 0 ? "" : ", and " + others + " more"));
  }
}
