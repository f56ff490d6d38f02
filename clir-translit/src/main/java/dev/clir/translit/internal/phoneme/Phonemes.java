package dev.clir.translit.internal.phoneme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The phonemes of Mandarin, Japanese and English, and how alike their features make them. */
final class Phonemes {
  /** Is aligned with a phoneme that has no counterpart. */
  static final int GAP = 0;

  /** Room for every phoneme or letter, and the gap. */
  static final int SIZE = 80;

  /**
   * Each is followed by its place (lips 0 to glottis 8), its manner (stop, affricate, fricative,
   * nasal, liquid, glide) and its voicing (aspirated, plain, voiced). Models store the order.
   */
  private static final String CONSONANTS =
      "pʰ000 p001 b002 m032 ɸ021 w052 f121 v122 θ221 ð222 tʰ300 t301 d302 tsʰ310 ts311 s321 z322"
          + " n332 l342 ɾ342 ɹ442 tʃ411 dʒ412 ʃ421 ʒ422 ʈʂʰ510 ʈʂ511 ʂ521 ʐ542 tɕʰ610 tɕ611 dʑ612"
          + " ɕ621 j652 kʰ700 k701 ɡ702 x721 ŋ732 ɴ532 h821";

  /** Height (close 0 to open 4), backness (0 to 2) and rounding; a diphthong's are its start's. */
  private static final String VOWELS =
      "i000 y001 ɨ010 ɯ020 u021 ɪ100 ʊ121 e200 eɪ200 ə210 ɚ210 ɤ220 o221 oʊ221 ɛ300 ʌ320 ɔ321"
          + " ɔɪ321 æ400 a410 aɪ410 aʊ411 ɑ420 ː210";

  private record Phoneme(String ipa, boolean vowel, int first, int second, int third) {}

  private static final List<Phoneme> ALL =
      new ArrayList<>(List.of(new Phoneme("", false, 0, 0, 0)));
  private static final Map<String, Integer> IDS = new HashMap<>();

  static {
    define(CONSONANTS, false);
    define(VOWELS, true);
  }

  private Phonemes() {}

  private static void define(String entries, boolean vowel) {
    for (String entry : entries.split(" ", -1)) {
      int end = entry.length() - 3;
      IDS.put(entry.substring(0, end), ALL.size());
      ALL.add(
          new Phoneme(
              entry.substring(0, end),
              vowel,
              entry.charAt(end) - '0',
              entry.charAt(end + 1) - '0',
              entry.charAt(end + 2) - '0'));
    }
  }

  /** Returns the ids of phonemes that are written in IPA with spaces between them. */
  static byte[] parse(String ipa) {
    String[] symbols = ipa.isBlank() ? new String[0] : ipa.strip().split(" +", -1);
    byte[] ids = new byte[symbols.length];
    for (int i = 0; i < ids.length; i++) {
      Integer id = IDS.get(symbols[i]);
      if (id == null) {
        throw new IllegalStateException("not a phoneme: " + symbols[i]);
      }
      ids[i] = id.byteValue();
    }
    return ids;
  }

  static String ipa(int id) {
    return ALL.get(id).ipa;
  }

  /**
   * Returns similarities from 1 for the same features down to -1, as {@link GlobalAligner} takes
   * them.
   */
  static float[] featureSimilarities() {
    float[] scores = new float[SIZE * SIZE];
    for (int a = 1; a < ALL.size(); a++) {
      Phoneme phoneme = ALL.get(a);
      // Chinese and Japanese lack English's consonant clusters, so inserting or deleting a vowel or
      // glide is cheap.
      float gap = phoneme.vowel || phoneme.second == 5 ? -0.2f : -0.7f;
      scores[a * SIZE + GAP] = gap;
      scores[GAP * SIZE + a] = gap;
      for (int b = 1; b < ALL.size(); b++) {
        scores[a * SIZE + b] = (float) Math.max(-1, 1 - distance(phoneme, ALL.get(b)));
      }
    }
    return scores;
  }

  private static double distance(Phoneme a, Phoneme b) {
    int first = Math.abs(a.first - b.first);
    int second = Math.abs(a.second - b.second);
    int third = Math.abs(a.third - b.third);
    if (a.vowel != b.vowel) {
      return (a.vowel ? b : a).second == 5 ? 1 : 2;
    } else if (a.vowel) {
      return 0.2 * first + 0.25 * second + 0.2 * third;
    }
    double manner = second == 0 ? 0 : Math.max(a.second, b.second) <= 2 ? 0.45 * second : 1.1;
    return 0.3 * first + manner + 0.15 * third;
  }
}
