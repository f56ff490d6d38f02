package dev.clir.dict.internal.install;

import dev.clir.core.InputException;
import dev.clir.core.support.ProxySettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Downloads a file over HTTPS and nothing less, however it is redirected.
 *
 * @param proxy null to leave the choice to the JVM's own settings
 */
record HttpsDownloader(@Nullable ProxySettings proxy) {
  /** Unlike HttpClient's, URLConnection's time limit also covers a body that stalls. */
  private static final int TIMEOUT_MILLIS = 60_000;

  private static final int MAX_REDIRECTS = 10;

  /**
   * Writes what an address holds to a file.
   *
   * @param progress takes the bytes so far, and the total or -1
   * @throws InputException if it does not all arrive
   */
  void download(URI address, Path file, BiConsumer<Long, Long> progress) {
    try {
      HttpURLConnection connection = follow(address);
      try (InputStream in = connection.getInputStream();
          OutputStream out = Files.newOutputStream(file)) {
        long total = connection.getContentLengthLong();
        long done = ArchiveExtractor.copy(in, out, n -> progress.accept(n, total));
        if (done < total) {
          throw new IOException("only " + done + " of " + total + " bytes came");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      String kind = e.getClass() == IOException.class ? "" : e.getClass().getSimpleName() + ": ";
      boolean proxied = proxy != null && proxy.appliesTo(address.getHost());
      String route = proxied ? " through the proxy " + proxy : "";
      String suspect =
          e instanceof SSLException
              ? "that Java trusts the server's certificate, or the proxy's"
              : "the network and https_proxy";
      throw InputException.in(
              address.toString(),
              "the download failed" + route + " (" + kind + e.getMessage() + ")",
              "check " + suspect + ", or download it elsewhere and use --from")
          .causedBy(e);
    }
  }

  /** Follows redirects, choosing a proxy afresh for each, and returns the successful response. */
  private HttpURLConnection follow(URI first) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (!isHttps(address)) {
        throw new IOException("it leads to " + address + ", which is not HTTPS");
      }
      HttpURLConnection connection = open(address);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("User-Agent", "clir");
      connection.setRequestProperty("Accept", "*/*");
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      if (status / 100 != 3 || location == null) {
        throw new IOException("HTTP status " + status);
      }
      address = address.resolve(location);
    }
    throw new IOException("it is redirected too often");
  }

  static boolean isHttps(URI address) {
    return "https".equalsIgnoreCase(address.getScheme()) && address.getHost() != null;
  }

  private HttpURLConnection open(URI address) throws IOException {
    if (proxy == null) {
      return (HttpURLConnection) address.toURL().openConnection();
    } else if (!proxy.appliesTo(address.getHost())) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    Proxy tunnel =
        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port()));
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(tunnel);
    if (!proxy.user().isEmpty()) {
      connection.setAuthenticator(new ProxyLogin(proxy));
    }
    return connection;
  }

  /** Answers the proxy alone, and once: the JDK would repeat a wrong password twenty times. */
  private static final class ProxyLogin extends Authenticator {
    private final ProxySettings proxy;
    private boolean answered;

    ProxyLogin(ProxySettings proxy) {
      this.proxy = proxy;
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      if (answered || getRequestorType() != RequestorType.PROXY) {
        return null;
      }
      answered = true;
      return new PasswordAuthentication(proxy.user(), proxy.password().toCharArray());
    }
  }
}
