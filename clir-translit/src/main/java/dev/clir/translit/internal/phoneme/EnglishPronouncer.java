package dev.clir.translit.internal.phoneme;

import com.sun.speech.freetts.en.us.CMULexicon;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Converts English words to phonemes by CMUdict, or by FreeTTS's letter-to-sound rules.
 * Thread-safe.
 */
final class EnglishPronouncer {
  private static final String ARPABET =
      "aa:ɑ ae:æ ah:ʌ ao:ɔ aw:aʊ ax:ə ay:aɪ b:b ch:tʃ d:d dh:ð eh:ɛ er:ɚ ey:eɪ f:f g:ɡ hh:h ih:ɪ"
          + " iy:i jh:dʒ k:k l:l m:m n:n ng:ŋ ow:oʊ oy:ɔɪ p:p r:ɹ s:s sh:ʃ t:t th:θ uh:ʊ uw:u v:v"
          + " w:w y:j z:z zh:ʒ";

  private static final Map<String, String> IPA = new HashMap<>();
  private static final CMULexicon LEXICON = new CMULexicon("cmudict04");

  static {
    for (String pair : ARPABET.split(" ", -1)) {
      IPA.put(pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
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
