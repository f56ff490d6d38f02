package dev.clir.corenlp;

import dev.clir.core.Progress;
import dev.clir.core.support.ProxySettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Tells Maven of the proxy that the environment names. The options go in a file, since on Windows a
 * shell would parse them. Maven takes a proxy's password only from its settings.xml.
 */
final class MavenProxy {
  private MavenProxy() {}

  /** Configures the runs of Maven in a folder. */
  static void configure(Path project, Map<String, String> environment, Progress progress)
      throws IOException {
    List<String> options;
    try {
      options = ProxySettings.of(environment).map(MavenProxy::options).orElse(List.of());
    } catch (IllegalArgumentException e) {
      progress.warn("Maven has only its own settings, since " + e.getMessage());
      options = List.of();
    }
    Files.write(Files.createDirectory(project.resolve(".mvn")).resolve("maven.config"), options);
  }

  private static List<String> options(ProxySettings proxy) {
    StringJoiner exempt = new StringJoiner("|");
    proxy.exempt().forEach(domain -> exempt.add(domain).add("*." + domain));
    List<String> options = new ArrayList<>();
    options.add("-Daether.connector.http.useSystemProperties=true"); // Needed since Maven 3.9.
    if (exempt.length() > 0) {
      options.add("-Dhttp.nonProxyHosts=" + exempt);
    }
    for (String scheme : List.of("-Dhttp", "-Dhttps")) {
      options.add(scheme + ".proxyHost=" + proxy.host());
      options.add(scheme + ".proxyPort=" + proxy.port());
    }
    return options;
  }
}
