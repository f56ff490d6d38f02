package dev.clir.web;

import dev.clir.core.InputException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** The mapping of paths to handlers, and of exceptions to error responses. */
record Routes(
    Api api,
    ConcurrencyLimiter searches,
    PictureCache pictures,
    PageAssets assets,
    SecurityFilter security,
    Consumer<String> warnings) {
  void addTo(RoutesConfig routes) {
    routes.before(security::check);
    add(routes, "/api/search", limited(api::search));
    add(routes, "/api/suggest", limited(api::suggest));
    add(routes, "/api/record", limited(api::record));
    add(routes, "/api/records", limited(api::records));
    add(routes, "/api/picture", this::picture);
    add(routes, "/api/health", context -> json(context, api.health()));
    assets.byPath().forEach((path, asset) -> add(routes, path, context -> send(context, asset)));

    routes.exception(HttpError.class, (e, context) -> refuse(context, e));
    routes.exception(
        HttpResponseException.class,
        (e, context) ->
            refuse(
                context,
                new HttpError(e.getStatus(), "nothing is here; /api/openapi.yaml lists the API")));
    routes.exception(Exception.class, this::fail);
  }

  private static void add(RoutesConfig routes, String path, Handler handler) {
    routes.get(path, handler);
    routes.head(path, handler);
  }

  private Handler limited(Function<RequestParameters, ConcurrencyLimiter.Job<byte[]>> endpoint) {
    return context ->
        json(context, searches.run(endpoint.apply(new RequestParameters(context.queryString()))));
  }

  private void picture(Context context) throws IOException {
    RequestParameters request = new RequestParameters(context.queryString());
    int side =
        switch (request.text("size")) {
          case "", "small" -> PictureCache.SMALL;
          case "large" -> PictureCache.LARGE;
          default -> throw HttpError.badRequest("size must be small or large");
        };
    send(context, pictures.of(api.find(request.id()), side));
  }

  private static void json(Context context, byte[] body) throws IOException {
    context.header("Cache-Control", "no-store");
    write(context, JsonResponse.TYPE, body);
  }

  /** Sends a file or picture that the browser may cache, but must revalidate by its ETag. */
  private static void send(Context context, Asset asset) throws IOException {
    context.header("Cache-Control", "no-cache").header("ETag", asset.tag());
    if (asset.tag().equals(context.header("If-None-Match"))) {
      context.status(304);
    } else {
      write(context, asset.type(), asset.bytes());
    }
  }

  /** Sets the content length, so that the body is sent in one write and without a copy. */
  private static void write(Context context, String type, byte[] body) {
    context.contentType(type);
    context.res().setContentLength(body.length);
    try {
      context.res().getOutputStream().write(body);
    } catch (IOException e) {
      // The client has disconnected, as a browser does when its user navigates away.
    }
  }

  private static void refuse(Context context, HttpError error) {
    if (error.status == 503) {
      context.header("Retry-After", "1");
    }
    context.status(error.status).header("Cache-Control", "no-store");
    write(context, JsonResponse.TYPE, JsonResponse.error(String.valueOf(error.getMessage())));
  }

  /** The cause may name the server's files, so it goes to the operator and not the client. */
  private void fail(Exception e, Context context) {
    warnings.accept(
        context.path() + " failed: " + (e instanceof InputException ? e.getMessage() : e));
    refuse(context, new HttpError(500, "the server could not answer; its log says why"));
  }

  /** Answers the requests that Jetty rejects before routing, such as a URL that is too long. */
  static final class JettyErrorHandler implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
      SecurityFilter.HEADERS.forEach(response.getHeaders()::put);
      response.getHeaders().put("Content-Type", JsonResponse.TYPE);
      byte[] body = JsonResponse.error(HttpStatus.getMessage(response.getStatus()));
      response.write(true, ByteBuffer.wrap(body), callback);
      return true;
    }
  }
}
