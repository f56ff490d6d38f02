package dev.clir.dict.internal.install;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.support.DownloadProcess;
import dev.clir.core.support.Folders;
import dev.clir.core.support.Sha256;
import dev.clir.core.support.http.WebClient;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the ways to download a dictionary package: a package manager, and then its publisher.
 *
 * @param path the folders that are searched for package managers
 * @param environment the variables that name a proxy, and {@code CLIR_PUBLISHERS}
 */
public record PackageFetcher(String path, Map<String, String> environment, Progress progress) {
  /** A downloaded file, and where it came from. */
  public record Download(Path file, String source) {}

  /** One way to download a package. */
  @FunctionalInterface
  public interface Route {
    /**
     * Downloads into an empty folder.
     *
     * @throws InputException if the download fails
     */
    Download fetch(Path folder) throws IOException;
  }

  /** Either "off", or the address of a mirror that stands in for every publisher's server. */
  private static final String PUBLISHERS = "CLIR_PUBLISHERS";

  private static final int CLIENT_TIMEOUT_MINUTES = 20;

  public static PackageFetcher standard(Progress progress) {
    return new PackageFetcher(
        Objects.toString(System.getenv("PATH"), ""), System.getenv(), progress);
  }

  /**
   * Returns the routes to a package, best first.
   *
   * @throws InputException if there is none
   */
  public List<Route> routes(PackageOrigin origin) {
    List<Route> routes = new ArrayList<>();
    DownloadProcess.find(origin.client().program, path)
        .ifPresent(program -> routes.add(folder -> throughClient(program, origin, folder)));
    String mirror = environment.getOrDefault(PUBLISHERS, "").strip();
    if (!mirror.equals("off")) {
      URI address = mirror.isEmpty() ? origin.publisher() : onMirror(origin.publisher(), mirror);
      routes.add(folder -> fromPublisher(address, origin, folder));
    }
    if (routes.isEmpty()) {
      throw InputException.in(
          origin.spec(),
          origin.client().program + " is not on the PATH, and " + PUBLISHERS + " is off",
          "download " + origin.publisher() + " and use --from");
    }
    return routes;
  }

  private static URI onMirror(URI address, String mirror) {
    if (!mirror.matches("https://[a-zA-Z0-9][a-zA-Z0-9.-]*(:\\d{1,5})?(/[\\w./~-]*)?")
        || !WebClient.isHttps(URI.create(mirror))) {
      throw InputException.in(
          PUBLISHERS, "is neither 'off' nor https://HOST[:PORT][/PATH]", "correct it, or unset it");
    }
    String query = address.getRawQuery() == null ? "" : "?" + address.getRawQuery();
    return URI.create(mirror.replaceFirst("/$", "") + address.getRawPath() + query);
  }

  private Download throughClient(Path program, PackageOrigin origin, Path folder)
      throws IOException {
    progress.update("Downloading " + origin.spec(), 0, -1);
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(origin.client().arguments.split(" ", -1)));
    command.add(origin.spec());
    Path log = folder.resolve("log");
    Path delivery = Files.createDirectory(folder.resolve("delivery"));
    String source = origin.client().program + " " + origin.spec();
    String remedy =
        origin.client().remedy + ", or download " + origin.publisher() + " and use --from";
    DownloadProcess process;
    try {
      process = new DownloadProcess(command, delivery, log);
    } catch (IOException e) {
      throw InputException.in(source, "could not be run (" + e.getMessage() + ")", remedy)
          .causedBy(e);
    }
    boolean ended = process.await(CLIENT_TIMEOUT_MINUTES, "the download was interrupted");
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

  private Download fromPublisher(URI address, PackageOrigin origin, Path folder)
      throws IOException {
    String task = "Downloading " + origin.spec();
    progress.update(task, 0, -1);
    Path file = folder.resolve(address.getPath().substring(address.getPath().lastIndexOf('/') + 1));
    new HttpsDownloader(WebClient.of(environment))
        .download(address, file, (done, total) -> progress.update(task, done, total));
    if (origin.publisherSha512() != null && !origin.publisherSha512().equals(sha512(file))) {
      throw InputException.in(
          address.toString(),
          "the download has the wrong checksum",
          "try again, or use --from with a copy that you trust");
    }
    return new Download(file, address.toString());
  }

  private static String sha512(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-512");
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-512", e);
    }
  }
}
