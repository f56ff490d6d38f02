package dev.clir.translit.internal.phoneme;

import com.sun.speech.freetts.en.us.CMULexicon;
import dev.clir.core.support.WordLists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Converts English words to phonemes by CMUdict, or by FreeTTS's letter-to-sound rules.
 * Thread-safe.
 */
final class EnglishPronouncer {

  private static final Map<String, String> IPA = new HashMap<>();
  private static final CMULexicon LEXICON = new CMULexicon("cmudict04");

  static {
    for (List<String> row : WordLists.rows(EnglishPronouncer.class, "arpabet.txt")) {
      IPA.put(row.get(0), row.get(1));
    }
    try {
      LEXICON.load();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read CMUdict from FreeTTS's jar", e);
    }
  }

  private EnglishPronouncer() {}

  /** Returns IPA, with spaces between phonemes, for a word of the letters a to z. */
  static synchronized String ipa(String letters) {
    StringBuilder ipa = new StringBuilder();
    String[] phones = LEXICON.getPhones(letters, null);
    for (int i = 0; phones != null && i < phones.length; i++) {
      String phone = phones[i];
      boolean stressed = Character.isDigit(phone.charAt(phone.length() - 1));
      ipa.append(IPA.getOrDefault(stressed ? phone.substring(0, phone.length() - 1) : phone, ""));
      ipa.append(' ');
    }
    return ipa.toString().strip();
  }
}
