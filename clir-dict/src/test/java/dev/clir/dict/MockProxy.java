package dev.clir.dict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP proxy on loopback that demands a login, and tunnels to one loopback port alone. */
final class MockProxy implements AutoCloseable {
  /** The first line of each request. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ServerSocket listener = new ServerSocket(0, 0, loopback);
  private final int target;
  private final String login;

  private interface Work {
    void run() throws IOException;
  }

  MockProxy(int target, String credentials) throws IOException {
    this.target = target;
    this.login = "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(ISO_8859_1));
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  private void serve(Socket client) throws IOException {
    try (client) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      List<String> head = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      requests.add(head.get(0));
      if (head.stream().noneMatch(line -> line.matches("(?i:Proxy-Authorization): \\Q" + login))) {
        send(client, "407 Log in\r\nProxy-Authenticate: Basic realm=\"mock\"\r\nConnection: close");
        return;
      }
      try (Socket server = new Socket(loopback, target)) {
        send(client, "200 OK");
        inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
        client.getInputStream().transferTo(server.getOutputStream());
      }
    }
  }

  private static void send(Socket client, String head) throws IOException {
    client.getOutputStream().write(("HTTP/1.1 " + head + "\r\n\r\n").getBytes(ISO_8859_1));
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException expected) {
                // A socket was closed, which is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
