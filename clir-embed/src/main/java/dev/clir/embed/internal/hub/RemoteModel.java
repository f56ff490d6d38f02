package dev.clir.embed.internal.hub;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.support.http.WebClient;
import dev.clir.embed.internal.hub.HubClient.RemoteFile;
import dev.clir.embed.internal.model.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One commit of a model on the hub. A file is downloaded when it is asked for, so a model that is
 * not supported is rejected before its weights come. A sound copy in the hub's cache is used in
 * place. Not thread-safe.
 */
public final class RemoteModel implements ModelFiles {
  private final HubClient hub;
  private final ModelId model;
  private final Path cached;
  private final Path downloads;
  private final Progress progress;
  private final List<Path> completed = new ArrayList<>();

  /**
   * Asks the hub which commit a revision stands for.
   *
   * @param downloads the folder for downloads, which a later instance resumes
   * @throws InputException if the hub cannot be reached, or has no such model
   */
  public RemoteModel(
      ModelId wanted, HubSettings settings, WebClient web, Path downloads, Progress progress) {
    this.hub = new HubClient(settings, web);
    this.model = pin(hub, wanted);
    this.cached = HubCache.of(settings, model).snapshot(model);
    this.downloads = downloads.resolve(model.revision());
    this.progress = progress;
  }

  private static ModelId pin(HubClient hub, ModelId wanted) {
    Optional<RemoteFile> config = hub.find(wanted, "config.json");
    if (config.isEmpty()) {
      throw InputException.in(
          hub.address(wanted),
          "the hub has no such model with a config.json at revision " + wanted.revision(),
          "check the name and the revision, or the path if a folder was meant");
    }
    ModelId pinned = wanted.isPinned() ? wanted : wanted.at(config.get().commit());
    if (!pinned.isPinned()) {
      throw InputException.in(
          hub.address(wanted),
          "the server does not say which commit " + wanted.revision() + " is",
          "check HF_ENDPOINT and the proxy, or name the commit: NAME@COMMIT");
    }
    return pinned;
  }

  public String commit() {
    return model.revision();
  }

  @Override
  public String location() {
    return hub.address(model);
  }

  @Override
  public Optional<Path> find(String file) throws IOException {
    RemoteFile remote = hub.find(model, file).orElse(null);
    if (remote == null) {
      return Optional.empty();
    }
    Checksum checksum = remote.checksum();
    Path copy = cached.resolve(file);
    if (Files.isReadable(copy)
        && checksum.matches(
            copy, done -> progress.update("Checking " + file, done, checksum.size()))) {
      return Optional.of(copy);
    }
    Path download = downloads.resolve(file);
    new Download(hub, remote, download, progress).run();
    completed.add(download);
    return Optional.of(download);
  }

  /** Deletes the files that were downloaded whole, and leaves any that can be resumed. */
  public void discardCompleted() throws IOException {
    for (Path file : completed) {
      Files.deleteIfExists(file);
    }
  }
}
