package dev.clir.dict.internal.install;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.support.DownloadProcess;
import dev.clir.core.support.Folders;
import dev.clir.core.support.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Downloads a dictionary package through a package manager, or else from its publisher.
 *
 * @param path the folders that are searched for package managers
 * @param mirror maps a publisher's address to the one to download from
 */
public record PackageFetcher(String path, UnaryOperator<URI> mirror, Progress progress) {
  /** A downloaded file, and where it came from. */
  public record Download(Path file, String source) {}

  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int CLIENT_TIMEOUT_MINUTES = 20;

  public static PackageFetcher standard(Progress progress) {
    return new PackageFetcher(
        Objects.toString(System.getenv("PATH"), ""), UnaryOperator.identity(), progress);
  }

  /** Downloads into an empty folder; or nothing, if there is neither a client nor a publisher. */
  public Optional<Download> fetch(PackageOrigin origin, Path folder) throws IOException {
    progress.update("Downloading " + origin.spec(), 0, -1);
    for (String entry : path.split(File.pathSeparator, -1)) {
      File program = new File(entry, origin.client().program);
      if (program.isAbsolute() && program.isFile() && program.canExecute()) {
        return Optional.of(throughClient(program, origin, folder));
      }
    }
    URI publisher = origin.publisher();
    return publisher == null
        ? Optional.empty()
        : Optional.of(fromPublisher(mirror.apply(publisher), origin, folder));
  }

  private static Download throughClient(File program, PackageOrigin origin, Path folder)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program.getPath()));
    command.addAll(List.of(origin.client().arguments.split(" ", -1)));
    command.add(origin.spec());
    Path log = folder.resolve("log");
    Path delivery = Files.createDirectory(folder.resolve("delivery"));
    DownloadProcess process = new DownloadProcess(command, delivery, log);
    boolean ended = process.await(CLIENT_TIMEOUT_MINUTES, "the download was interrupted");
    String source = origin.client().program + " " + origin.spec();
    String byHand = Objects.toString(origin.publisher(), "the package");
    String remedy = origin.client().remedy + ", or download " + byHand + " and use --from";
    List<Path> files = Folders.list(delivery);
    if (!ended || !process.succeeded() || files.size() != 1) {
      String why =
          ended ? process.output().stream().findFirst().orElse("no file came") : "it took too long";
      throw InputException.in(source, "the download failed (" + why + ")", remedy);
    }
    if (origin.sha256() != null && !origin.sha256().equals(Sha256.of(files.get(0), done -> {}))) {
      throw InputException.in(source, "the download has the wrong checksum", remedy);
    }
    return new Download(files.get(0), source);
  }

  private Download fromPublisher(URI address, PackageOrigin origin, Path folder) {
    Path file = folder.resolve(address.getPath().substring(address.getPath().lastIndexOf('/') + 1));
    try {
      // Unlike HttpClient's, this time limit also covers a body that stalls.
      URLConnection connection = address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        long total = connection.getContentLengthLong();
        long done =
            ArchiveExtractor.copy(
                in, out, n -> progress.update("Downloading " + origin.spec(), n, total));
        if (done < total) {
          throw new IOException("only " + done + " of " + total + " bytes came");
        }
      }
    } catch (IOException e) {
      throw InputException.in(
              address.toString(),
              "the download failed (" + e.getClass().getSimpleName() + ": " + e.getMessage() + ")",
              "check the network, or download it elsewhere and use --from")
          .causedBy(e);
    }
    return new Download(file, address.toString());
  }
}
