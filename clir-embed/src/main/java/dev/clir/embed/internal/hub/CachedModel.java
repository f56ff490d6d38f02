package dev.clir.embed.internal.hub;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.embed.internal.model.ModelFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A model in the cache of the hub's own client, read without the network. */
public final class CachedModel implements ModelFiles {
  private final Path folder;
  private final ModelId model;
  private final Progress progress;

  /**
   * Finds a model in the cache.
   *
   * @throws InputException if it is not there
   */
  public CachedModel(ModelId wanted, HubSettings settings, Progress progress) throws IOException {
    HubCache cache = HubCache.of(settings, wanted);
    this.model =
        cache
            .pin(wanted)
            .orElseThrow(
                () ->
                    InputException.in(
                        settings.cache().toString(),
                        "does not hold " + wanted + ", and HF_HUB_OFFLINE forbids a download",
                        "unset it, or use --model DIR"));
    this.folder = cache.snapshot(model);
    this.progress = progress;
    if (find("modules.json").isEmpty() && !cache.isKnownAbsent(model, "modules.json")) {
      progress.warn(
          folder
              + " has no modules.json; if the hub has one, install again without HF_HUB_OFFLINE to"
              + " get the model's own pooling, length and prompts");
    }
  }

  public String commit() {
    return model.revision();
  }

  @Override
  public String location() {
    return folder.toString();
  }

  @Override
  public Optional<Path> find(String file) throws IOException {
    Optional<Path> found = ModelFiles.in(folder).find(file);
    if (found.isPresent()) {
      Checksum byName = new Checksum(-1, String.valueOf(found.get().toRealPath().getFileName()));
      if (!byName.matches(found.get(), done -> progress.update("Checking " + file, done, -1))) {
        throw InputException.in(
            found.get().toString(), "is damaged", "unset HF_HUB_OFFLINE to download it again");
      }
    }
    return found;
  }
}
