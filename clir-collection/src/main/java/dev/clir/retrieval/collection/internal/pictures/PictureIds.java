package dev.clir.retrieval.collection.internal.pictures;

import dev.clir.retrieval.collection.internal.records.SeenIds;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Assigns ids to the pictures of some folders, given the records that an index already holds. An
 * indexed picture keeps its id. A new one gets its path within its folder, prefixed by the folder's
 * name if another record has that id: every camera makes an IMG_0001.JPG.
 */
public final class PictureIds {
  private final SeenIds taken = new SeenIds();

  /** For each folder, the ids by path of its indexed pictures that this run has not yet seen. */
  private final Map<String, Map<String, String>> unvisited = new HashMap<>();

  public PictureIds(Collection<Path> folders) {
    folders.forEach(folder -> unvisited.put(folder.toString(), new LinkedHashMap<>()));
  }

  /** Registers a record that is already indexed; its folder is null if it came from a file. */
  public void addIndexed(String id, @Nullable String folder, String path) {
    taken.putIfAbsent(id, 0);
    Map<String, String> ids = unvisited.get(folder);
    if (ids != null) {
      ids.put(path, id);
    }
  }

  boolean hasRecordsFrom(Path folder) {
    return !of(folder).isEmpty();
  }

  boolean isIndexed(Path folder, String path) {
    return of(folder).containsKey(path);
  }

  /** Returns a picture's id; {@code inUse} knows the ids that this reading has given out. */
  String id(Path folder, String path, Predicate<String> inUse) {
    String id = of(folder).remove(path);
    for (int attempt = 0; id == null; attempt++) {
      String prefix =
          attempt == 0 ? "" : folder.getFileName() + (attempt == 1 ? "/" : "~" + attempt + "/");
      id = taken.contains(prefix + path) || inUse.test(prefix + path) ? null : prefix + path;
    }
    return id;
  }

  /** Keeps the records of a picture or a subfolder that exists but cannot be read now. */
  void keep(Path folder, String path, boolean subfolder) {
    if (subfolder) {
      of(folder).keySet().removeIf(known -> known.startsWith(path + "/"));
    } else {
      of(folder).remove(path);
    }
  }

  /** Returns the ids of the pictures that are gone, except any that a new record has taken. */
  public List<String> gone(Predicate<String> inUse) {
    return unvisited.values().stream()
        .flatMap(ids -> ids.values().stream())
        .filter(inUse.negate())
        .toList();
  }

  private Map<String, String> of(Path folder) {
    return unvisited.computeIfAbsent(folder.toString(), unused -> new LinkedHashMap<>());
  }
}
