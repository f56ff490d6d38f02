package dev.clir.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DownloadsTest {
  @TempDir Path folder;

  @Test
  void digestsTheExampleOfTheStandard() throws IOException {
    List<Long> reported = new ArrayList<>();
    assertThat(Sha256.of(Files.writeString(folder.resolve("abc"), "abc"), reported::add))
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(reported).containsExactly(3L);
  }

  @Test
  void limitsExpansionOnlyPastBothThresholds() {
    assertThat(ExpansionLimit.isExceeded(1, 100_000_000)).isFalse();
    assertThat(ExpansionLimit.isExceeded(1_000_000, 200_000_000)).isFalse();
    assertThat(ExpansionLimit.isExceeded(1_000_000, 201_000_000)).isTrue();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void givesAProcessNoInputAndKeepsBothOutputs() throws IOException {
    DownloadProcess process = start("cat; echo; echo one; echo two >&2; : > got; exit 3");
    assertThat(process.await(1, "")).isTrue();
    assertThat(process.succeeded()).isFalse();
    assertThat(process.output()).containsExactly("one", "two");
    assertThat(folder.resolve("got")).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void givesUpOnASlowProcess() throws IOException {
    assertThat(start("exec sleep 60").await(0, "")).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void findsTheLauncherThatThePlatformCanStart() throws IOException {
    Path bin = Files.createDirectory(folder.resolve("Program Files"));
    for (String name : List.of("npm", "npm.cmd", "mvn", "mvn.cmd")) {
      assertThat(Files.createFile(bin.resolve(name)).toFile().setExecutable(true)).isTrue();
    }
    String windowsPath = ";" + folder + ";\"" + bin + "\"";
    assertThat(DownloadProcess.find("npm", windowsPath, true)).contains(bin.resolve("npm.cmd"));
    assertThat(DownloadProcess.find("mvn", windowsPath, true)).contains(bin.resolve("mvn.cmd"));
    assertThat(DownloadProcess.find("apt-get", windowsPath, true)).isEmpty();
    assertThat(DownloadProcess.find("npm", folder + ":" + bin)).contains(bin.resolve("npm"));
  }

  @Test
  void givesAptTheProxyInLowerCase() {
    Map<String, String> environment =
        new HashMap<>(Map.of("HTTP_PROXY", "a", "NO_PROXY", "b", "no_proxy", "c"));
    DownloadProcess.addLowerCaseProxies(environment);
    assertThat(environment)
        .containsEntry("http_proxy", "a")
        .containsEntry("no_proxy", "c")
        .doesNotContainKey("https_proxy");
  }

  private DownloadProcess start(String script) throws IOException {
    return new DownloadProcess(List.of("sh", "-c", script), folder, folder.resolve("log"));
  }
}
