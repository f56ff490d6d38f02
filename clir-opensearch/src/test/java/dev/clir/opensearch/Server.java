package dev.clir.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** An HTTP server on loopback, as a scripted stand-in for a cluster or as a proxy to a real one. */
final class Server implements AutoCloseable {
  record Call(String method, String uri, String authorization, String type, String body) {}

  record Reply(int status, String body) {}

  interface Script {
    Reply answer(Call call) throws Exception;
  }

  /** What a cluster says of an index named photos. */
  static final String PHOTOS =
      """
      {"photos": {
        "mappings": {"_meta": {"clir.format": "%d", "clir.stemming": "true"},
                     "properties": %s},
        "settings": {"index": {"number_of_shards": "2", "version": {"created": "136408427"}}}}}
      """
          .formatted(
              dev.clir.retrieval.backend.IndexFormat.VERSION, Schema.fields().path("properties"));

  final List<Call> calls = new CopyOnWriteArrayList<>();
  private final HttpServer http;

  Server(Script script) throws IOException {
    this(HttpServer.create(), script);
  }

  private Server(HttpServer http, Script script) throws IOException {
    this.http = http;
    http.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    http.createContext("/", exchange -> serve(exchange, script));
    http.start();
  }

  /** Serves TLS with a new certificate for one name, which it writes to a PEM file. */
  static Server secure(Path certificate, String name, Script script) throws Exception {
    Path file = Files.createTempDirectory(certificate.getParent(), "keys").resolve("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    String options = "-genkeypair -keyalg EC -alias a -dname CN=test -storepass throwaway -ext";
    ProcessBuilder command = new ProcessBuilder(keytool, "-keystore", file.toString());
    command.command().addAll(List.of((options + " san=" + name).split(" ", -1)));
    command.start().waitFor();
    KeyStore store = KeyStore.getInstance(file.toFile(), "throwaway".toCharArray());
    String encoded = Base64.getMimeEncoder().encodeToString(store.getCertificate("a").getEncoded());
    Files.write(
        certificate, List.of("-----BEGIN CERTIFICATE-----", encoded, "-----END CERTIFICATE-----"));
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "throwaway".toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    HttpsServer https = HttpsServer.create();
    https.setHttpsConfigurator(new HttpsConfigurator(context));
    return new Server(https, script);
  }

  /** Passes calls under a path on to a node. */
  static Script proxy(String prefix, String target) {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    return call -> {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(target + call.uri.substring(prefix.length())))
              .header("Content-Type", call.type.isEmpty() ? "application/json" : call.type)
              .method(call.method, HttpRequest.BodyPublishers.ofString(call.body))
              .build();
      HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.body());
    };
  }

  private void serve(HttpExchange exchange, Script script) throws IOException {
    try (exchange) {
      Call call =
          new Call(
              exchange.getRequestMethod(),
              exchange.getRequestURI().toString(),
              header(exchange, "Authorization"),
              header(exchange, "Content-Type"),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      calls.add(call);
      Reply reply = script.answer(call);
      if (reply.status / 100 == 3) {
        exchange.getResponseHeaders().add("Location", reply.body);
      }
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(reply.status, 0);
      exchange.getResponseBody().write(reply.body.getBytes(UTF_8));
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  private static String header(HttpExchange exchange, String name) {
    return String.join(",", exchange.getRequestHeaders().getOrDefault(name, List.of()));
  }

  String url() {
    String scheme = http instanceof HttpsServer ? "https" : "http";
    return scheme + "://127.0.0.1:" + http.getAddress().getPort();
  }

  OpenSearchCluster address() {
    return OpenSearchCluster.builder(url()).build();
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
