package dev.clir.embed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hub on loopback that serves a folder as any model. Like the real one, it redirects a request
 * for a small file within itself, and one for the weights to a second server.
 */
final class MockHub implements AutoCloseable {
  static final String COMMIT = "0123456789abcdef0123456789abcdef01234567";

  private static final Pattern RESOLVE = Pattern.compile("/[^/]+/[^/]+/resolve/([^/]+)/(.+)");

  record Request(String method, String path, String range, String authorization) {}

  final List<Request> toHub = new CopyOnWriteArrayList<>();
  final List<Request> toStorage = new CopyOnWriteArrayList<>();

  /** If not 0, the hub's answer to everything. */
  volatile int status;

  /** How many bytes of the weights one response holds before it breaks off. */
  volatile int bytesPerResponse = Integer.MAX_VALUE;

  /** The offset in the weights at which every response breaks off. */
  volatile int lastByte = Integer.MAX_VALUE;

  volatile boolean ignoresRanges;

  /** The name of a file whose last byte is changed on the way. */
  volatile String corrupts = "";

  private final Path folder;
  private final HttpServer hub = listen();
  private final HttpServer storage = listen();

  MockHub(Path folder) throws IOException {
    this.folder = folder;
    hub.createContext("/", this::resolve);
    storage.createContext(
        "/", exchange -> send(exchange, record(exchange, toStorage).substring(1)));
    hub.start();
    storage.start();
  }

  private static HttpServer listen() throws IOException {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  }

  String address() {
    return "http://127.0.0.1:" + hub.getAddress().getPort();
  }

  /** Returns the ETag that the hub gives a file. */
  static String etag(Path file) throws IOException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      MessageDigest digest = MessageDigest.getInstance(isLarge(file) ? "SHA-256" : "SHA-1");
      if (!isLarge(file)) {
        digest.update(("blob " + bytes.length + "\0").getBytes(US_ASCII));
      }
      return HexFormat.of().formatHex(digest.digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean isLarge(Path file) {
    return file.toString().endsWith(".safetensors");
  }

  private static String record(HttpExchange exchange, List<Request> log) {
    Headers headers = exchange.getRequestHeaders();
    String path = exchange.getRequestURI().getRawPath();
    String method = exchange.getRequestMethod();
    log.add(
        new Request(method, path, headers.getFirst("Range"), headers.getFirst("Authorization")));
    return path;
  }

  private void resolve(HttpExchange exchange) throws IOException {
    String path = record(exchange, toHub);
    Matcher parts = RESOLVE.matcher(path);
    Headers headers = exchange.getResponseHeaders();
    headers.set("X-Repo-Commit", COMMIT);
    if (status != 0) {
      reply(exchange, status);
    } else if (path.startsWith("/small/")) {
      send(exchange, path.substring("/small/".length()));
    } else if (!parts.matches()
        || !parts.group(1).matches("main|refs%2Fpr%2F1|[0-9a-f]{40}")
        || !Files.exists(folder.resolve(parts.group(2)))) {
      reply(exchange, 404);
    } else if (isLarge(folder.resolve(parts.group(2)))) {
      Path file = folder.resolve(parts.group(2));
      headers.set("X-Linked-Etag", '"' + etag(file) + '"');
      headers.set("X-Linked-Size", Long.toString(Files.size(file)));
      int port = storage.getAddress().getPort();
      headers.set("Location", "http://127.0.0.1:" + port + "/" + parts.group(2));
      reply(exchange, 302);
    } else {
      headers.set("Location", "/small/" + parts.group(2));
      reply(exchange, 307);
    }
  }

  private void send(HttpExchange exchange, String name) throws IOException {
    Path file = folder.resolve(name);
    byte[] bytes = Files.readAllBytes(file);
    Headers headers = exchange.getResponseHeaders();
    if (exchange.getRequestMethod().equals("HEAD")) {
      headers.set("ETag", "W/\"" + etag(file) + '"');
      headers.set("Content-Length", Integer.toString(bytes.length));
      reply(exchange, 200);
      return;
    }
    if (name.equals(corrupts)) {
      bytes[bytes.length - 1]++;
    }
    String range = ignoresRanges ? null : exchange.getRequestHeaders().getFirst("Range");
    int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    if (range != null) {
      headers.set("Content-Range", "bytes " + from + "-" + (bytes.length - 1) + "/" + bytes.length);
    }
    int length = bytes.length - from;
    int sent = Math.min(length, Math.min(bytesPerResponse, lastByte - from));
    exchange.sendResponseHeaders(range == null ? 200 : 206, length);
    exchange.getResponseBody().write(bytes, from, isLarge(file) ? sent : length);
    exchange.getResponseBody().flush();
    exchange.getResponseBody().close(); // If it is short, this throws and drops the connection.
  }

  private static void reply(HttpExchange exchange, int status) throws IOException {
    exchange.sendResponseHeaders(status, -1);
    exchange.close();
  }

  @Override
  public void close() {
    hub.stop(0);
    storage.stop(0);
  }
}
