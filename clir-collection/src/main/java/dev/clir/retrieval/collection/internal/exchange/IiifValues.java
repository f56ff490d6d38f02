package dev.clir.retrieval.collection.internal.exchange;

import dev.clir.retrieval.collection.internal.columns.SourceRow.Nested;
import dev.clir.retrieval.collection.internal.columns.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the values of IIIF's JSON-LD, where one thing may be a string, an object or a list. */
final class IiifValues {
  private IiifValues() {}

  static List<Nested> objects(Object value) {
    return items(value).filter(Nested.class::isInstance).map(Nested.class::cast).toList();
  }

  private static Stream<?> items(Object value) {
    return value instanceof List<?> list ? list.stream() : Stream.of(value);
  }

  /** Returns a resource's type without the prefix of version 2: "Manifest", "Image". */
  static String type(Nested resource) {
    Object type = resource.get(resource.names().contains("@type") ? "@type" : "type");
    return type instanceof String name ? name.substring(name.indexOf(':') + 1) : "";
  }

  static String address(Nested resource) {
    return resource.get(resource.names().contains("@id") ? "@id" : "id").toString();
  }

  static List<String> addresses(Object value) {
    return items(value)
        .map(item -> item instanceof Nested resource ? address(resource) : item.toString())
        .toList();
  }

  /** Returns the texts in English; else those in no language; else those in the first. */
  static List<String> texts(Object value) {
    if (value instanceof String text) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    Map<String, List<String>> byLanguage = new LinkedHashMap<>();
    collect(value, "none", byLanguage);
    List<String> english = new ArrayList<>(byLanguage.getOrDefault("en", List.of()));
    english.addAll(byLanguage.getOrDefault("none", List.of()));
    return english.isEmpty() ? byLanguage.values().stream().findFirst().orElse(english) : english;
  }

  private static void collect(Object value, String language, Map<String, List<String>> texts) {
    if (value instanceof List<?> list) {
      list.forEach(item -> collect(item, language, texts));
    } else if (value instanceof Nested tagged && tagged.names().contains("@value")) {
      collect(tagged.get("@value"), tagged.get("@language").toString(), texts);
    } else if (value instanceof Nested map) {
      for (int i = 0; i < map.names().size(); i++) {
        collect(map.values().get(i), map.names().get(i), texts);
      }
    } else if (!value.toString().isBlank()) {
      String key =
          language.matches("eng?(-.*)?") ? "en" : language.matches("|@none") ? "none" : language;
      texts.computeIfAbsent(key, unused -> new ArrayList<>()).add(value.toString());
    }
  }

  /** Returns the address of the picture that an annotation's body paints, or the empty string. */
  static String picture(Nested body) {
    for (String member : List.of("default", "items", "full", "source")) { // a choice or a detail
      for (Nested inner : objects(body.get(member))) {
        return picture(inner);
      }
    }
    if (!type(body).isEmpty() && !type(body).equals("Image")) {
      return "";
    }
    List<Nested> services = objects(body.get("service"));
    if (Values.isPicture(address(body)) || services.isEmpty()) {
      return address(body);
    }
    // The Image API calls the largest size "full" up to version 2, and "max" from then on.
    Nested service = services.get(0);
    String size = type(service).equals("ImageService3") ? "max" : "full";
    return address(service).replaceFirst("/(info\\.json)?$", "")
        + "/full/"
        + size
        + "/0/default.jpg";
  }
}
