package dev.clir.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.core.Language;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** One connection to clir's server. The JDK's HttpClient would cost more than the server does. */
final class KeepAliveClient implements Closeable {
  private static final String LENGTH = "Content-Length: ";

  /** A status and a body. */
  static final class Response {
    final int status;
    final byte[] body;

    private Response(int status, byte[] body) {
      this.status = status;
      this.body = body;
    }

    @Override
    public String toString() {
      return status + " " + new String(body, UTF_8);
    }
  }

  private final Socket socket;
  private final InputStream in;

  KeepAliveClient(URI server) throws IOException {
    socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(60_000);
    in = new BufferedInputStream(socket.getInputStream(), 1 << 15);
  }

  /** Searches. Without a language, the server detects it. */
  Response search(String query, @Nullable Language language) throws IOException {
    String lang = language == null ? "" : "lang=" + language.code() + "&";
    return get("/api/search?" + lang + "q=" + URLEncoder.encode(query, UTF_8));
  }

  Response get(String path) throws IOException {
    socket
        .getOutputStream()
        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(ISO_8859_1));
    String head = head();
    int field = head.indexOf(LENGTH);
    if (field < 0) {
      throw new IOException("the answer has no length: " + head);
    }
    int length = Integer.parseInt(head, field + LENGTH.length(), head.indexOf('\r', field), 10);
    byte[] body = in.readNBytes(length);
    if (body.length < length) {
      throw new EOFException("the server sent no whole answer");
    }
    int status = "HTTP/1.1 ".length();
    return new Response(Integer.parseInt(head, status, status + 3, 10), body);
  }

  private String head() throws IOException {
    in.mark(1 << 12);
    byte[] bytes = new byte[1 << 12];
    for (int size = 0, read; (read = in.read(bytes, size, bytes.length - size)) > 0; ) {
      size += read;
      String text = new String(bytes, 0, size, ISO_8859_1);
      int end = text.indexOf("\r\n\r\n") + 4;
      if (end >= 4) {
        in.reset();
        in.skipNBytes(end);
        return text.substring(0, end);
      }
    }
    throw new EOFException("the server sent no whole answer");
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
