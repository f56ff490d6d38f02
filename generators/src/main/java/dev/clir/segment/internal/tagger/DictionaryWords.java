package dev.clir.segment.internal.tagger;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.support.ecdict.EcdictRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Extracts the tagger's word list, with its {@link WordValues}, from ECDICT's glosses and a list of
 * names.
 */
final class DictionaryWords {
  private static final int NOUN = 1;
  private static final int PREDICATE = 2;
  private static final int NAME = 3;

  private static final Pattern ASIDE = Pattern.compile("[(\\[<【][^)\\]>】]*[)\\]>】]");
  private static final Pattern RUN = Pattern.compile("(?:(?<![A-Za-z])[A-Z])?[\\u4E00-\\u9FFF]+");
  private static final Pattern NAME_MARK = Pattern.compile("人名|地名|姓氏|男子名|女子名");

  private static final class Uses {
    int whole;
    int common;
    int inside;
    int asSuffix;
    int inNames;
    final int[] classes = new int[4];
  }

  private final Map<String, Uses> uses = new HashMap<>();
  private final List<String> glosses = new ArrayList<>();

  private DictionaryWords() {}

  /** Returns the words with their values. The names are the first column of a TSV file. */
  static Map<String, Integer> read(TextSource ecdict, TextSource names) throws IOException {
    DictionaryWords words = new DictionaryWords();
    EcdictRows.forEach(ecdict, words::addEntry);
    words.countInside();
    try (LineReader lines = names.open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        words.addName(FoldedText.fold(line.split("\t", -1)[0], Language.CHINESE));
      }
    }
    return words.values();
  }

  static int insideLevel(int value) {
    return value >> 2 & 3;
  }

  static boolean hasClass(int value) {
    return (value >> 4 & 3) != 0;
  }

  private void addEntry(EcdictRows.Row row) {
    boolean common = row.corpusRank() > 0;
    boolean capital = !row.word().isEmpty() && Character.isUpperCase(row.word().charAt(0));
    for (String sense : FoldedText.fold(row.translation(), Language.CHINESE).split("\\\\n", -1)) {
      int type = 0;
      if (NAME_MARK.matcher(sense).find() || (capital && sense.startsWith("n."))) {
        type = NAME;
      } else if (sense.startsWith("n.")) {
        type = NOUN;
      } else if (sense.startsWith("v") || sense.startsWith("a")) {
        type = PREDICATE;
      }
      for (Matcher run = RUN.matcher(ASIDE.matcher(sense).replaceAll(" ")); run.find(); ) {
        addGloss(withoutParticles(run.group(), type), type, common && !sense.startsWith("["));
      }
    }
  }

  private static String withoutParticles(String gloss, int type) {
    if (gloss.length() > 2 && (gloss.endsWith("的") || (type == PREDICATE && gloss.endsWith("地")))) {
      return gloss.substring(0, gloss.length() - 1);
    }
    return gloss.length() > 2 && type == PREDICATE && gloss.startsWith("使")
        ? gloss.substring(1)
        : gloss;
  }

  private void addGloss(String gloss, int type, boolean common) {
    Uses use = of(gloss);
    if (use.whole++ == 0) {
      glosses.add(gloss);
    }
    use.common += common ? 1 : 0;
    use.classes[type]++;
  }

  private void addName(String name) {
    if (RUN.matcher(name).matches()) {
      for (int i = 0; i < name.length(); i++) {
        of(name.substring(i, i + 1)).inNames++;
      }
    }
  }

  private Uses of(String word) {
    return uses.computeIfAbsent(word, unused -> new Uses());
  }

  private void countInside() {
    for (String gloss : glosses) {
      for (int start = 0; start < gloss.length(); start++) {
        of(gloss.substring(start, start + 1)).inside++;
        for (int end = start + 2; end <= Math.min(gloss.length(), start + 4); end++) {
          Uses part = end - start == gloss.length() ? null : uses.get(gloss.substring(start, end));
          if (part != null) {
            part.inside++;
          }
        }
      }
      if (gloss.length() == 3 && isWord(gloss.substring(0, 2)) && !isWord(gloss.substring(1))) {
        of(gloss.substring(2)).asSuffix++;
      }
    }
  }

  private boolean isWord(String text) {
    Uses use = uses.get(text);
    return use != null && use.whole > 1;
  }

  private Map<String, Integer> values() {
    Map<String, Integer> values = new HashMap<>();
    uses.forEach(
        (word, use) -> {
          if (word.length() == 1) {
            values.put(word, characterValue(use));
          } else if (isWorthKeeping(word, use)) {
            int attestation = 1 + level(use.whole + 2 * use.common, 3, 8);
            values.put(word, attestation | level(use.inside, 2, 10, 60) << 2 | type(use) << 4);
          }
        });
    return values;
  }

  /** Long glosses are mostly technical phrases, which would fill the model and teach nothing. */
  private boolean isWorthKeeping(String word, Uses use) {
    if (word.startsWith("的") || word.endsWith("的") || word.endsWith("了")) {
      return word.length() == 2 && use.classes[NOUN] > 5; // 目的 is a word, and 他的 is not.
    } else if (word.length() == 2) {
      return true;
    } else if (word.length() == 3) {
      return use.whole + use.common + use.inside > 1 || type(use) != 0;
    } else if (word.length() == 4 && isWord(word.substring(0, 2)) && isWord(word.substring(2))) {
      return use.common > 0 && use.whole > 1;
    }
    return word.length() == 4
        ? use.common > 0 || (use.whole > 1 && use.inside < 2) || type(use) == NAME
        : word.length() <= 6 && type(use) == NAME && use.whole + use.common > 1;
  }

  private static int characterValue(Uses use) {
    double all = use.inside + 20.0;
    return 64
        | level(use.inNames / all, 0.02, 0.15, 0.6)
        | level(use.asSuffix / all, 0.01, 0.04, 0.1) << 2
        | level(use.whole + use.common, 1, 6, 25) << 4;
  }

  private static int type(Uses use) {
    int best = 0;
    for (int type = NOUN; type <= NAME; type++) {
      if (use.classes[type] > (best == 0 ? 0 : use.classes[best])) {
        best = type;
      }
    }
    return best;
  }

  /** Returns how many of the thresholds an amount reaches. */
  private static int level(double amount, double... thresholds) {
    int level = 0;
    while (level < thresholds.length && amount >= thresholds[level]) {
      level++;
    }
    return level;
  }
}
