package dev.clir.retrieval.eval;

import dev.clir.core.support.Cells;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Escapes and orders topic and record ids as TREC files require. */
final class TrecIds {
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
