package dev.clir.dict.internal.read;

import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.read.EcdictGlosses.Gloss;
import dev.clir.dict.support.ecdict.EcdictRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads ECDICT, an English-Chinese dictionary, and inverts it. By Bayes' rule p(english | chinese)
 * is proportional to p(english) p(chinese | english): the first comes from the corpus ranks, and
 * the second from the gloss's place in the entry.
 */
final class EcdictReader {

  /** The worst frequency rank that a word can have, by its number of Collins stars. */
  private static final int[] RANK_BY_STARS = {Integer.MAX_VALUE, 14000, 7000, 3500, 1800, 700};

  private static final int OXFORD_RANK = 3000;
  private static final int MAX_WORDS = 3;

  /** An inflection at least this frequent, per million, is a word of its own: "building". */
  private static final double INDEPENDENT_FREQUENCY = 3;

  private static final double FUNCTION_WORD_FREQUENCY = 1500;

  private static final double INFLECTION_SHARE = 0.2;

  /** The priors of an unranked word, and of an unranked phrase of ranked words. */
  private static final double OBSCURE_PRIOR = 0.01;

  private static final double PHRASE_PRIOR = 0.03;

  /** A cap, since a name often owes its rank to an ordinary word of the same spelling: "Turner". */
  private static final double MAX_NAME_PRIOR = 0.3;

  /**
   * An English headword.
   *
   * @param frequency occurrences per million words, or 0 if it is not ranked
   * @param lemma what it is an inflection of, or empty
   */
  record Headword(String word, String translation, double frequency, String lemma) {}

  final List<Headword> rows = new ArrayList<>();

  /** The frequencies of the ranked words, in lower case. */
  final Map<String, Double> frequencies = new HashMap<>();

  private EcdictReader() {}

  static EcdictReader of(TextSource source) throws IOException {
    EcdictReader reader = new EcdictReader();
    EcdictRows.forEach(source, reader::addRow);
    return reader;
  }

  private void addRow(EcdictRows.Row row) {
    String word = row.word();
    if (!isSearchable(word)) {
      return;
    }
    int rank = RANK_BY_STARS[Math.min(5, row.collinsStars())];
    if (row.isOxford3000()) {
      rank = Math.min(rank, OXFORD_RANK);
    }
    if (row.corpusRank() > 0) {
      rank = Math.min(rank, row.corpusRank());
    }
    // Zipf's law, with the steeper tail that corpora show beyond the first few thousand words.
    double frequency = rank == Integer.MAX_VALUE ? 0 : 1e5 / (rank + 2) / (1 + rank / 8000.0);
    String lemma = row.lemma();
    rows.add(new Headword(word, row.translation(), frequency, lemma.equals(word) ? "" : lemma));
    if (frequency > 0) {
      frequencies.merge(word.toLowerCase(Locale.ROOT), frequency, Math::max);
    }
  }

  /** Returns whether a headword is a word or short phrase: not an affix, a pattern or a formula. */
  private static boolean isSearchable(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      boolean inner = i > 0 && i < word.length() - 1;
      if (!Character.isLetter(c) && !(inner && " -'.".indexOf(c) >= 0)) {
        return false;
      }
    }
    return !word.isEmpty() && EnglishGlosses.words(word) <= MAX_WORDS && !word.contains("..");
  }

  /** Adds the Chinese glosses as headwords. */
  void invert(DictionaryEntries entries) {
    Map<String, String> lemmas = new HashMap<>();
    rows.stream().filter(row -> row.frequency > 0).forEach(r -> lemmas.put(r.word, r.translation));
    for (Headword row : rows) {
      String ofLemma = row.frequency < INDEPENDENT_FREQUENCY ? lemmas.get(row.lemma) : null;
      if (ofLemma == null) {
        addHeadword(row, entries);
        continue;
      }
      // An inflection's entry mostly repeats its lemma's; what it adds is credited to the lemma.
      double prior = INFLECTION_SHARE * prior(frequencies.getOrDefault(row.lemma, 1.0));
      List<String> known = EcdictGlosses.parse(ofLemma).stream().map(g -> g.chinese()).toList();
      for (Gloss gloss : EcdictGlosses.parse(row.translation)) {
        if (gloss.name()) {
          addName(gloss, row.word, prior, entries);
        } else if (!known.contains(gloss.chinese())) {
          entries.add(gloss.chinese(), row.lemma, prior * gloss.weight());
        }
      }
    }
    ChineseCompounds.repair(entries);
  }

  private void addHeadword(Headword row, DictionaryEntries entries) {
    String english = row.word;
    boolean ranked = row.frequency > 0;
    boolean obscure = !ranked && !isOfKnownWords(english);
    double prior = ranked ? prior(row.frequency) : obscure ? OBSCURE_PRIOR : PHRASE_PRIOR;
    // A function word owes its rank to its first sense alone: "he" is also listed as 男孩.
    int end = row.frequency > FUNCTION_WORD_FREQUENCY ? row.translation.indexOf("\\n") : -1;
    for (Gloss gloss :
        EcdictGlosses.parse(end < 0 ? row.translation : row.translation.substring(0, end))) {
      if (gloss.name()) {
        addName(gloss, english, prior, entries);
      } else if (ranked || isWorthKeeping(gloss, english, obscure)) {
        entries.add(gloss.chinese(), english, prior * gloss.weight());
      }
    }
  }

  private static void addName(Gloss gloss, String name, double prior, DictionaryEntries entries) {
    entries.add(
        gloss.chinese(), capitalise(name), Math.min(prior, MAX_NAME_PRIOR) * gloss.weight());
  }

  /** Returns p(english), flattened, and scaled to 1 for a word of 30 in a million. */
  private static double prior(double frequency) {
    return Math.pow(Math.min(frequency, 500) / 30, 0.6);
  }

  /** Most of ECDICT is long technical terms, which their own parts translate about as well. */
  private static boolean isWorthKeeping(Gloss gloss, String english, boolean obscure) {
    int length = gloss.chinese().length();
    if (EnglishGlosses.isName(english) && !obscure) {
      return true;
    }
    if (english.indexOf(' ') < 0) {
      return length <= (gloss.technical() ? 4 : 5);
    }
    return !obscure && length <= (gloss.technical() ? 3 : 4);
  }

  private boolean isOfKnownWords(String phrase) {
    for (String word : phrase.toLowerCase(Locale.ROOT).replace('-', ' ').split(" ", -1)) {
      if (!frequencies.containsKey(word)) {
        return false;
      }
    }
    return true;
  }

  static String capitalise(String name) {
    if (EnglishGlosses.isName(name)) {
      return name;
    }
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (i == 0 || (letters[i - 1] == ' ' && !name.startsWith("of ", i))) {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
    return new String(letters);
  }
}
