package dev.clir.retrieval.eval;

import dev.clir.core.support.Cells;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Escapes, matches and orders topic and record ids as TREC files require. */
final class TrecIds {
  private static final Pattern PADDED_NUMBER = Pattern.compile("0+([0-9]+)");

  private TrecIds() {}

  /**
   * Returns the id as one word, with spaces and controls percent-encoded. Escaping is idempotent,
   * so ids from any file or ranking can be compared in this form.
   */
  static String escape(String id) {
    int plain = 0;
    while (plain < id.length() && !needsEscape(id.charAt(plain))) {
      plain++;
    }
    if (plain == id.length()) {
      return id;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (needsEscape(c)) {
        byte[] bytes = String.valueOf(c).getBytes(StandardCharsets.UTF_8);
        HexFormat.of().withPrefix("%").withUpperCase().formatHex(escaped, bytes);
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private static boolean needsEscape(char c) {
    return c <= ' ' || (c >= 0x7F && (Character.isISOControl(c) || Cells.isSpace(c)));
  }

  /**
   * Maps each judged topic that a run has to its id in the run. Equal ids match. Of the rest,
   * numbers that differ only in leading zeros match, unless either side has several of them.
   */
  static Map<String, String> match(List<String> judged, List<String> ranked) {
    Set<String> shared = new HashSet<>(judged);
    shared.retainAll(new HashSet<>(ranked));
    Map<String, String> matches = new HashMap<>();
    shared.forEach(topic -> matches.put(topic, topic));
    Map<String, List<String>> candidates = byNumber(ranked, shared);
    byNumber(judged, shared)
        .forEach(
            (number, topics) -> {
              List<String> others = candidates.getOrDefault(number, List.of());
              if (topics.size() == 1 && others.size() == 1) {
                matches.put(topics.get(0), others.get(0));
              }
            });
    return matches;
  }

  private static Map<String, List<String>> byNumber(List<String> topics, Set<String> except) {
    return topics.stream()
        .filter(topic -> !except.contains(topic))
        .collect(Collectors.groupingBy(TrecIds::unpadded));
  }

  private static String unpadded(String id) {
    Matcher number = PADDED_NUMBER.matcher(id);
    return number.matches() ? number.group(1) : id;
  }

  /** Compares as C's strcmp does on UTF-8: by code point. */
  static int compare(String a, String b) {
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }
}
