package dev.clir.cli.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.clir.cli.Cli;
import dev.clir.opensearch.OpenSearchCluster;
import dev.clir.retrieval.backend.IndexFormat;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterOptionsTest {
  private static final String INDEX =
      "{\"p\": {\"mappings\": {\"_meta\": {\"clir.format\": " + IndexFormat.VERSION + "}}}}";
  private static final String ITEMS =
      """
      {"items": [{"index": {"status": 201}},
                 {"index": {"status": 400, "error": {"type": "parsing", "reason": "too odd"}}}]}
      """;

  @TempDir Path folder;
  private HttpServer server;
  private String url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, 0);
            boolean bulk = exchange.getRequestURI().getPath().endsWith("_bulk");
            exchange.getResponseBody().write((bulk ? ITEMS : INDEX).getBytes(UTF_8));
          }
        });
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          search --opensearch URL --index p --rank vt-info dog     | cannot serve --rank vt-info
          search --opensearch URL --index p --association cooc dog | cannot serve --association
          search --opensearch URL --collection a.csv dog           | takes --index NAME
          search --opensearch http://a:sesame@127.0.0.1 --index p x | may not hold a user name
          search --opensearch-ca ca.pem --index p dog              | --opensearch-ca needs
          index --shards 2 --index p a.csv                         | --shards needs --opensearch
          index --opensearch URL --replicas=-1 --index p a.csv     | --replicas may not
          """)
  void misuseIsRefusedByName(String command, String message) {
    Cli.Result result = new Cli(folder).run((Object[]) command.replace("URL", url).split(" ", -1));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message).doesNotContain("sesame");
  }

  @Test
  void refusedRecordsAreListedAndFailTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "id,title\ngood,A dog\nbad,A cat\n");

    Cli.Result result = new Cli(folder).run("index", "--opensearch", url, "--index", "p", file);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "refused 'bad': parsing: too odd",
            "took 1 records and refused 1",
            "1 of its records stay")
        .doesNotContain("disk", "Indexed");
  }

  @Test
  void aRunThatFailsDoesNotSayThatItUpdatedTheIndex() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "id,title\na,A dog\na,A cat\n");

    Cli.Result result = new Cli(folder).run("index", "--opensearch", url, "--index", "p", file);

    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains("a.csv:3").doesNotContain("Updated", "stay");
  }

  @Test
  void credentialsAreAUserWithAPasswordOrElseAToken() {
    OpenSearchCluster.Builder cluster = OpenSearchCluster.builder(url);
    String user = ClusterOptions.USER;
    String password = ClusterOptions.PASSWORD;

    assertThat(ClusterOptions.signIn(cluster, Map.of())).isFalse();
    assertThat(ClusterOptions.signIn(cluster, Map.of(user, "ann", password, "sesame"))).isTrue();
    assertThat(ClusterOptions.signIn(cluster, Map.of(ClusterOptions.TOKEN, "abc\n"))).isTrue();
    assertThatThrownBy(() -> ClusterOptions.signIn(cluster, Map.of(password, "sesame")))
        .hasMessageContaining(user)
        .hasMessageNotContaining("sesame");
  }
}
