import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/**
 * Checks that this build documents and serves every route and parameter of the release. The
 * arguments are the release's openapi.yaml, this build's launcher, and a scratch folder.
 */
public final class HttpApiCheck {
  /** The id of the one record that is served. It is also a valid date and a valid search term. */
  private static final String ID = "1900";

  private final HttpClient client = HttpClient.newHttpClient();
  private final URI server;
  private final JsonNode old;
  private int checks;
  private int failures;

  private HttpApiCheck(URI server, JsonNode old) {
    this.server = server;
    this.old = old;
  }

  public static void main(String[] args) throws Exception {
    Path collection = Path.of(args[2], "boats.csv");
    Files.writeString(collection, "id,title,image\n" + ID + ",A boat,boat.png\n");
    BufferedImage picture = new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(picture, "png", collection.resolveSibling("boat.png").toFile());

    Process clir =
        new ProcessBuilder(args[1], "serve", "--collection", collection.toString(), "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    HttpApiCheck check;
    try {
      String address = clir.inputReader(StandardCharsets.UTF_8).readLine();
      URI server = URI.create(Objects.requireNonNull(address, "the server did not start"));
      check = new HttpApiCheck(server, new YAMLMapper().readTree(Path.of(args[0]).toFile()));
      check.checkRoutes();
    } finally {
      clir.destroyForcibly().waitFor();
    }
    System.out.printf("HTTP API: %d checks, %d failed%n", check.checks, check.failures);
    System.exit(check.failures == 0 ? 0 : 1);
  }

  private void checkRoutes() throws Exception {
    check(get("/", Map.of()).statusCode() == 200, "the search page is gone");
    JsonNode now = new YAMLMapper().readTree(get("/api/openapi.yaml", Map.of()).body());
    for (Map.Entry<String, JsonNode> path : old.get("paths").properties()) {
      String route = path.getKey();
      JsonNode operation = path.getValue().get("get");
      check(now.path("paths").has(route), route + " is no longer documented");
      HttpResponse<String> response = get(route, Map.of());
      if (!check(response.statusCode() == 200, route + " answers " + response.statusCode())) {
        continue;
      }
      JsonNode body = resolve(old, operation.at("/responses/200/content/application~1json/schema"));
      for (JsonNode member : body.path("required")) {
        boolean present = new ObjectMapper().readTree(response.body()).has(member.asText());
        check(present, route + " no longer returns " + member);
      }
      Map<String, JsonNode> documented = parameters(now, route);
      for (Map.Entry<String, JsonNode> parameter : parameters(old, route).entrySet()) {
        String name = parameter.getKey();
        check(documented.containsKey(name), route + " no longer documents " + name);
        checkParameter(route, name, parameter.getValue());
      }
    }
  }

  private void checkParameter(String route, String name, JsonNode schema) throws Exception {
    for (JsonNode value : schema.path("enum")) {
      check(status(route, name, value.asText()) == 200, route + " refuses " + name + "=" + value);
    }
    if (!schema.has("enum")) {
      // Of the parameters without a default, one is a language tag and the others accept the id.
      boolean accepted =
          status(route, name, schema.path("default").asText(ID)) == 200
              || status(route, name, "es") == 200;
      check(accepted, route + " refuses a valid " + name);
    }
    // Unknown parameters are ignored, so only a refusal shows that this one is still read.
    check(status(route, name, "x".repeat(5000)) / 100 == 4, route + " ignores " + name);
  }

  /** Returns the schema of each of a route's parameters. */
  private static Map<String, JsonNode> parameters(JsonNode api, String route) {
    Map<String, JsonNode> schemas = new LinkedHashMap<>();
    for (JsonNode reference : api.path("paths").path(route).at("/get/parameters")) {
      JsonNode parameter = resolve(api, reference);
      schemas.put(parameter.get("name").asText(), resolve(api, parameter.get("schema")));
    }
    return schemas;
  }

  private static JsonNode resolve(JsonNode api, JsonNode node) {
    return node.has("$ref") ? api.at(node.get("$ref").asText().substring(1)) : node;
  }

  private int status(String route, String name, String value) throws Exception {
    return get(route, Map.of(name, value)).statusCode();
  }

  /** Sends the parameters, with a query and an id for the routes that need one. */
  private HttpResponse<String> get(String route, Map<String, String> parameters) throws Exception {
    Map<String, String> all = new LinkedHashMap<>(Map.of("q", "boat", "id", ID));
    all.putAll(parameters);
    String query =
        all.entrySet().stream()
            .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
            .collect(Collectors.joining("&", "?", ""));
    HttpRequest request =
        HttpRequest.newBuilder(server.resolve(route + query))
            .timeout(Duration.ofMinutes(2))
            .build();
    return client.send(request, BodyHandlers.ofString());
  }

  private boolean check(boolean passed, String problem) {
    checks++;
    if (!passed) {
      failures++;
      System.out.println(problem);
    }
    return passed;
  }
}
