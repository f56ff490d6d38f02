package dev.clir.dict.internal.read;

import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.EnglishWordList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads EDICT, EDICT2 and ENAMDICT. A word is entered under its kanji and under its kana. EDICT2
 * joins the spellings that EDICT gives a line each:
 *
 * <pre>林檎(P);苹果 [りんご(P);リンゴ] /(n) (1) (uk) apple (fruit)/(2) apple tree/(P)/EntL1555480X/</pre>
 */
final class EdictReader {
  /** Spellings, readings if the spellings are not kana, and glosses. */
  static final Pattern LINE = Pattern.compile("([^ \\t]+) (?:\\[([^\\]]*)\\] )?/((?:.*/)?)");

  /** An entry whose tags are those of a surname, a place, a given name and so on. */
  static final Pattern NAME_LINE =
      Pattern.compile("[^ ]+ (?:\\[[^\\]]*\\] )?/\\((?:[spugfmh],?){1,4}\\) .*");

  private static final String COMMON = "(P)";
  private static final Set<String> UNUSUAL_SENSE =
      Set.of("arch", "obs", "obsc", "rare", "sl", "m-sl", "net-sl", "derog", "vulg", "dated");
  private static final Set<String> UNUSUAL_SPELLING = Set.of("ok", "oK", "ik", "iK", "io", "rK");
  private static final Set<String> GRAMMAR = Set.of("prt", "aux", "aux-v", "aux-adj", "cop", "ctr");
  private static final Set<String> AFFIX = Set.of("suf", "pref", "n-suf", "n-pref");

  /** The nth sense, and the nth gloss within a sense, have the weight {@code n^-DECAY}. */
  private static final double SENSE_DECAY = 1.3;

  private static final double GLOSS_DECAY = 0.8;

  /** The weight of a spelling that is not marked as common. */
  private static final double UNCOMMON_WEIGHT = 0.25;

  /** The weight under its kana of a word that is usually written in kanji. */
  private static final double READING_WEIGHT = 0.15;

  /** The same for a common word, which must outweigh a rare one that is usually written in kana. */
  private static final double COMMON_READING_WEIGHT = 0.5;

  private record Line(List<String> spellings, List<String> readings, List<String> glosses) {}

  /** A gloss, and the tags in the brackets that it starts with. */
  private record Tagged(Set<String> tags, String text) {
    static Tagged of(String gloss) {
      Set<String> tags = new HashSet<>();
      int at = 0;
      for (int end; gloss.startsWith("(", at) && (end = gloss.indexOf(") ", at)) > 0; ) {
        String inside = gloss.substring(at + 1, end);
        if (inside.indexOf('(') >= 0) {
          break;
        }
        Collections.addAll(tags, inside.split(",", -1));
        at = end + 2;
      }
      return new Tagged(tags, gloss.substring(at));
    }

    boolean has(Set<String> any) {
      return !Collections.disjoint(tags, any);
    }

    boolean isNumbered() {
      return tags.stream().anyMatch(tag -> !tag.isEmpty() && tag.length() < 3 && isDigit(tag));
    }

    private static boolean isDigit(String tag) {
      return Character.isDigit(tag.charAt(0));
    }
  }

  private EdictReader() {}

  static void readWords(TextSource source, DictionaryEntries entries) throws IOException {
    read(source, line -> addWord(line, entries));
  }

  static void readNames(TextSource source, DictionaryEntries entries) throws IOException {
    read(source, line -> addName(line, entries));
  }

  /** Gives the reading of each common word the translations that another source has for it. */
  static void referReadings(TextSource source, DictionaryEntries entries) throws IOException {
    read(
        source,
        line -> {
          if (line.glosses.contains(COMMON) && !line.readings.isEmpty()) {
            entries.refer(
                EnglishGlosses.withoutBrackets(line.readings.get(0)),
                EnglishGlosses.withoutBrackets(line.spellings.get(0)),
                COMMON_READING_WEIGHT);
          }
        });
  }

