package dev.clir.web;

import dev.clir.core.Language;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.query.DateRange;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's parameters. Each accessor checks its limits, and throws a {@link HttpError}. */
final class RequestParameters {
  static final int MAX_HEAD_BYTES = 32 * 1024;
  static final int MAX_TEXT = 1000;
  static final int MAX_TOP = 1000;
  static final int MAX_DEPTH = 10_000;
  static final int MAX_SUGGESTIONS = 50;
  static final int MAX_REPEATS = 100;
  static final int MAX_TERM = 200;

  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  private final Map<String, List<String>> values = new HashMap<>();

  /** Parses the query string itself, since Javalin silently drops a badly encoded value. */
  RequestParameters(@Nullable String queryString) {
    for (String pair : queryString == null ? new String[0] : queryString.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      values
          .computeIfAbsent(decode(parts[0]), unused -> new ArrayList<>(1))
          .add(parts.length == 1 ? "" : decode(parts[1]));
    }
  }

  private static String decode(String encoded) {
    try {
      String text = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
      if (text.indexOf('\uFFFD') < 0) {
        return text;
      }
    } catch (IllegalArgumentException e) {
      throw HttpError.badRequest("the address has a stray %; write it as %25");
    }
    throw HttpError.badRequest("the address is not in UTF-8; percent-encode its UTF-8 bytes");
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns a parameter that may be given once; empty if it is absent. */
  String text(String name) {
    return text(name, MAX_TEXT);
  }

  private String text(String name, int maxLength) {
    List<String> given = values.getOrDefault(name, List.of(""));
    if (given.size() > 1) {
      throw HttpError.badRequest(name + " is given " + given.size() + " times; give it once");
    }
    return checkLength(name, given.get(0), maxLength);
  }

  /** Returns the values of a parameter that may be repeated, without blanks or duplicates. */
  List<String> terms(String name) {
    List<String> given = values.getOrDefault(name, List.of());
    if (given.size() > MAX_REPEATS) {
      throw HttpError.badRequest(
          name + " is given " + given.size() + " times; the limit is " + MAX_REPEATS);
    }
    given.forEach(term -> checkLength(name, term, MAX_TERM));
    return given.stream().filter(term -> !term.isBlank()).distinct().toList();
  }

  private static String checkLength(String name, String value, int maxLength) {
    if (value.length() > maxLength) {
      throw HttpError.badRequest(
          name + " has " + value.length() + " characters; the limit is " + maxLength);
    }
    return value;
  }

  String id() {
    String id = text("id", MAX_HEAD_BYTES);
    if (id.isEmpty()) {
      throw HttpError.badRequest("id is missing; give a record's id");
    }
    return id;
  }

  int number(String name, int fallback, int min, int max) {
    String text = text(name);
    if (text.isEmpty()) {
      return fallback;
    }
    int number = NUMBER.matcher(text).matches() ? Integer.parseInt(text) : -1;
    if (number < min || number > max) {
      throw HttpError.badRequest(name + " must be a whole number from " + min + " to " + max);
    }
    return number;
  }

  int top() {
    return number("top", 10, 1, MAX_TOP);
  }

  int skip() {
    int skip = number("skip", 0, 0, MAX_DEPTH);
    if (skip + top() > MAX_DEPTH) {
      throw HttpError.badRequest(
          "skip and top together reach past hit " + MAX_DEPTH + "; narrow the search instead");
    }
    return skip;
  }

  boolean flag(String name) {
    return switch (text(name)) {
      case "" -> has(name);
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw HttpError.badRequest(name + " must be true or false");
    };
  }

  Optional<Language> language(String name) {
    String code = text(name);
    try {
      return code.isBlank() ? Optional.empty() : Optional.of(Language.fromCode(code));
    } catch (IllegalArgumentException e) {
      throw HttpError.badRequest(name + ": " + e.getMessage());
    }
  }

  /** Returns one of our languages, with any script or region that its tag names. */
  Optional<Locale> locale(String name) {
    String tag = text(name).strip().replace('_', '-');
    return language(name).map(checked -> Locale.forLanguageTag(tag));
  }

  Filter filter() {
    Filter filter = Filter.none().withAuthor(text("author")).withLocation(text("location"));
    String from = text("from");
    String to = text("to");
    try {
      return from.isBlank() && to.isBlank() ? filter : filter.withDates(DateRange.parse(from, to));
    } catch (IllegalArgumentException e) {
      throw HttpError.badRequest("from, to: " + e.getMessage());
    }
  }
}
