package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.base.Throwables;
import dev.clir.core.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.apache.http.Header;
import org.apache.http.HttpHost;
import org.apache.http.entity.ContentType;
import org.apache.http.message.BasicHeader;
import org.apache.http.nio.entity.NByteArrayEntity;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.Cancellable;
import org.opensearch.client.Request;
import org.opensearch.client.Response;
import org.opensearch.client.ResponseException;
import org.opensearch.client.ResponseListener;
import org.opensearch.client.RestClient;
import org.opensearch.client.RestClientBuilder;

/**
 * A JSON client over the official REST client, which turns failures into messages for users.
 * Thread-safe.
 */
final class Connection implements Closeable {
  private static final int CONNECT_MILLIS = 5_000;
  private static final int REPORT_MILLIS = 10_000;
  private static final int CONNECTIONS = 64;
  private static final ContentType LINES = ContentType.create("application/x-ndjson");

  private final OpenSearchCluster cluster;
  private final RestClient client;

  Connection(OpenSearchCluster cluster) {
    this.cluster = cluster;
    RestClientBuilder builder = RestClient.builder(cluster.hosts().toArray(HttpHost[]::new));
    String prefix = cluster.nodes().get(0).getPath();
    if (!prefix.isEmpty()) {
      builder.setPathPrefix(prefix);
    }
    if (cluster.authorization() != null) {
      builder.setDefaultHeaders(
          new Header[] {new BasicHeader("Authorization", cluster.authorization())});
    }
    builder.setRequestConfigCallback(
        request ->
            request
                .setConnectTimeout(CONNECT_MILLIS)
                .setSocketTimeout((int) cluster.timeout().toMillis())
                // A redirect would take the credentials to a host that the user never named.
                .setRedirectsEnabled(false)
                .setAuthenticationEnabled(false));
    builder.setHttpClientConfigCallback(
        http -> {
          http.setMaxConnPerRoute(CONNECTIONS).setMaxConnTotal(4 * CONNECTIONS);
          return cluster.tls() == null ? http : http.setSSLContext(cluster.tls());
        });
    client = builder.build();
  }

  /** Returns how messages name an index of this cluster. */
  String where(String index) {
    return cluster.nodes().get(0) + "/" + index;
  }

  /** Returns how long a change is tried for. */
  Backoff writing() {
    return Backoff.writing(cluster.timeout());
  }

  static Request request(String method, String path, @Nullable JsonNode body) {
    Request request = new Request(method, path);
    // A healthy node returns 503 for a lost shard, and the client would mark the node as dead.
    request.addParameter("ignore", "503");
    if (body != null) {
      request.setEntity(
          new NByteArrayEntity(JsonNodes.lines(List.of(body)), ContentType.APPLICATION_JSON));
    }
    return request;
  }

  static Request lines(String path, byte[] body) {
    Request request = request("POST", path, null);
    request.setEntity(new NByteArrayEntity(body, LINES));
    return request;
  }

  /** Sends an idempotent request, with a few retries. */
  JsonNode send(Request request) throws IOException {
    return send(request, new Attempts(Backoff.READING, Progress.NONE));
  }

