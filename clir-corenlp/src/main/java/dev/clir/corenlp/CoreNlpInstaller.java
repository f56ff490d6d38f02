package dev.clir.corenlp;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.DownloadProcess;
import dev.clir.core.support.Folders;
import dev.clir.core.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Installs CoreNLP's jars in a resource store. They are code that will be run, so each must have
 * the digest that this release knows.
 *
 * @param maven the command that runs Maven
 * @param environment the variables that may name a proxy
 */
record CoreNlpInstaller(String maven, Map<String, String> environment, List<Jar> jars) {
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

  static CoreNlpInstaller standard() {
    String path = Objects.toString(System.getenv("PATH"), "");
    String maven = DownloadProcess.find("mvn", path).map(Path::toString).orElse("mvn");
    return new CoreNlpInstaller(maven, System.getenv(), JARS);
  }

  ResourceStore.Resource fetch(ResourceStore store, Progress progress) throws IOException {
    return store.install(
        CoreNlp.NAME,
        "Maven " + ARTIFACT,
        VERSION,
        LICENCE,
        folder -> {
          Path project = Files.createTempDirectory("clir-maven");
          try {
            MavenProxy.configure(project, environment, progress);
            for (int i = 0; i < jars.size(); i++) {
              progress.update("Fetching CoreNLP (1.6 GB)", i, jars.size());
              runMaven(jars.get(i), project, folder);
            }
          } finally {
            Folders.delete(project);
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

  /**
   * Maven runs in a folder of its own, so that a Maven project in the working directory cannot
   * affect it.
   */
  private void runMaven(Jar jar, Path project, Path folder) throws IOException {
    Path log = project.resolve("maven.log");
    List<String> command =
        List.of(
            maven,
            "-B",
            "-q",
            COPY,
            "-Dartifact=" + jar.coordinates(),
            "-DoutputDirectory=" + folder.toAbsolutePath());
    DownloadProcess process;
    try {
      process = new DownloadProcess(command, project, log);
    } catch (IOException e) {
      throw InputException.of(
              "Maven ('" + maven + "') could not be run", "install it, or " + OFFLINE)
          .causedBy(e);
    }
    process.await(Long.MAX_VALUE, "interrupted while fetching " + jar.fileName());
    if (!process.succeeded()) {
      throw InputException.of(
          "Maven could not fetch " + jar.fileName() + " (" + firstError(process.output()) + ")",
          "check the network and Maven's settings, or " + OFFLINE);
    }
  }

  private static String firstError(List<String> lines) {
    return lines.stream()
        .filter(line -> line.contains("[ERROR] "))
        .map(line -> line.substring(line.indexOf("[ERROR] ") + "[ERROR] ".length()))
        .findFirst()
        .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(0));
  }

  private static void check(Jar jar, Path file, Progress progress) throws IOException {
    long size = Files.size(file);
    if (!Sha256.of(file, done -> progress.update("Checking", done, size)).equals(jar.sha256())) {
      throw InputException.in(
          jar.fileName(),
          "the file is damaged, or is not the published one",
          "delete it from Maven's local repository or your folder, and fetch it again");
    }
  }
}
