package dev.clir.embed.internal.hub;

import dev.clir.core.InputException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** The environment variables that the hub's own client reads, with its defaults. Immutable. */
public final class HubSettings {
  private final Map<String, String> environment;

  public HubSettings(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  /** Returns the hub's address, without a final slash. */
  URI endpoint() {
    String address = get("HF_ENDPOINT").orElse("https://huggingface.co").replaceFirst("/+$", "");
    InputException malformed =
        InputException.in(
            "HF_ENDPOINT",
            "is not of the form https://HOST[:PORT][/PATH]",
            "correct it, or unset it");
    if (!address.matches("https?://[^/@?#]+(/[^?#]*)?")) {
      throw malformed;
    }
    try {
      return Optional.of(URI.create(address))
          .filter(uri -> uri.getHost() != null)
          .orElseThrow(() -> malformed);
    } catch (IllegalArgumentException e) {
      throw malformed.causedBy(e);
    }
  }

  Optional<String> token() {
    Optional<String> token = get("HF_TOKEN");
    if (token.isPresent() && !token.get().matches("\\p{Graph}+")) {
      // The JDK would reject it too, in a message that shows it.
      throw InputException.in(
          "HF_TOKEN", "has characters that no token has", "correct it, or unset it");
    }
    return token;
  }

  public boolean offline() {
    return List.of("1", "ON", "YES", "TRUE")
        .contains(get("HF_HUB_OFFLINE").orElse("").toUpperCase(Locale.ROOT));
  }

  /** Returns the folder in which the hub's own client keeps its downloads. */
  Path cache() {
    return path("HF_HUB_CACHE")
        .or(() -> path("HF_HOME").map(home -> home.resolve("hub")))
        .orElseGet(
            () -> path("XDG_CACHE_HOME").orElse(expand("~/.cache")).resolve("huggingface/hub"));
  }

  private Optional<Path> path(String variable) {
    return get(variable).map(HubSettings::expand);
  }

  private static Path expand(String path) {
    String home = Matcher.quoteReplacement(System.getProperty("user.home"));
    return Path.of(path.replaceFirst("^~(?=[/\\\\]|$)", home));
  }

  private Optional<String> get(String variable) {
    return Optional.of(environment.getOrDefault(variable, "").strip()).filter(v -> !v.isEmpty());
  }
}
