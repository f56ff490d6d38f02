package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.opensearch.Server.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.http.HttpHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest {
  private static final Server.Script PHOTOS = call -> new Reply(200, Server.PHOTOS);

  @TempDir Path folder;

  private static void open(OpenSearchCluster cluster) throws IOException {
    OpenSearchIndexWriter.builder(cluster, "photos").open().close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://ann:sesame@127.0.0.1:9200",
        "ann:sesame@127.0.0.1",
        "https://127.0.0.1?password=sesame",
        "ftp://127.0.0.1/sesame",
        "open sesame",
        "http://127.0.0.1:99999",
        "http://my_node:99999",
        "http://ann:sesame",
        "http://:9200",
        "http://a,b",
        ""
      })
  void aBadUrlIsRefusedWithoutBeingRepeated(String url) {
    assertThatThrownBy(() -> OpenSearchCluster.builder(url))
        .isInstanceOf(IllegalArgumentException.class)
        .hasNoCause()
        .hasMessageNotContaining("sesame");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Photos", "a*", "a,b", "_all", "a/_doc", "..", "", "a?b"})
  void aNameThatIsAPatternOrAPathIsNeverSent(String name) throws IOException {
    try (Server server = new Server(PHOTOS)) {
      assertThatThrownBy(() -> OpenSearchIndex.open(server.address(), name))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot name an index");
      assertThat(server.calls).isEmpty();
    }
  }

  @Test
  void credentialsAreSentAndNeverShown() throws IOException {
    try (Server server =
        new Server(c -> new Reply(401, "{\"error\":\"" + c.authorization() + "\"}"))) {
      OpenSearchCluster.Builder builder = OpenSearchCluster.builder(server.url());
      assertThatThrownBy(() -> open(builder.build())).hasMessageContaining("wants credentials");
      OpenSearchCluster basic = builder.password("Aladdin", "open sesame").build();
      OpenSearchCluster bearer = builder.token("sesame").build();

      for (OpenSearchCluster cluster : new OpenSearchCluster[] {basic, bearer}) {
        assertThatThrownBy(() -> open(cluster))
            .isInstanceOf(ClusterException.class)
            .hasNoCause()
            .hasMessage(server.url() + ": the cluster refused the credentials; check them");
        assertThat(cluster).hasToString(server.url());
      }
      assertThat(server.calls)
          .extracting(Server.Call::authorization)
          .containsExactly("", "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", "Bearer sesame");
    }
  }

  /** Building a cluster neither resolves a name nor connects. */
  @ParameterizedTest
  @CsvSource({
    "http://search_node_1:9200, search_node_1, 9200",
    "https://os_1.my_net.invalid/search/, os_1.my_net.invalid, -1",
    "http://node.1a:9200, node.1a, 9200",
    "http://[::1]:9200, [::1], 9200"
  })
  void aHostNameMayHaveAnUnderscore(String url, String host, int port) {
    assertThat(OpenSearchCluster.builder(url).build().hosts())
        .containsExactly(new HttpHost(host, port, url.substring(0, url.indexOf(':'))));
  }

  @Test
  void aRefusalNamesTheMissingPermissionButNoCredential() throws IOException {
    String error =
        "{\"error\": {\"root_cause\": [{\"type\": \"security_exception\", \"reason\": \"%s\"}]}}";
    String reason = "no permissions for [indices:admin/get] and User [name=ann]";
    try (Server plugin = new Server(call -> new Reply(403, error.formatted(reason)));
        Server echo = new Server(call -> new Reply(403, error.formatted(call.authorization())))) {
      assertThatThrownBy(
              () -> open(OpenSearchCluster.builder(plugin.url()).token("sesame").build()))
          .hasMessageContainingAll("permission denied", reason);
      assertThatThrownBy(() -> open(OpenSearchCluster.builder(echo.url()).token("sesame").build()))
          .hasMessageContaining("permission denied")
          .hasMessageNotContaining("sesame");
    }
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    try (Server elsewhere = new Server(PHOTOS);
        Server server = new Server(call -> new Reply(302, elsewhere.url()))) {
      assertThatThrownBy(() -> open(server.address())).hasMessageContaining("redirects");
      assertThat(elsewhere.calls).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | <html>Welcome</html>                                | not OpenSearch's
          200 | {"photos": {"mappings": {}}}                        | not a clir index
          200 | {"a": {}, "b": {}}                                  | stands for 2 indexes
          200 | {"a": {"mappings": {"_meta": {"clir.format": 99}}}} | upgrade
          403 | {}                                                  | permission denied
          404 | {"error": {"type": "index_not_found_exception"}}    | no such index
          404 | Not found                                           | answered 404; check the URL
          503 | {"error": {"type": "busy", "reason": "later"}}      | 503 (busy: later)
          """)
  void aWrongAnswerIsExplained(int status, String body, String message) throws IOException {
    try (Server server = new Server(call -> new Reply(status, body))) {
      assertThatThrownBy(() -> OpenSearchIndex.open(server.address(), "photos"))
          .isInstanceOfAny(InputException.class, ClusterException.class)
          .hasMessageStartingWith(server.url())
          .hasMessageContaining(message);
    }
  }

  @Test
  void aNodeThatHangsUpIsPassedOver() throws IOException {
    Server.Script hangUp =
        call -> {
          throw new IOException("down");
        };
    try (Server down = new Server(hangUp);
        Server up = new Server(PHOTOS)) {
      open(OpenSearchCluster.builder(down.url()).node(up.url()).build());

      assertThat(up.calls).hasSize(1);
      assertThatThrownBy(() -> open(down.address())).hasMessageContaining("no answer");
    }
  }

  @Test
  void aCertificateMustBeTrustedAndMustNameTheHost() throws Exception {
    Path right = folder.resolve("right.pem");
    Path wrong = folder.resolve("wrong.pem");
    try (Server server = Server.secure(right, "ip:127.0.0.1", PHOTOS);
        Server misnamed = Server.secure(wrong, "dns:other.invalid", PHOTOS)) {
      assertThatThrownBy(() -> open(server.address())).hasMessageContaining("no secure connection");
      assertThatThrownBy(() -> open(OpenSearchCluster.builder(misnamed.url()).trust(wrong).build()))
          .hasMessageContaining("no secure connection");
      open(OpenSearchCluster.builder(server.url()).trust(right).build());

      assertThat(server.calls).hasSize(1);
      assertThat(misnamed.calls).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not a certificate"})
  void aFileWithoutACertificateIsRefused(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("ca.pem"), content);

    assertThatThrownBy(() -> OpenSearchCluster.builder("https://127.0.0.1").trust(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ca.pem: holds no certificate");
  }
}
