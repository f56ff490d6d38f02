package dev.clir.retrieval.collection.internal.pictures;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the JSON file that Google Takeout puts beside each picture. */
final class TakeoutSidecar {
  private static final JsonFactory JSON = new JsonFactory();

  /** Takeout cuts a name off at this length, before it adds a number and ".json". */
  private static final int MAX_NAME = 46;

  /** The stem, an edited copy's suffix, the number that tells namesakes apart, the extension. */
  private static final Pattern NAME =
      Pattern.compile(
          "(.*?)(?:-(?:edited|bearbeitet|editado|modifié|modificato|編集済み))?(\\(\\d+\\))?(\\.[^.]*)",
          Pattern.DOTALL);

  private TakeoutSidecar() {}

  /** Returns the names that a picture's sidecar may have, without ".json", the likeliest first. */
  static List<String> names(String picture) {
    List<String> names = new ArrayList<>();
    addNames(picture, "", names);
    Matcher parts = NAME.matcher(picture);
    if (parts.matches()) {
      String number = parts.group(2) == null ? "" : parts.group(2);
      addNames(parts.group(1) + parts.group(3), number, names);
      names.add(parts.group(1) + number);
    }
    return names;
  }

  private static void addNames(String original, String number, List<String> names) {
    for (String name : List.of(original + ".supplemental-metadata", original)) {
      names.add(name + number);
      names.add(name.substring(0, Math.min(MAX_NAME, name.length())) + number);
    }
  }

  /** Returns null for JSON of another kind. The "title" is the file's name, and is not read. */
  static @Nullable Tags read(byte[] bytes) throws IOException {
    Tags tags = new Tags();
    boolean takeout = false;
    try (JsonParser json = JSON.createParser(bytes)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NUMBER_INT) {
          continue;
        }
        String path = json.getParsingContext().pathAsPointer().toString();
        takeout |= path.startsWith("/photoTakenTime/") || path.startsWith("/creationTime/");
        if (path.equals("/description")) {
          tags.offer(Tag.DESCRIPTION, List.of(json.getText()));
        } else if (path.matches("/people/\\d+/name")) {
          tags.add(Tag.PEOPLE, List.of(json.getText()));
        } else if (path.equals("/photoTakenTime/timestamp")) {
          tags.offer(Tag.DATE, day(json.getText()));
        }
      }
    }
    return takeout ? tags : null;
  }

  private static List<String> day(String seconds) {
    if (!seconds.matches("-?[1-9]\\d{0,10}")) {
      return List.of();
    }
    Instant taken = Instant.ofEpochSecond(Long.parseLong(seconds));
    return List.of(LocalDate.ofInstant(taken, ZoneOffset.UTC).toString());
  }
}
