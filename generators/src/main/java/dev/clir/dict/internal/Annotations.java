package dev.clir.dict.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clir.core.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the Unicode CLDR's annotations, which describe each emoji in every language. */
public final class Annotations {
  /** The npm package whose {@code annotations} folder is read. */
  public static final String PACKAGE = "cldr-annotations-full@48.2.0";

  /** What one language says of one emoji. The name may be empty. */
  public record Annotation(String name, List<String> keywords) {}

  private Annotations() {}

  /** Returns a language's annotations by emoji. CLDR files Bokmål under Norwegian. */
  public static Map<String, Annotation> read(Path folder, Language language) throws IOException {
    return read(folder, language == Language.NORWEGIAN ? "no" : language.code());
  }

  static Map<String, Annotation> read(Path folder, String locale) throws IOException {
    String json = Files.readString(folder.resolve(locale).resolve("annotations.json"));
    Map<String, Annotation> annotations = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> emoji :
        new ObjectMapper().readTree(json).at("/annotations/annotations").properties()) {
      List<String> keywords = new ArrayList<>();
      emoji.getValue().path("default").forEach(keyword -> keywords.add(keyword.asText()));
      annotations.put(
          emoji.getKey(), new Annotation(emoji.getValue().at("/tts/0").asText(), keywords));
    }
    return annotations;
  }
}
