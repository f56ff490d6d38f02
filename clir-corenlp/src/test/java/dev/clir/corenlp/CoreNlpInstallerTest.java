package dev.clir.corenlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.ner.Recognizers;
import dev.clir.segment.Segmenters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CoreNlpInstallerTest {
  private static final String JAR = "stanford-corenlp-4.5.10.jar";

  /** The digest of "abc", from FIPS 180-2. */
  private static final List<CoreNlpInstaller.Jar> ABC =
      List.of(
          new CoreNlpInstaller.Jar(
              "", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));

  /** Redirects a script's output to the jar, in the folder that Maven's fifth argument names. */
  private static final String TO_JAR = " >\"${5#*=}\"/" + JAR;

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  @Test
  void installsWhatMavenFetches() throws IOException {
    String script =
        "test \"$4\" = -Dartifact=edu.stanford.nlp:stanford-corenlp:4.5.10:jar && printf abc"
            + TO_JAR;
    ResourceStore.Resource resource = withMaven(script).fetch(store(), Progress.NONE);
    assertThat(resource.folder().resolve(JAR)).hasContent("abc");
    assertThat(store().find("corenlp").orElseThrow().licence()).startsWith("GPL");
  }

  @Test
  void tellsMavenOfTheProxy() throws IOException {
    environment.putAll(Map.of("HTTPS_PROXY", "http://ann:s3@proxy:81", "no_proxy", ".a.test"));
    Path seen = folder.resolve("seen");
    withMaven("cp .mvn/maven.config '" + seen + "' && printf abc" + TO_JAR)
        .fetch(store(), Progress.NONE);
    assertThat(Files.readAllLines(seen))
        .contains(
            "-Dhttps.proxyHost=proxy",
            "-Dhttps.proxyPort=81",
            "-Dhttp.nonProxyHosts=a.test|*.a.test")
        .noneMatch(option -> option.contains("s3"));
  }

  @Test
  void refusesAnotherFile() throws IOException {
    assertThatThrownBy(() -> withMaven("printf abd" + TO_JAR).fetch(store(), Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not the published one");
    assertThat(store().list()).isEmpty();
  }

  @Test
  void saysWhyMavenFailed() {
    assertThatThrownBy(
            () -> withMaven("echo '[ERROR] no route'; exit 1").fetch(store(), Progress.NONE))
        .hasMessageContaining("Maven could not fetch " + JAR + " (no route)");
    assertThatThrownBy(
            () ->
                new CoreNlpInstaller(folder + "/none", environment, ABC)
                    .fetch(store(), Progress.NONE))
        .hasMessageContaining("could not be run; install it");
  }

  @Test
  void installsFromAFolder() throws IOException {
    CoreNlpInstaller installer = new CoreNlpInstaller("unused", environment, ABC);
    assertThatThrownBy(() -> installer.copy(store(), folder, Progress.NONE))
        .hasMessageContaining("there is no " + JAR);
    Files.writeString(folder.resolve(JAR), "abc");
    assertThat(installer.copy(store(), folder, Progress.NONE).folder().resolve(JAR))
        .hasContent("abc");
    assertThatThrownBy(() -> CoreNlp.segmenter(store()))
        .hasMessageContaining("part of CoreNLP is missing");
  }

  @Test
  void theEnginesSayHowToGetCoreNlp() {
    assertThatThrownBy(() -> Segmenters.named("corenlp", Language.CHINESE, store()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("clir resources install corenlp");
    assertThatThrownBy(() -> Recognizers.named("corenlp", Language.CHINESE, store()))
        .hasMessageContaining("clir resources install corenlp");
    assertThatThrownBy(() -> Recognizers.named("corenlp", Language.GERMAN, store()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private CoreNlpInstaller withMaven(String script) throws IOException {
    Path maven = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n" + script + "\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    return new CoreNlpInstaller(maven.toString(), environment, ABC);
  }

  private ResourceStore store() {
    return ResourceStore.at(folder.resolve("home"));
  }
}
