package dev.clir.retrieval.internal.wordnet;

import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.StringTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Looks English words up in the compiled table, in any case and any inflection. Thread-safe.
 *
 * <p>The body is a {@link StringTable}. A word's value is tab-separated cells: its count in
 * WordNet's tagged text, its concreteness in hundredths, n if it is usually a noun, and for each
 * related word its relation's initial, two digits of weight and its text. An irregular form's value
 * is its lemma.
 */
public final class WordNet {
  /** How another word's meaning relates to a word's own. */
  public enum Relation {
    SYNONYM,
    /** A hyponym, as a street is of a road. */
    NARROWER,
    /** A hypernym that is still a specific thing. */
    BROADER
  }

  /**
   * A word that may substitute for another.
   *
   * @param weight from 0 to 1: the chance that both words are used in the senses that relate them,
   *     discounted unless they are synonyms
   */
  public record Related(String text, double weight, Relation relation) {}

  static final StoredFormat FORMAT = new StoredFormat("thesaurus", 1, "rebuild clir");
  static final String RESOURCE = "wordnet.bin";

  /**
   * Regular endings and what replaces them, as in WordNet's own Morphy. They only propose entries
   * of this table, whose counts choose among them.
   */
  private static final String[][] ENDINGS = {
    {"s", ""}, {"es", ""}, {"ies", "y"}, {"men", "man"},
    {"ed", "e"}, {"ed", ""}, {"ing", "e"}, {"ing", ""}
  };

  private static final class Lazy {
    static final StringTable TABLE =
        new StringTable(FORMAT.openResource(WordNet.class, RESOURCE).body());
  }

  private WordNet() {}

  /** Returns whether a word or phrase is ordinary English, as opposed to a name or unknown. */
  public static boolean contains(String word) {
    return entry(word) != null;
  }

  /** Returns the share of a word's uses that name something a picture can show; 0 if unknown. */
  public static double concreteness(String word) {
    String[] entry = entry(word);
    return entry == null ? 0 : Integer.parseInt(entry[2]) / 100.0;
  }

  /** Returns whether a word is a noun more often than not. */
  public static boolean isNoun(String word) {
    String[] entry = entry(word);
    return entry != null && entry[3].equals("n");
  }

  /** Returns the few words that best substitute for a word or phrase, best first. */
  public static List<Related> related(String word) {
    String[] entry = entry(word);
    List<Related> related = new ArrayList<>();
    for (int i = 4; entry != null && i < entry.length; i++) {
      String cell = entry[i];
      related.add(
          new Related(
              cell.substring(3),
              Integer.parseInt(cell, 1, 3, 10) / 100.0,
              relation(cell.charAt(0))));
    }
    return related;
  }

  private static Relation relation(char initial) {
    return switch (initial) {
      case 'S' -> Relation.SYNONYM;
      case 'N' -> Relation.NARROWER;
      default -> Relation.BROADER;
    };
  }

  /** Returns the form under which a word is usually meant: "boat" for "boats", but "building". */
  public static String baseForm(String word) {
    String[] entry = entry(word);
    return entry == null ? word : entry[0];
  }

  private static String @Nullable [] entry(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String[] own = find(lower);
    String[] base = null;
    for (String[] ending : ENDINGS) {
      int stem = lower.length() - ending[0].length();
      if (stem > 1 && lower.endsWith(ending[0]) && !lower.endsWith("ss")) {
        String[] other = find(lower.substring(0, stem) + ending[1]);
        base = other != null && (base == null || count(other) > count(base)) ? other : base;
      }
    }
    return own != null && (base == null || isOwnWord(count(own), count(base))) ? own : base;
  }

  /** "Building" is a word in its own right; "walking" and "men" barely are. */
  static boolean isOwnWord(int count, int baseCount) {
    return 4 * count >= baseCount;
  }

  private static int count(String[] entry) {
    return Integer.parseInt(entry[1]);
  }

  /** Returns the lemma and then the cells of its value. */
  private static String @Nullable [] find(String word) {
    ByteBuffer value = Lazy.TABLE.find(word);
    if (value == null) {
      return null;
    }
    String[] cells = (word + "\t" + StringTable.readString(value)).split("\t", -1);
    return cells.length == 2 ? find(cells[1]) : cells;
  }
}
