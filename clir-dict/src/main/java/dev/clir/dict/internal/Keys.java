package dev.clir.dict.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.HanTable;
import java.text.Normalizer;

/** The spellings under which a word is stored and sought. */
public final class Keys {
  private Keys() {}

  /** Returns a word folded, in lower case, with single spaces between its parts. */
  public static String of(String word, Language language) {
    if (isPlain(word, language)) {
      return word;
    }
    String folded = FoldedText.fold(word, language);
    StringBuilder key = new StringBuilder(folded.length());
    boolean gap = false;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (Character.isWhitespace(c)) {
        gap = !key.isEmpty();
      } else {
        key.append(gap ? " " : "").append(fold(c));
        gap = false;
      }
    }
    return key.toString();
  }

  /** Folds case, and the marks that people type between the parts of a foreign name. */
  public static char fold(char c) {
    return switch (c) {
      case '‧', '•', '・' -> '·';
      case '’' -> '\'';
      default -> Character.toLowerCase(c);
    };
  }

  /** Returns whether the word is its own key, as most are, without allocating. */
  private static boolean isPlain(String word, Language language) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (!(c >= 'a' && c <= 'z') && !(c >= 0x4E00 && c <= 0x9FFF && isSimplified(c, language))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSimplified(char c, Language language) {
    return language != Language.CHINESE || HanTable.fold(c) == c;
  }

  /** Returns whether a key has letters that people also type in plain ASCII. */
  public static boolean isAccented(String key, Language language) {
    if (language == Language.SPANISH || language == Language.GERMAN) {
      for (int i = 0; i < key.length(); i++) {
        if (key.charAt(i) >= 'ß') {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a key as its language's writers type it in ASCII: muenchen, but pinguino. */
  public static String typed(String key, Language language) {
    return bare(
        language == Language.GERMAN
            ? key.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
            : key);
  }

  /** Returns a key with its accents left off: munchen. */
  public static String bare(String key) {
    String decomposed = Normalizer.normalize(key.replace("ß", "ss"), Normalizer.Form.NFD);
    StringBuilder bare = new StringBuilder(decomposed.length());
    for (int i = 0; i < decomposed.length(); i++) {
      if (Character.getType(decomposed.charAt(i)) != Character.NON_SPACING_MARK) {
        bare.append(decomposed.charAt(i));
      }
    }
    return bare.toString();
  }
}
