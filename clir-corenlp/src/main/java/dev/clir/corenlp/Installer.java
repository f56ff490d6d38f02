package dev.clir.corenlp;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * Puts CoreNLP's jars in a resource store. They are code that will be run, so each must have the
 * digest that this release knows.
 *
 * @param maven the command that runs Maven
 */
record Installer(String maven, List<Jar> jars) {
  private static final String VERSION = "4.5.10";
  private static final String ARTIFACT = "edu.stanford.nlp:stanford-corenlp";
  private static final String LICENCE = "GPL-3.0-or-later";
  private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";
  private static final String OFFLINE = "download the jars and give their folder with --from";

  static final List<Jar> JARS =
      List.of(
          new Jar("", "f813ce4ed7319d79225f2a520d40733075c6b3500dd0b81ee069229e461aab43"),
          new Jar(
              "models-chinese",
              "9bdf88ef11eeabbbfb94e9aa92e562e0cc0f2fae7ba147dc15e79778631178dd"));

  record Jar(String classifier, String sha256) {
    String fileName() {
      return "stanford-corenlp-"
          + VERSION
          + (classifier.isEmpty() ? "" : "-" + classifier)
          + ".jar";
    }

    String coordinates() {
      return ARTIFACT + ":" + VERSION + ":jar" + (classifier.isEmpty() ? "" : ":" + classifier);
    }
  }

  static Installer standard() {
    return new Installer(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", JARS);
  }

  ResourceStore.Resource fetch(ResourceStore store, Progress progress) throws IOException {
    return store.install(
        CoreNlp.NAME,
        "Maven " + ARTIFACT,
        VERSION,
        LICENCE,
        folder -> {
          for (int i = 0; i < jars.size(); i++) {
            progress.update("Fetching CoreNLP (1.6 GB)", i, jars.size());
            runMaven(jars.get(i), folder);
          }
          for (Jar jar : jars) {
            check(jar, folder.resolve(jar.fileName()), progress);
          }
        });
  }

  ResourceStore.Resource copy(ResourceStore store, Path source, Progress progress)
      throws IOException {
    for (Jar jar : jars) {
      if (!Files.isRegularFile(source.resolve(jar.fileName()))) {
        throw InputException.in(
            source.toString(), "there is no " + jar.fileName() + " here", OFFLINE);
      }
    }
    return store.install(
        CoreNlp.NAME,
        source.toAbsolutePath().toString(),
        VERSION,
        LICENCE,
        folder -> {
          for (Jar jar : jars) {
            check(
                jar,
                Files.copy(source.resolve(jar.fileName()), folder.resolve(jar.fileName())),
                progress);
          }
        });
  }

  /** Maven runs in the empty folder, so that no project around the user's own affects it. */
  private void runMaven(Jar jar, Path folder) throws IOException {
    Path log = folder.resolve("maven.log");
    Process process;
    try {
      process =
          new ProcessBuilder(
                  maven,
                  "-B",
                  "-q",
                  COPY,
                  "-Dartifact=" + jar.coordinates(),
                  "-DoutputDirectory=" + folder.toAbsolutePath())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw InputException.of(
              "Maven ('" + maven + "') could not be run", "install it, or " + OFFLINE)
          .causedBy(e);
    }
    try {
      process.getOutputStream().close();
      if (process.waitFor() != 0) {
        throw InputException.of(
            "Maven could not fetch " + jar.fileName() + " (" + firstError(log) + ")",
            "check the network and Maven's settings, or " + OFFLINE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while fetching " + jar.fileName());
    } finally {
      process.destroy();
    }
    Files.delete(log);
  }

  private static String firstError(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip().lines().toList();
    return lines.stream()
        .filter(line -> line.contains("[ERROR] "))
        .map(line -> line.substring(line.indexOf("[ERROR] ") + "[ERROR] ".length()))
        .findFirst()
        .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(0));
  }

  private static void check(Jar jar, Path file, Progress progress) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
    long size = Files.size(file);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 20];
      long done = 0;
      for (int count; (count = in.read(buffer)) >= 0; ) {
        digest.update(buffer, 0, count);
        done += count;
        progress.update("Checking", done, size);
      }
    }
    if (!HexFormat.of().formatHex(digest.digest()).equals(jar.sha256())) {
      throw InputException.in(
          jar.fileName(),
          "the file is damaged, or is not the published one",
          "delete it from Maven's local repository or your folder, and fetch it again");
    }
  }
}
