package dev.clir.core.support.http;

import dev.clir.core.InputException;
import dev.clir.core.support.ProxySettings;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Sends the HTTP requests of a download, through the user's proxy. Immutable. */
public final class WebClient {
  /** Unlike HttpClient's, URLConnection's time limit also covers a body that stalls. */
  private static final int TIMEOUT_MILLIS = 60_000;

  private static final int MAX_REDIRECTS = 10;

  /** Null to leave the choice to the JVM's own settings. */
  private final @Nullable ProxySettings proxy;

  private WebClient(@Nullable ProxySettings proxy) {
    this.proxy = proxy;
  }

  /**
   * Returns a client that uses the proxy that environment variables name, if any.
   *
   * @throws InputException if they are malformed
   */
  public static WebClient of(Map<String, String> environment) {
    try {
      return new WebClient(ProxySettings.of(environment).orElse(null));
    } catch (IllegalArgumentException e) {
      throw InputException.of(String.valueOf(e.getMessage()), "correct it, or unset it")
          .causedBy(e);
    }
  }

  /** Returns whether an address is a whole HTTPS one. */
  public static boolean isHttps(URI address) {
    return "https".equalsIgnoreCase(address.getScheme()) && address.getHost() != null;
  }

  /**
   * Sends a request, follows its redirects, and returns the last response, whatever its status. No
   * redirect may lead from HTTPS to anything less.
   *
   * @param headers gives those for each address on the way, so that a secret goes only to its owner
   * @param enough accepts a redirect that need not be followed
   */
  public HttpURLConnection send(
      String method,
      URI first,
      Function<URI, Map<String, String>> headers,
      Predicate<HttpURLConnection> enough)
      throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = open(address);
      connection.setRequestMethod(method);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("User-Agent", "clir");
      connection.setRequestProperty("Accept", "*/*");
      headers.apply(address).forEach(connection::setRequestProperty);
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      if (status / 100 != 3 || location == null || enough.test(connection)) {
        return connection;
      }
      connection.disconnect();
      URI next = address.resolve(location);
      boolean stillPlain = next.getHost() != null && address.getScheme().equals(next.getScheme());
      if (!isHttps(next) && !stillPlain) {
        throw new IOException("it leads to " + next + ", which is not HTTPS");
      }
      address = next;
    }
    throw new IOException("it is redirected too often");
  }

  /**
   * Returns the error for a download that failed, with what to check.
   *
   * @param otherwise what the user can do instead
   */
  public InputException failed(URI address, Exception e, String otherwise) {
    String kind = e.getClass() == IOException.class ? "" : e.getClass().getSimpleName() + ": ";
    boolean proxied = proxy != null && proxy.appliesTo(address.getHost());
    String route = proxied ? " through the proxy " + proxy : "";
    String suspect =
        e instanceof SSLException
            ? "that Java trusts the server's certificate, or the proxy's"
            : "the network and https_proxy";
    return InputException.in(
            address.toString(),
            "the download failed" + route + " (" + kind + e.getMessage() + ")",
            "check " + suspect + ", or " + otherwise)
        .causedBy(e);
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
