package dev.clir.embed.internal.hub;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;

import dev.clir.core.InputException;
import dev.clir.core.support.http.WebClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The hub's protocol: {@code HEAD} and {@code GET} of {@code NAME/resolve/REVISION/FILE}. */
final class HubClient {
  /** A file on the hub, and the commit that its revision stands for. */
  record RemoteFile(URI address, String commit, Checksum checksum) {}

  /** A file's bytes from an offset on. */
  record Body(long offset, InputStream bytes) {}

  /** The hub describes a large file in its redirect to the server that holds it. */
  private static final String LINKED_ETAG = "X-Linked-Etag";

  private static final String LINKED_SIZE = "X-Linked-Size";

  private final URI endpoint;
  private final Optional<String> token;
  private final WebClient web;

  HubClient(HubSettings settings, WebClient web) {
    this.endpoint = settings.endpoint();
    this.token = settings.token();
    this.web = web;
  }

  /** Returns the address of a model's page. */
  String address(ModelId model) {
    return endpoint + "/" + model.name();
  }

  /**
   * Looks a file up, without downloading it.
   *
   * @throws InputException if the hub cannot be reached, or refuses
   */
  Optional<RemoteFile> find(ModelId model, String file) {
    String revision = model.revision().replace("/", "%2F");
    URI address = URI.create(address(model) + "/resolve/" + revision + "/" + file);
    try {
      HttpURLConnection response =
          web.send("HEAD", address, to -> headers(to, 0), HubClient::isLink);
      int status = response.getResponseCode();
      if (status == HTTP_NOT_FOUND) {
        return Optional.empty();
      } else if (status == HTTP_UNAUTHORIZED || status == HTTP_FORBIDDEN) {
        throw InputException.in(
            address(model),
            "the hub has no such model, or does not let you read it (HTTP status " + status + ")",
            "check the name; a private or gated model needs a valid HF_TOKEN");
      } else if (status != HTTP_OK && !isLink(response)) {
        throw new IOException("HTTP status " + status);
      }
      String commit = Objects.toString(response.getHeaderField("X-Repo-Commit"), model.revision());
      return Optional.of(new RemoteFile(address, commit, checksum(response)));
    } catch (IOException | IllegalArgumentException e) {
      throw failed(address, e);
    }
  }

  private static boolean isLink(HttpURLConnection response) {
    return response.getHeaderField(LINKED_ETAG) != null
        && response.getHeaderField(LINKED_SIZE) != null;
  }

  private static Checksum checksum(HttpURLConnection response) {
    boolean link = isLink(response);
    String etag = Objects.toString(response.getHeaderField(link ? LINKED_ETAG : "ETag"), "");
    return new Checksum(
        response.getHeaderFieldLong(link ? LINKED_SIZE : "Content-Length", -1),
        etag.replaceAll("^W/|\"", ""));
  }

  /** Asks for a file from an offset on. A server that ignores ranges starts at zero. */
  Body open(RemoteFile file, long offset) throws IOException {
    HttpURLConnection response =
        web.send("GET", file.address(), to -> headers(to, offset), any -> false);
    int status = response.getResponseCode();
    String range = Objects.toString(response.getHeaderField("Content-Range"), "");
    if (status == HTTP_OK) {
      return new Body(0, response.getInputStream());
    } else if (status == HTTP_PARTIAL && range.startsWith("bytes " + offset + "-")) {
      return new Body(offset, response.getInputStream());
    }
    response.disconnect();
    throw new IOException(("HTTP status " + status + " " + range).strip());
  }

  InputException failed(URI address, Exception cause) {
    return web.failed(
        address, cause, "download the model elsewhere and use --model DIR; a new try resumes");
  }

  private Map<String, String> headers(URI to, long offset) {
    Map<String, String> headers = new HashMap<>(Map.of("Accept-Encoding", "identity"));
    if (offset > 0) {
      headers.put("Range", "bytes=" + offset + "-");
    }
    if (to.getScheme().equals(endpoint.getScheme())
        && to.getRawAuthority().equalsIgnoreCase(endpoint.getRawAuthority())) {
      token.ifPresent(secret -> headers.put("Authorization", "Bearer " + secret));
    }
    return headers;
  }
}
