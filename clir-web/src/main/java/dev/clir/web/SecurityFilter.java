package dev.clir.web;

import io.javalin.http.Context;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The checks on every request's host name and method, and the security headers of every response.
 */
final class SecurityFilter {
  /** Trusted Types make any accidental assignment of markup from a string an error. */
  static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "no-referrer");

  private final boolean checksHost;
  private final Set<String> hosts = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));

  SecurityFilter(boolean loopback, String host, List<String> allowed) {
    checksHost = loopback || !allowed.isEmpty();
    hosts.add("[0:0:0:0:0:0:0:1]");
    hosts.add(host.toLowerCase(Locale.ROOT));
    allowed.forEach(name -> hosts.add(name.toLowerCase(Locale.ROOT)));
  }

  void check(Context context) {
    HEADERS.forEach(context::header);
    if (checksHost && !hosts.contains(context.req().getServerName().toLowerCase(Locale.ROOT))) {
      throw new HttpError(
          403, "this server does not answer to that host name; start it with --allow-host NAME");
    }
    String method = context.req().getMethod();
    if (!method.equals("GET") && !method.equals("HEAD")) {
      context.header("Allow", "GET, HEAD");
      throw new HttpError(405, "only GET and HEAD are served");
    }
  }
}
