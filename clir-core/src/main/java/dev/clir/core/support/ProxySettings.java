package dev.clir.core.support;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP proxy that environment variables name, which the JDK and Maven do not read themselves.
 *
 * @param user empty if the proxy needs no credentials
 * @param exempt the domains that are reached directly, with their subdomains; {@code *} is all
 */
public record ProxySettings(
    String host, int port, String user, String password, List<String> exempt) {
  static final List<String> VARIABLES = List.of("https_proxy", "http_proxy", "no_proxy");

  /** Unlike {@code URI}, this takes an underscore in the host and a bare @ in the password. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i:http://)?+(?!\\w+://)(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
              + "(?<host>\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(?<port>\\d{1,5}))?/?");

  /**
   * Reads {@code https_proxy}, or else {@code http_proxy}, and {@code no_proxy}. Each may be in
   * upper case; lower case comes first.
   *
   * @throws IllegalArgumentException if the value is not the address of an HTTP proxy
   */
  public static Optional<ProxySettings> of(Map<String, String> environment) {
    String name = value(environment, "https_proxy").isEmpty() ? "http_proxy" : "https_proxy";
    String value = value(environment, name);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    Matcher address = ADDRESS.matcher(value);
    int port =
        address.matches() ? Integer.parseInt(Objects.toString(address.group("port"), "80")) : 0;
    if (port < 1 || port > 65_535) {
      // The value is not shown, since it may hold a password.
      throw new IllegalArgumentException(
          name + " is not of the form http://[USER:PASSWORD@]HOST:PORT");
    }
    List<String> exempt =
        Stream.of(value(environment, "no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
            .map(domain -> domain.replaceFirst("^\\*?\\.", "").replaceFirst(":443$", ""))
            .filter(domain -> !domain.isEmpty())
            .toList();
    String user = decode(address.group("user"));
    String password = decode(address.group("password"));
    return Optional.of(new ProxySettings(address.group("host"), port, user, password, exempt));
  }

  /** Returns whether a server is reached through the proxy. */
  public boolean appliesTo(String server) {
    String dotted = "." + server.toLowerCase(Locale.ROOT);
    return exempt.stream().noneMatch(domain -> domain.equals("*") || dotted.endsWith("." + domain));
  }

  /** Returns the host and port, without the credentials. */
  @Override
  public String toString() {
    return host + ":" + port;
  }

  /** Returns a variable's value in either case, or an empty string. */
  static String value(Map<String, String> environment, String name) {
    String lower = environment.getOrDefault(name, "").strip();
    return lower.isEmpty()
        ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
        : lower;
  }

  /** Decodes percent escapes. A plus sign, or a percent sign that starts none, is itself. */
  private static String decode(@Nullable String text) {
    String escaped =
        Objects.toString(text, "").replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }
}
