package dev.clir.translit.internal.phoneme;

import dev.clir.core.support.WordLists;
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

  /** A row of {@code consonants.txt} or {@code vowels.txt}, which explain the three features. */
  private record Phoneme(String ipa, boolean vowel, int first, int second, int third) {}

  private static final List<Phoneme> ALL =
      new ArrayList<>(List.of(new Phoneme("", false, 0, 0, 0)));
  private static final Map<String, Integer> IDS = new HashMap<>();

  static {
    define("consonants.txt", false);
    define("vowels.txt", true);
  }

  private Phonemes() {}

  private static void define(String file, boolean vowel) {
    for (List<String> row : WordLists.rows(Phonemes.class, file)) {
      int first = Integer.parseInt(row.get(1));
      int second = Integer.parseInt(row.get(2));
      int third = Integer.parseInt(row.get(3));
      IDS.put(row.get(0), ALL.size());
      ALL.add(new Phoneme(row.get(0), vowel, first, second, third));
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
