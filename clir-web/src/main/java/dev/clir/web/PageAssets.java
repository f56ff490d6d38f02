package dev.clir.web;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The static files of the search page. They are listed, so that a request's path is never used to
 * look up a resource.
 */
final class PageAssets {
  private static final List<String> SCRIPTS =
      List.of("app", "detail", "dom", "messages", "results", "state", "terms", "understanding");

  private final Map<String, Asset> byPath = new HashMap<>();

  PageAssets(String title) throws IOException {
    String heading = HtmlEscapers.htmlEscaper().escape(title.strip());
    add("/", "text/html", read("page/index.html").replace("{title}", heading));
    add("/style.css", "text/css", read("page/style.css"));
    add("/icon.svg", "image/svg+xml", read("page/icon.svg"));
    add("/api/openapi.yaml", "application/yaml", read("openapi.yaml"));
    for (String script : SCRIPTS) {
      add("/" + script + ".js", "text/javascript", read("page/" + script + ".js"));
    }
  }

  Map<String, Asset> byPath() {
    return byPath;
  }

  private void add(String path, String type, String text) {
    byPath.put(path, new Asset(type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String read(String name) throws IOException {
    return Resources.toString(
        Resources.getResource(PageAssets.class, name), StandardCharsets.UTF_8);
  }
}
