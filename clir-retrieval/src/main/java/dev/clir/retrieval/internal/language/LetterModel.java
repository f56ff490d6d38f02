package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.StringTable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A character trigram model of the words of each language that shares its script with another. It
 * is memory-mapped, and scores all the languages in one pass. Thread-safe.
 *
 * <p>The body is a {@link StringTable}. A key is an n-gram, in which a space is the edge of a word,
 * or else {@link #WHOLE_WORD} and a function word. Its value is a count, and then so many pairs of
 * bytes: a language's place in the header's list, and its cost of the n-gram's last character after
 * the others.
 */
public final class LetterModel {
  static final StoredFormat FORMAT = new StoredFormat("letter-model", 1, "reinstall clir");
  static final String FILE = "letters.bin";
  static final int ORDER = 3;
  static final String WHOLE_WORD = "=";

  /** The unit of the stored costs, in nats. */
  static final double COST_STEP = 0.1;

  /** The cost of backing off to a shorter n-gram. */
  private static final double BACK_OFF = 1.5;

  /** The cost of a letter that a language never uses. */
  private static final double UNSEEN = 14;

  private static final class Shipped {
    static final LetterModel MODEL = new LetterModel();
  }

  private final List<Language> languages;
  private final StringTable table;

  private LetterModel() {
    StoredFormat.Contents contents = FORMAT.openResource(LetterModel.class, FILE);
    String codes = contents.header().getOrDefault("languages", "");
    languages = Arrays.stream(codes.split(" ", -1)).map(Language::fromCode).toList();
    table = new StringTable(contents.body());
  }

  /**
   * Returns the negative log probability of some lower-case words in each of the model's languages.
   */
  public static Map<Language, Double> costs(List<String> words) {
    LetterModel model = Shipped.MODEL;
    double[] totals = new double[model.languages.size()];
    words.forEach(word -> model.addWord(word, totals));
    Map<Language, Double> costs = new EnumMap<>(Language.class);
    for (int i = 0; i < totals.length; i++) {
      costs.put(model.languages.get(i), totals[i]);
    }
    return costs;
  }

  private void addWord(String word, double[] totals) {
    double[] spelt = new double[totals.length];
    double[] costs = new double[totals.length];
    String padded = " " + word + " ";
    for (int end = 2; end <= padded.length(); end++) {
      Arrays.fill(costs, UNSEEN);
      int longest = Math.min(ORDER, end);
      for (int n = 1; n <= longest; n++) {
        overwrite(costs, padded.substring(end - n, end), BACK_OFF * (longest - n));
      }
      Arrays.setAll(spelt, i -> spelt[i] + costs[i]);
    }
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    overwrite(costs, WHOLE_WORD + word, 0);
    Arrays.setAll(totals, i -> totals[i] + Math.min(spelt[i], costs[i]));
  }

  /** Sets the cost of each language that has a key. */
  private void overwrite(double[] costs, String key, double penalty) {
    ByteBuffer value = table.find(key);
    if (value != null) {
      for (int left = value.get(); left > 0; left--) {
        int language = value.get();
        costs[language] = penalty + COST_STEP * Byte.toUnsignedInt(value.get());
      }
    }
  }
}
