package dev.clir.core.format;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** The character references of XML, and the names from HTML that Latin text uses. */
final class CharacterReferences {
  static final int MAX_LENGTH = 12;
  static final Pattern REFERENCE =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\p{Alnum}{2,8});");

  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("amp", "&"),
          entry("lt", "<"),
          entry("gt", ">"),
          entry("quot", "\""),
          entry("apos", "'"),
          entry("nbsp", " "),
          entry("pound", "£"),
          entry("copy", "©"),
          entry("deg", "°"),
          entry("szlig", "ß"),
          entry("aelig", "æ"),
          entry("AElig", "Æ"),
          entry("oslash", "ø"),
          entry("Oslash", "Ø"),
          entry("iquest", "¿"),
          entry("iexcl", "¡"),
          entry("ndash", "–"),
          entry("mdash", "—"),
          entry("lsquo", "‘"),
          entry("rsquo", "’"),
          entry("ldquo", "“"),
          entry("rdquo", "”"),
          entry("hellip", "…"),
          entry("euro", "€"));

  /** A letter and one of these names an accented letter, as in "eacute". */
  private static final Map<String, String> ACCENTS =
      Map.of(
          "grave", "\u0300", "acute", "\u0301", "circ", "\u0302", "tilde", "\u0303", "uml",
          "\u0308", "ring", "\u030A", "caron", "\u030C", "cedil", "\u0327");

  private CharacterReferences() {}

  /** Returns what a reference stands for, or the reference itself if it is not known. */
  static String resolve(String reference) {
    if (reference.length() < 4) {
      return reference;
    }
    String name = reference.substring(1, reference.length() - 1);
    if (name.startsWith("#")) {
      boolean hex = name.charAt(1) > '9';
      int c = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
      return Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE
          ? Character.toString(c)
          : reference;
    }
    String accent = ACCENTS.get(name.substring(1));
    return accent == null
        ? NAMES.getOrDefault(name, reference)
        : Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC);
  }
}