  private static void read(TextSource source, Consumer<Line> action) throws IOException {
    try (LineReader lines = source.open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        line = line.strip();
        if (line.isEmpty() || line.startsWith("#") || line.startsWith("？？？")) {
          continue;
        }
        Matcher entry = LINE.matcher(line);
        if (!entry.matches()) {
          throw lines.error(
              "not an EDICT entry", "write it as: 犬 [いぬ] /(n) dog/, or download it again");
        }
        action.accept(
            new Line(
                List.of(entry.group(1).split(";", -1)),
                entry.group(2) == null ? List.of() : List.of(entry.group(2).split(";", -1)),
                EnglishGlosses.split(entry.group(3), '/')));
      }
    }
  }

  private static void addWord(Line line, DictionaryEntries entries) {
    boolean common = line.glosses.contains(COMMON);
    int sense = 0;
    int position = 0;
    Tagged heading = null;
    double prior = 1;
    for (String gloss : line.glosses) {
      if (gloss.isEmpty() || gloss.equals(COMMON) || gloss.startsWith("EntL")) {
        continue;
      }
      Tagged tagged = Tagged.of(gloss);
      if (heading == null || tagged.isNumbered()) {
        prior *= heading == null && tagged.has(UNUSUAL_SPELLING) ? 0.1 : 1;
        heading = tagged;
        sense++;
        position = 0;
      }
      double weight = prior * Math.pow(sense, -SENSE_DECAY);
      weight *= Math.pow(++position, -GLOSS_DECAY);
      weight *= heading.has(UNUSUAL_SENSE) ? 0.2 : 1;
      weight *= heading.has(GRAMMAR) ? 0.1 : 1;
      weight *= heading.has(AFFIX) && !heading.tags.contains("n") ? 0.3 : 1;
      // Many words share a reading, so kana point first to those that are usually written so.
      double asKana =
          heading.tags.contains("uk") ? 1 : common ? COMMON_READING_WEIGHT : READING_WEIGHT;
      if (tagged.text.startsWith("counter for ") || tagged.text.startsWith("indicates ")) {
        continue;
      }
      for (String term : EnglishGlosses.terms(tagged.text)) {
        double share = weight * EnglishGlosses.plausibility(term);
        addAll(line.spellings, common, term, share, entries);
        addAll(line.readings, common, term, share * asKana, entries);
      }
    }
  }

  private static void addAll(
      List<String> spellings,
      boolean common,
      String term,
      double weight,
      DictionaryEntries entries) {
    boolean marked = spellings.stream().anyMatch(spelling -> spelling.contains(COMMON));
    for (String spelling : spellings) {
      boolean usual = marked ? spelling.contains(COMMON) : common;
      String word = EnglishGlosses.withoutBrackets(spelling);
      entries.add(word, term, usual ? weight : weight * UNCOMMON_WEIGHT);
    }
  }

  /**
   * Adds a name as it is written. Its readings are left out: nearly every short run of kana is some
   * name's, and they would swamp the ordinary words.
   */
  private static void addName(Line line, DictionaryEntries entries) {
    Set<String> kinds = Set.of();
    for (String gloss : line.glosses) {
      Tagged tagged = Tagged.of(gloss);
      kinds = tagged.tags.isEmpty() ? kinds : tagged.tags;
      List<String> terms = new ArrayList<>(EnglishGlosses.terms(tagged.text));
      terms.removeIf(term -> term.startsWith("EntL"));
      for (String term : terms) {
        // The spellings are in no order, but the one that English knows is the likely one.
        double weight = Math.sqrt(Math.min(1, EnglishWordList.frequency(term) / 2));
        weight = Math.max(weight, 0.2) * (kinds.contains("u") ? 0.5 : 1);
        for (String spelling : line.spellings) {
          entries.add(EnglishGlosses.withoutBrackets(spelling), term, weight);
        }
      }
    }
  }
}
