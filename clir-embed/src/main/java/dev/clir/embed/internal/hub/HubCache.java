package dev.clir.embed.internal.hub;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the hub's own client has kept of a model. It is only read. */
record HubCache(Path folder) {
  static HubCache of(HubSettings settings, ModelId model) {
    return new HubCache(settings.cache().resolve("models--" + model.name().replace("/", "--")));
  }

  /** Returns a model at the commit that its revision stood for when it was last downloaded. */
  Optional<ModelId> pin(ModelId model) throws IOException {
    Path reference = folder.resolve("refs").resolve(model.revision());
    ModelId pinned =
        Files.isRegularFile(reference)
            ? model.at(Files.readString(reference, StandardCharsets.ISO_8859_1).strip())
            : model;
    return Optional.of(pinned).filter(id -> id.isPinned() && Files.isDirectory(snapshot(id)));
  }

  /** Returns the folder of a commit's files. Each is usually a link to one named by its ETag. */
  Path snapshot(ModelId pinned) {
    return folder.resolve("snapshots").resolve(pinned.revision());
  }

  /** Returns whether the client asked for a file and was told that the commit has none. */
  boolean isKnownAbsent(ModelId pinned, String file) {
    return Files.exists(folder.resolve(".no_exist").resolve(pinned.revision()).resolve(file));
  }
}