  /** Returns the definitions of the indexes that a name stands for; none if it is unknown. */
  Optional<JsonNode> getIndex(String name) throws IOException {
    try {
      return Optional.of(send(request("GET", "/" + name, null)));
    } catch (ClusterException e) {
      if (e.isIndexNotFound()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  JsonNode send(Request request, Attempts attempts) throws IOException {
    return finish(start(request), attempts);
  }

  /** A request in flight. */
  record Pending(Request request, CompletableFuture<Response> response, Cancellable call) {}

  Pending start(Request request) {
    CompletableFuture<Response> response = new CompletableFuture<>();
    Cancellable call =
        client.performRequestAsync(
            request,
            new ResponseListener() {
              @Override
              public void onSuccess(Response success) {
                response.complete(success);
              }

              @Override
              public void onFailure(Exception failure) {
                response.completeExceptionally(failure);
              }
            });
    return new Pending(request, response, call);
  }

  JsonNode finish(Pending first, Attempts attempts) throws IOException {
    for (Pending pending = first; ; pending = start(first.request)) {
      try {
        return await(pending, attempts);
      } catch (ClusterException e) {
        attempts.retryAfter(e);
      }
    }
  }

  /** Waits for the response to one attempt, for no longer than the attempts have left. */
  JsonNode await(Pending pending, Attempts attempts) throws IOException {
    Response response = response(pending, attempts);
    int status = response.getStatusLine().getStatusCode();
    JsonNode body = body(response);
    if (status / 100 != 2) {
      throw errorResponse(status, body.path("error"));
    }
    if (!body.isObject()) {
      throw new ClusterException(cluster + ": the answer is not OpenSearch's; check the URL");
    }
    return body;
  }

  private Response response(Pending pending, Attempts attempts) throws IOException {
    try {
      while (true) {
        try {
          return pending.response.get(
              Math.min(REPORT_MILLIS, attempts.millisLeft()), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if (attempts.millisLeft() <= 0) {
            pending.call.cancel();
            throw Objects.requireNonNullElse(
                attempts.lastFailure(), noResponse(new TimeoutException("timed out")));
          }
          attempts.report(cluster + ": no answer yet");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the cluster");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof ResponseException errorResponse) {
        return errorResponse.getResponse();
      }
      throw noResponse(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static JsonNode body(Response response) {
    try {
      return response.getEntity() == null
          ? MissingNode.getInstance()
          : JsonNodes.MAPPER.readTree(response.getEntity().getContent());
    } catch (IOException notJson) {
      return MissingNode.getInstance();
    }
  }

  /** Returns whether to retry: after throttling, or a server error such as a node leaving. */
  static boolean isTransient(int status) {
    return status == 429 || status >= 500;
  }

  /**
   * Quotes the server's reason, except for a failed sign-in or where a proxy echoes the
   * credentials.
   */
  ClusterException errorResponse(int status, JsonNode error) {
    boolean quotable =
        !error.isMissingNode()
            && (status != 403 || error.isObject())
            && !cluster.isSecretIn(error.toString());
    String reason = quotable ? " (" + JsonNodes.describe(error) + ")" : "";
    String problem;
    if (status == 401) {
      problem =
          cluster.authorization() == null
              ? "the cluster wants credentials; give a user name and password, or a token"
              : "the cluster refused the credentials; check them";
    } else if (status == 403 && !reason.contains("cluster_block_exception")) {
      problem =
          "permission denied"
              + reason
              + "; give the user a role that allows it, as in docs/opensearch.md";
    } else if (Queries.exceededClauseLimit(error)) {
      problem =
          "a query has more clauses than "
              + Queries.CLAUSE_LIMIT
              + " allows; raise indices.query.bool.max_clause_count";
    } else if (status / 100 == 3) {
      problem = "the server redirects elsewhere; give the cluster's own URL";
    } else {
      String remedy = isTransient(status) ? "its health, then try again" : "the URL and its log";
      problem = "the cluster answered " + status + reason + "; check " + remedy;
    }
    boolean isTransient =
        isTransient(status) && !reason.contains("too_many_") && !Queries.exceededClauseLimit(error);
    return new ClusterException(cluster + ": " + problem, status, isTransient, null);
  }

  /**
   * Says why the response to a search is partial, if it is. A shard with no live copy is not
   * counted as "failed".
   *
   * @throws ClusterException if a shard refused the query for its number of clauses. The limit is
   *     each node's own, so the search as a whole may still have succeeded
   */
  Optional<String> shortfall(JsonNode answer) throws ClusterException {
    JsonNode failures = answer.at("/_shards/failures");
    if (Queries.exceededClauseLimit(failures)) {
      throw errorResponse(400, failures);
    }
    int total = answer.at("/_shards/total").asInt();
    int lost = total - answer.at("/_shards/successful").asInt();
    if (lost > 0) {
      JsonNode reason = failures.at("/0/reason");
      String why = reason.isMissingNode() ? "" : " (" + JsonNodes.describe(reason) + ")";
      return Optional.of(lost + " of " + total + " shards did not answer" + why);
    }
    return answer.path("timed_out").asBoolean()
        ? Optional.of("the cluster cut the search short")
        : Optional.empty();
  }

  /** Returns the error for partial results where only complete ones will do. */
  ClusterException incomplete(String index, String shortfall) {
    return new ClusterException(
        where(index) + ": " + shortfall + "; check the cluster's health, then try again");
  }

  private ClusterException noResponse(Throwable failure) {
    Throwable root = Throwables.getRootCause(failure);
    String reason = Objects.toString(root.getMessage(), root.getClass().getSimpleName());
    boolean tls = failure instanceof SSLException;
    String problem =
        tls
            ? "no secure connection ("
                + reason
                + "); check that the port speaks TLS, that the certificate names this host, and"
                + " that its authority is trusted"
            : "no answer (" + reason + "); check the URL, and that the cluster is running";
    boolean isTransient = !tls && !(failure instanceof UnknownHostException);
    return new ClusterException(cluster + ": " + problem, 0, isTransient, failure);
  }

  @Override
  public void close() throws IOException {
    client.close();
  }
}
