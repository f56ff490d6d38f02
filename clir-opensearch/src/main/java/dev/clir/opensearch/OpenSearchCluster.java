package dev.clir.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.http.HttpHost;
import org.jspecify.annotations.Nullable;

/** A cluster's addresses and credentials. It holds no connection. Immutable. */
public final class OpenSearchCluster {
  /** {@link URI} has already checked an IPv6 address in brackets. */
  private static final Pattern AUTHORITY =
      Pattern.compile("(?<host>\\w[\\w.-]*|\\[.+\\])(?::(?<port>\\d{1,5})?)?");

  private final List<URI> nodes;
  private final @Nullable String authorization;
  private final @Nullable SSLContext tls;
  private final Duration timeout;

  private OpenSearchCluster(Builder builder) {
    nodes = List.copyOf(builder.nodes);
    authorization = builder.authorization;
    tls = builder.tls;
    timeout = builder.timeout;
  }

  /**
   * Starts with the URL of a node or of a load balancer, such as {@code https://host:9200}.
   *
   * @throws IllegalArgumentException as {@link Builder#node} does
   */
  public static Builder builder(String url) {
    return new Builder().node(url);
  }

  List<URI> nodes() {
    return nodes;
  }

  List<HttpHost> hosts() {
    return nodes.stream().map(node -> Objects.requireNonNull(host(node))).toList();
  }

  /**
   * Returns a URL's host and port, or null if they are malformed. {@link URI#getHost} has none for
   * a name with an underscore, which is common for containers.
   */
  private static @Nullable HttpHost host(URI url) {
    Matcher authority = AUTHORITY.matcher(Objects.toString(url.getRawAuthority(), ""));
    if (!authority.matches()) {
      return null;
    }
    int port = authority.group("port") == null ? -1 : Integer.parseInt(authority.group("port"));
    return port > 0xFFFF ? null : new HttpHost(authority.group("host"), port, url.getScheme());
  }

  /** Returns whether a text repeats the credentials, as they are sent. */
  boolean isSecretIn(String text) {
    return authorization != null
        && text.contains(authorization.substring(authorization.indexOf(' ') + 1));
  }

  @Nullable String authorization() {
    return authorization;
  }

  @Nullable SSLContext tls() {
    return tls;
  }

  Duration timeout() {
    return timeout;
  }

  /** Returns the nodes' URLs, without the credentials. */
  @Override
  public String toString() {
    return nodes.stream().map(URI::toString).collect(Collectors.joining(","));
  }

  /** Collects a cluster's settings. No error message contains credentials. Not thread-safe. */
  public static final class Builder {
    private final List<URI> nodes = new ArrayList<>();
    private @Nullable String authorization;
    private @Nullable SSLContext tls;
    private Duration timeout = Duration.ofSeconds(90);

    private Builder() {}

    /**
     * Adds a node. Requests go to the nodes round-robin, skipping any that is down.
     *
     * @throws IllegalArgumentException unless the URL is http or https, without credentials or a
     *     query, and has the same path as the others
     */
    public Builder node(String url) {
      if (url.contains("@")) {
        throw new IllegalArgumentException("the URL may not hold a user name or password");
      }
      URI node = parse(url.strip().replaceFirst("/+$", ""));
      if (node == null
          || !("http".equals(node.getScheme()) || "https".equals(node.getScheme()))
          || host(node) == null
          || node.getRawQuery() != null
          || node.getRawFragment() != null) {
        throw new IllegalArgumentException("expected a URL such as https://localhost:9200");
      }
      if (!nodes.isEmpty() && !nodes.get(0).getRawPath().equals(node.getRawPath())) {
        throw new IllegalArgumentException("the nodes' URLs must all have the same path");
      }
      nodes.add(node);
      return this;
    }

    /** The exception is dropped because it quotes the URL, which may be a misplaced secret. */
    private static @Nullable URI parse(String url) {
      try {
        return new URI(url);
      } catch (URISyntaxException e) {
        return null;
      }
    }

    /**
     * Uses HTTP basic authentication, in place of any token.
     *
     * @throws IllegalArgumentException if the user name is empty or holds a colon
     */
    public Builder password(String user, String password) {
      if (user.isEmpty() || user.contains(":")) {
        throw new IllegalArgumentException("a user name may not be empty or hold a colon");
      }
      byte[] pair = (user + ":" + Objects.requireNonNull(password)).getBytes(UTF_8);
      authorization = "Basic " + Base64.getEncoder().encodeToString(pair);
      return this;
    }

    /**
     * Authenticates with a bearer token, such as a JWT, in place of any password.
     *
     * @throws IllegalArgumentException unless the token is visible ASCII
     */
    public Builder token(String token) {
      if (!token.matches("[!-~]+")) {
        throw new IllegalArgumentException("a token is one word of visible ASCII characters");
      }
      authorization = "Bearer " + token;
      return this;
    }

    /**
     * Trusts the certificates in a PEM file instead of the JVM's. Host names are always checked.
     *
     * @throws InputException if the file holds no certificate
     */
    public Builder trust(Path certificates) throws IOException {
      try (InputStream in = Files.newInputStream(certificates)) {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
          store.setCertificateEntry("trusted-" + store.size(), each);
        }
        if (store.size() == 0) {
          throw new CertificateException("the file is empty");
        }
        TrustManagerFactory trust =
            TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return tls(context);
      } catch (GeneralSecurityException e) {
        throw InputException.in(
                certificates.toString(),
                "holds no certificate that can be read",
                "give the PEM file of the authority that signed the cluster's certificate")
            .causedBy(e);
      }
    }

    /** Uses a TLS context of the caller's, such as one with a client certificate. */
    public Builder tls(SSLContext context) {
      tls = Objects.requireNonNull(context);
      return this;
    }

    /**
     * Sets the socket timeout: the longest wait for data during a request; by default 90 seconds.
     *
     * @throws IllegalArgumentException unless it is from a millisecond to a day
     */
    public Builder timeout(Duration timeout) {
      if (timeout.compareTo(Duration.ofDays(1)) > 0 || timeout.toMillis() < 1) {
        throw new IllegalArgumentException("a timeout is from a millisecond to a day: " + timeout);
      }
      this.timeout = timeout;
      return this;
    }

    /** Returns the cluster, without contacting it. */
    public OpenSearchCluster build() {
      return new OpenSearchCluster(this);
    }
  }
}
