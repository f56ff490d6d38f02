package dev.clir.dict.internal.compiled;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.HanTable;
import dev.clir.core.support.Scripts;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.DictionaryProfile.Variants;
import java.text.Normalizer;

/** The normalised spellings under which a headword is stored and looked up. */
public final class HeadwordKeys {
  private HeadwordKeys() {}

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
  static char fold(char c) {
    if (Scripts.isMiddleDot(c)) {
      return '·';
    }
    return c == '’' ? '\'' : Character.toLowerCase(c);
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
    return DictionaryProfile.of(language).variants() != Variants.HAN_SCRIPTS
        || HanTable.fold(c) == c;
  }

  /** Returns whether a key has letters that people also type in plain ASCII. */
  static boolean isAccented(String key, Language language) {
    Variants variants = DictionaryProfile.of(language).variants();
    if (variants != Variants.NONE && variants != Variants.HAN_SCRIPTS) {
      for (int i = 0; i < key.length(); i++) {
        if (key.charAt(i) >= 'ß') {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether a key that no headword has is also looked up as it is {@link #typed}. */
  static boolean mayBeMisaccented(String key, Language language) {
    return isAccented(key, language)
        && DictionaryProfile.of(language).variants() != Variants.DISTINCTIVE_ACCENTS;
  }

  /** Returns a key as its language's writers type it in ASCII: muenchen, but pinguino. */
  static String typed(String key, Language language) {
    return bare(
        DictionaryProfile.of(language).variants() == Variants.UMLAUT_DIGRAPHS
            ? key.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
            : key);
  }

  /** Returns a key with its accents left off: munchen. */
  static String bare(String key) {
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
