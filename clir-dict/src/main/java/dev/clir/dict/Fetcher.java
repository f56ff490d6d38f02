package dev.clir.dict;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.support.Folders;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/**
 * Downloads packages.
 *
 * @param path the folders in which package clients are sought
 * @param mirror gives the address to use for a publisher's
 */
record Fetcher(String path, UnaryOperator<URI> mirror, Progress progress) {
  /** A downloaded file, and where it came from. */
  record Download(Path file, String source) {}

  private static final int SILENCE_MILLIS = 60_000;
  private static final int CLIENT_MINUTES = 20;

  static Fetcher standard(Progress progress) {
    return new Fetcher(
        Objects.toString(System.getenv("PATH"), ""), UnaryOperator.identity(), progress);
  }

  /** Downloads into an empty folder; or nothing, if there is neither a client nor a publisher. */
  Optional<Download> fetch(Origin origin, Path folder) throws IOException {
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

  private static Download throughClient(File program, Origin origin, Path folder)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program.getPath()));
    command.addAll(List.of(origin.client().arguments.split(" ", -1)));
    command.add(origin.spec());
    Path log = folder.resolve("log");
    Path delivery = Files.createDirectory(folder.resolve("delivery"));
    Process process =
        new ProcessBuilder(command)
            .directory(delivery.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    boolean ended;
    try {
      process.getOutputStream().close();
      ended = process.waitFor(CLIENT_MINUTES, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the download was interrupted");
    } finally {
      process.destroyForcibly();
    }
    String source = origin.client().program + " " + origin.spec();
    String byHand = Objects.toString(origin.publisher(), "the package");
    String remedy = origin.client().remedy + ", or download " + byHand + " and use --from";
    List<Path> files = Folders.list(delivery);
    if (!ended || process.exitValue() != 0 || files.size() != 1) {
      String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
      String why = ended ? said.lines().findFirst().orElse("no file came") : "it took too long";
      throw InputException.in(source, "the download failed (" + why + ")", remedy);
    }
    if (origin.sha256() != null && !origin.sha256().equals(sha256(files.get(0)))) {
      throw InputException.in(source, "the download has the wrong checksum", remedy);
    }
    return new Download(files.get(0), source);
  }

  private Download fromPublisher(URI address, Origin origin, Path folder) {
    Path file = folder.resolve(address.getPath().substring(address.getPath().lastIndexOf('/') + 1));
    try {
      // Unlike HttpClient's, this time limit also covers a body that stalls.
      URLConnection connection = address.toURL().openConnection();
      connection.setConnectTimeout(SILENCE_MILLIS);
      connection.setReadTimeout(SILENCE_MILLIS);
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        long total = connection.getContentLengthLong();
        long done =
            Archives.copy(in, out, n -> progress.update("Downloading " + origin.spec(), n, total));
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

  static String sha256(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int n; (n = in.read(buffer)) >= 0; ) {
        digest.update(buffer, 0, n);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
