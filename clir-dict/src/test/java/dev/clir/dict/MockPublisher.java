package dev.clir.dict;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;

/** An HTTPS server on loopback, whose certificate this JVM trusts until it is closed. */
final class MockPublisher implements AutoCloseable {
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
  private final HttpsServer server;
  private volatile HttpHandler handler = reply(404, new byte[1]);

  MockPublisher(Path folder) throws Exception {
    SSLContext tls = selfSigned(folder.resolve("keys.p12"));
    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          handler.handle(exchange);
        });
    server.start();
    HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
  }

  int port() {
    return server.getAddress().getPort();
  }

  String address() {
    return "https://127.0.0.1:" + port();
  }

  void answer(HttpHandler handler) {
    this.handler = handler;
    requests.clear();
  }

  static HttpHandler reply(int status, byte[] body) {
    return exchange -> {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
      exchange.close();
    };
  }

  static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      reply(302, new byte[1]).handle(exchange);
    };
  }

  @Override
  public void close() {
    HttpsURLConnection.setDefaultSSLSocketFactory(usual);
    server.stop(0);
  }

  private static SSLContext selfSigned(Path file) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=mock"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-storepass", "secret"));
    command.addAll(List.of("-keystore", file.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    char[] password = "secret".toCharArray();
    KeyStore keys = KeyStore.getInstance(file.toFile(), password);
    KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
    own.init(keys, password);
    TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
    trusted.init(keys);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    return tls;
  }
}
