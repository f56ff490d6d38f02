package dev.clir.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import dev.clir.cli.Main;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class ServeCommandTest {
  @TempDir Path folder;

  private Process clir(String javaOption, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", javaOption));
    // As the launcher does, since Lucene logs its choice of APIs on newer Javas.
    command.add("-Djava.util.logging.config.file=" + folder.resolve("none"));
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    return new ProcessBuilder(command).redirectError(folder.resolve("err").toFile()).start();
  }

  private Path catalogue() throws IOException {
    ImageIO.write(
        new BufferedImage(8, 6, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("a.png").toFile());
    return Files.writeString(folder.resolve("c.csv"), "id,title,image\na,A bridge,a.png\nb,Dog,\n");
  }

  private static HttpResponse<String> get(URI uri) throws Exception {
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
  }

  @Test
  void servesWhatSearchPrintsAndTheCollectionsPicturesThenStopsQuietly() throws Exception {
    Path file = catalogue();
    Process server = clir("-Xmx256m", "serve", "--collection", file, "--port", 0);
    try {
      URI uri = URI.create(server.inputReader(UTF_8).readLine());
      assertThat(uri.getHost()).isEqualTo("127.0.0.1");
      assertThat(get(uri.resolve("api/search?q=%E6%A1%A5&lang=zh&top=5")).body())
          .contains("A bridge")
          .isEqualTo(
              new Cli(folder)
                  .run("search", "--collection", file, "--format", "json", "--lang", "zh", "桥")
                  .out()
                  .strip());
      assertThat(get(uri.resolve("api/picture?id=a")).statusCode()).isEqualTo(200);
      server.destroy();
      assertThat(server.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(folder.resolve("err")).hasContent("Serving 2 records. Ctrl-C stops.");
    } finally {
      server.destroyForcibly();
    }
  }

  @Test
  void otherCommandsLoadNoWebServer() throws Exception {
    Process help = clir("-verbose:class", "--help");
    assertThat(new String(help.getInputStream().readAllBytes(), UTF_8))
        .contains("dev.clir.cli.internal.search.ServeCommand")
        .doesNotContain(" io.javalin.", " org.eclipse.jetty.", " kotlin.");
  }

  @Test
  void explainsWhatKeepsItFromStarting() throws IOException {
    Cli cli = new Cli(folder);
    Path file = catalogue();
    assertThat(cli.run("serve", "--collection", file, "--port", 70000).status()).isEqualTo(2);
    assertThat(cli.run("serve", "--collection", file, "--pictures", file).err())
        .contains("is not a folder");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli.Result result = cli.run("serve", "--collection", file, "--port", taken.getLocalPort());
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("cannot listen on 127.0.0.1 port " + taken.getLocalPort());
    }
  }
}
