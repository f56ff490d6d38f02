package dev.clir.retrieval.collection;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Names the pictures of some folders, given the records that an index already holds. A picture
 * keeps the id that it has. A new one is named by its path in its folder, with the folder's name in
 * front if another record has that id: every camera makes an IMG_0001.JPG.
 */
final class PictureIds {
  private final SeenIds taken = new SeenIds();

  /** For each folder, the ids by path of its indexed pictures that have not yet been met again. */
  private final Map<String, Map<String, String>> unmet = new HashMap<>();

  PictureIds(Collection<Path> folders, CaptionSource existing) throws IOException {
    folders.forEach(folder -> unmet.put(folder.toString(), new LinkedHashMap<>()));
    if (!folders.isEmpty()) {
      existing.forEach(
          caption -> {
            taken.putIfAbsent(caption.id(), 0);
            Map<String, String> ids = unmet.get(caption.extra().get(Pictures.FOLDER));
            if (ids != null) {
              ids.put(caption.image(), caption.id());
            }
          });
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

  /** Spares the records of a picture or a subfolder that is there but cannot be read today. */
  void keep(Path folder, String path, boolean subfolder) {
    if (subfolder) {
      of(folder).keySet().removeIf(known -> known.startsWith(path + "/"));
    } else {
      of(folder).remove(path);
    }
  }

  /** Returns the ids of the pictures that are gone, but for any that a new record has taken. */
  List<String> gone(Predicate<String> inUse) {
    return unmet.values().stream()
        .flatMap(ids -> ids.values().stream())
        .filter(inUse.negate())
        .toList();
  }

  private Map<String, String> of(Path folder) {
    return unmet.computeIfAbsent(folder.toString(), unused -> new LinkedHashMap<>());
  }
}
