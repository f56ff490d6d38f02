package dev.clir.web;

import dev.clir.core.InputException;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.suggest.Suggester;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinBindException;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP server for the search page and the JSON API. It never changes the index, and notices new
 * commits within a second. Thread-safe.
 */
public final class SearchServer implements Closeable {
  /** How long requests in progress may continue once the server is closing. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final Javalin javalin;
  private final IndexRefresher refresher;
  private final URI uri;
  private final CountDownLatch closed = new CountDownLatch(1);

  private SearchServer(Javalin javalin, IndexRefresher refresher, URI uri) {
    this.javalin = javalin;
    this.refresher = refresher;
    this.uri = uri;
  }

  /** Returns a builder for a server on a free port of the loopback address. */
  public static Builder builder(Searcher searcher) {
    return new Builder(Objects.requireNonNull(searcher));
  }

  /** Returns the page's address, which ends in a slash. */
  public URI uri() {
    return uri;
  }

  /** Waits until another thread has closed the server. */
  public void awaitClose() throws InterruptedException {
    closed.await();
  }

  /**
   * Stops taking requests, and gives those under way five seconds to finish. The index stays open.
   * Closing again does nothing.
   */
  @Override
  public synchronized void close() {
    if (closed.getCount() > 0) {
      try {
        javalin.stop();
      } finally {
        refresher.close();
        closed.countDown();
      }
    }
  }

  /** The server's options. Not thread-safe. */
  public static final class Builder {
    private final Searcher searcher;
    private final List<String> hostNames = new ArrayList<>();
    private final List<Path> pictureRoots = new ArrayList<>();
    private @Nullable Suggester suggester;
    private String host = "127.0.0.1";
    private int port;
    private String title = "";
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<String> warnings =
        message -> System.getLogger("dev.clir.web").log(System.Logger.Level.WARNING, message);

    private Builder(Searcher searcher) {
      this.searcher = searcher;
    }

    /** Sets the address to listen on; {@code 0.0.0.0} opens the server to other machines. */
    public Builder host(String host) {
      this.host = Objects.requireNonNull(host);
      return this;
    }

    /**
     * Sets the port; 0 takes any that is free.
     *
     * @throws IllegalArgumentException unless it is from 0 to 65535
     */
    public Builder port(int port) {
      if (port < 0 || port > 0xFFFF) {
        throw new IllegalArgumentException("a port is from 0 to 65535, not " + port);
      }
      this.port = port;
      return this;
    }

    /**
     * Adds a host name that the server answers to, such as a reverse proxy's. On loopback it
     * otherwise answers only to localhost, which prevents DNS rebinding attacks.
     */
    public Builder allowHost(String name) {
      hostNames.add(Objects.requireNonNull(name));
      return this;
    }

    /**
     * Adds a folder that records' {@code image} paths are relative to; the first that has a picture
     * supplies it. No file outside these folders is ever read, whatever a record or link names.
     * With none given, a record that was read from a folder of pictures is served from that folder.
     */
    public Builder pictures(Path root) {
      pictureRoots.add(Objects.requireNonNull(root));
      return this;
    }

    /** Sets the page's heading, such as the archive's name. It is plain text. */
    public Builder title(String title) {
      this.title = Objects.requireNonNull(title);
      return this;
    }

    /** Sets the source of suggested terms; by default a standard one over the same searcher. */
    public Builder suggester(Suggester suggester) {
      this.suggester = Objects.requireNonNull(suggester);
      return this;
    }

    /**
     * Sets how many searches run at once; by default one for each processor.
     *
     * @throws IllegalArgumentException unless it is from 1 to 64
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > ConcurrencyLimiter.MAX_WORKING) {
        throw new IllegalArgumentException(
            "threads must be from 1 to " + ConcurrencyLimiter.MAX_WORKING + ", not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Sets the listener for damaged pictures and other problems. Any thread may call it. */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = Objects.requireNonNull(warnings);
      return this;
    }

    /**
     * Starts the server, which is listening when this returns.
     *
     * @throws InputException if the address cannot be listened on, or a picture folder is missing
     */
    public SearchServer start() throws IOException {
      InetAddress address = address();
      int working = Math.min(threads, ConcurrencyLimiter.MAX_WORKING);
      PictureCache pictures =
          new PictureCache(
              realRoots(),
              new ConcurrencyLimiter("pictures", working, Duration.ofSeconds(10)),
              warnings);
      IndexRefresher refresher = new IndexRefresher(searcher.index(), warnings);
      Suggester terms = suggester == null ? Suggester.builder(searcher).build() : suggester;
      Routes routes =
          new Routes(
              new Api(searcher, terms, refresher),
              new ConcurrencyLimiter("searches", working, Duration.ofSeconds(5)),
              pictures,
              new PageAssets(title),
              new SecurityFilter(address.isLoopbackAddress(), host, hostNames),
              warnings);
      Javalin javalin = Javalin.create(config -> configure(config, routes));
      try {
        javalin.start(address.getHostAddress(), port);
      } catch (JavalinBindException e) {
        throw InputException.of(
                "cannot listen on " + host + " port " + port,
                "the port may be in use or reserved, or the address another machine's")
            .causedBy(e);
      }
      refresher.start();
      return new SearchServer(javalin, refresher, uri(address, javalin.port()));
    }

    private static void configure(JavalinConfig config, Routes routes) {
      config.startup.showJavalinBanner = false;
      config.startup.showOldJavalinVersionWarning = false;
      config.startup.startupWatcherEnabled = false;
      // Compressing a result would cost a large fraction of the search itself.
      config.http.compressionStrategy = CompressionStrategy.NONE;
      config.jetty.modifyHttpConfiguration(
          http -> {
            http.setSendServerVersion(false);
            http.setRequestHeaderSize(RequestParameters.MAX_HEAD_BYTES);
          });
      config.jetty.modifyServer(
          server -> {
            server.setHandler(new GracefulHandler());
            server.setStopTimeout(GRACE.toMillis());
            server.setErrorHandler(new Routes.JettyErrorHandler());
          });
      routes.addTo(config.routes);
    }

    private InetAddress address() {
      try {
        return InetAddress.getByName(host);
      } catch (UnknownHostException e) {
        throw InputException.of("'" + host + "' is not an address", "try 127.0.0.1 or 0.0.0.0")
            .causedBy(e);
      }
    }

    private List<Path> realRoots() throws IOException {
      List<Path> real = new ArrayList<>();
      for (Path root : pictureRoots) {
        if (!Files.isDirectory(root)) {
          throw InputException.in(root.toString(), "is not a folder", "name the pictures' folder");
        }
        real.add(root.toRealPath());
      }
      return real;
    }

    private static URI uri(InetAddress address, int port) {
      String name = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
      try {
        return new URI("http", null, name, port, "/", null, null);
      } catch (URISyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
