package dev.clir.dict.internal.read;

import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.HeadwordKeys;
import dev.clir.dict.internal.compiled.PinyinKeys;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns CC-CEDICT's senses into weighted translations. */
final class CedictGlosses {
  /** One line of the dictionary. A word has one for each pronunciation, and one as a name. */
  record Reading(String traditional, String simplified, String pinyin, List<String> senses) {}

  /** A sense that only points elsewhere. Group 1 is the English before the target, if any. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:[\\w. ]*\\b(?:variant|form|version|equivalent|contraction) of|see(?: also)?|same as"
              + "|abbr\\. (?:for|of)|short for|also (?:written|called|known as)"
              + "|(?:[\\w.]+ ){0,2}(?:name|term|word) for) ([^\\x{2E80}-\\x{10FFFF}]*?)"
              + "([^\\s|,]*[\\x{2E80}-\\x{10FFFF}][^\\s|,]*)(?:\\|([^\\s,]+))?(?:,? (.*))?");

  /** A note on grammar or pronunciation, which holds no translation. */
  private static final Pattern NOTE =
      Pattern.compile(
          "CL:|(?:\\w+ ){0,2}pr\\.|used (?:in|as|to|for|after|before|with|at|when)\\b|cf\\.? "
              + "|(?:\\w+ ){0,2}(?:classifier|measure word)\\b|Kangxi radical|abbr\\. to |also written"
              + "|(?:\\w+ ){0,3}(?:particle|marker|prefix|suffix|interjection) "
              + "(?:indicat|express|used|for|signal|similar|intensif|call|imply)");

  private static final Pattern LEAD_IN =
      Pattern.compile("^(?:abbr\\. (?:for|of)|short for|(?:\\w+ ){0,2}(?:name|term) for) ");
  private static final Pattern SURNAME = Pattern.compile("(?:[\\w-]+ )?surname (\\p{Lu}\\S*)");
  private static final Pattern UNUSUAL =
      Pattern.compile(
          "\\((?:literary|archaic|arch\\.|old|classical|dialect|Cantonese|slang|Internet slang"
              + "|vulgar|historical|Buddhism|TCM|fig\\.)|^(?:old|archaic|ancient) variant");

  /** A person with dates: "Adam Smith (1723-1790), economist". Group 1 is the surname. */
  private static final Pattern PERSON =
      Pattern.compile(
          "(?:\\p{Lu}[\\p{L}.'-]* |von |van |de )+(\\p{Lu}[\\p{L}'-]+) \\((?:c\\. ?)?\\d{3,4}");

  /** The nth sense has the weight {@code n^-SENSE_DECAY}. */
  private static final double SENSE_DECAY = 0.7;

  /** The factor by which the weight of each further synonym within a sense decays. */
  private static final double NEXT_SYNONYM = 0.7;

  private static final double UNUSUAL_WEIGHT = 0.3;

  /** The other sources give only the mainland's senses, so Taiwan's are boosted here. */
  private static final double TAIWAN_WEIGHT = 2;

  private final DictionaryEntries entries;

  /** In how many words each character has each pronunciation: the only clue to which is usual. */
  private final Map<String, Integer> uses = new HashMap<>();

  private CedictGlosses(DictionaryEntries entries) {
    this.entries = entries;
  }

  static void addAll(List<Reading> readings, DictionaryEntries entries) {
    CedictGlosses glosses = new CedictGlosses(entries);
    readings.forEach(glosses::countUses);
    Map<String, Integer> mostUses = new HashMap<>();
    for (Reading reading : readings) {
      mostUses.merge(reading.simplified, glosses.uses(reading), Math::max);
    }
    for (Reading reading : readings) {
      double share = glosses.uses(reading) / (double) mostUses.getOrDefault(reading.simplified, 1);
      glosses.add(reading, Math.sqrt(share));
      glosses.addPinyin(reading, share);
    }
  }

  /** Enters a word's pinyin under the word, and the word under its pinyin. */
  private void addPinyin(Reading reading, double share) {
    String pinyin = PinyinKeys.of(reading.pinyin);
    // "xx5" stands for a reading that is not known.
    if (pinyin.isEmpty() || pinyin.contains("xx") || !PinyinKeys.isHan(reading.simplified)) {
      return;
    }
    DictionaryEntries readings = entries.readings();
    spellings(reading).forEach(word -> readings.raise(word, pinyin, share));
    readings.raise(pinyin, reading.simplified, share);
    readings.raise(pinyin.replace('v', 'u'), reading.simplified, share);
  }

  private void countUses(Reading reading) {
    String[] syllables = reading.pinyin.toLowerCase(Locale.ROOT).split(" ", -1);
    if (syllables.length > 1 && syllables.length == reading.traditional.length()) {
      for (int i = 0; i < syllables.length; i++) {
        uses.merge(reading.traditional.charAt(i) + syllables[i], 1, Integer::sum);
      }
    }
  }

  private int uses(Reading reading) {
    return 1 + uses.getOrDefault(reading.traditional + reading.pinyin.toLowerCase(Locale.ROOT), 0);
  }

  private void add(Reading reading, double prior) {
    // A lone character is seldom meant as a surname or as short for a country.
    boolean loneName = reading.simplified.length() == 1 && EnglishGlosses.isName(reading.pinyin);
    int position = 0;
    boolean taiwanSeen = false;
    for (String sense : reading.senses) {
      // Taiwan's sense is listed last, but is the leading one for writers in Taiwan.
      boolean taiwan = sense.contains("(Tw)");
      boolean leading = taiwan && !taiwanSeen && !UNUSUAL.matcher(sense).find();
      taiwanSeen |= leading;
      double weight = prior * (leading ? TAIWAN_WEIGHT : Math.pow(1 + position, -SENSE_DECAY));
      weight *= loneName ? 0.05 : 1;
      weight *= UNUSUAL.matcher(sense).find() ? UNUSUAL_WEIGHT : 1;
      boolean used = false;
      for (String gloss : EnglishGlosses.withoutBrackets(sense).split(";", -1)) {
        if (addGloss(reading, gloss.strip(), weight, taiwan)) {
          weight *= NEXT_SYNONYM;
          used = true;
        }
      }
      Matcher person = PERSON.matcher(sense);
      if (person.lookingAt() && isSurnameAlone(reading)) {
        add(reading, person.group(1), 2 * weight);
      }
      position += used ? 1 : 0;
    }
  }

  /** Returns whether the headword is one name: not 亚当·斯密, nor a Chinese surname and given name. */
  private static boolean isSurnameAlone(Reading reading) {
    return reading.pinyin.chars().filter(Character::isUpperCase).count() == 1;
  }

  private boolean addGloss(Reading reading, String gloss, double weight, boolean taiwan) {
    Matcher reference = REFERENCE.matcher(gloss);
    if (reference.matches()) {
      // "See also" points to a related word, and a variant that has senses of its own is seldom
      // meant as the variant.
      double share =
          gloss.startsWith("see also") || (reading.senses.size() > 1 && !taiwan) ? 0.2 : 1;
      for (String headword : spellings(reading)) {
        entries.refer(headword, reference.group(2), weight * share);
      }
      addTerms(reading, reference.group(1), weight);
      addTerms(reading, reference.group(4) == null ? "" : reference.group(4), weight);
      return true;
    }
    if (NOTE.matcher(gloss).lookingAt()) {
      return false;
    }
    Matcher surname = SURNAME.matcher(gloss);
    return surname.lookingAt()
        ? addTerms(reading, surname.group(1), weight * 0.3)
        : addTerms(reading, LEAD_IN.matcher(gloss).replaceFirst(""), weight);
  }

  private boolean addTerms(Reading reading, String gloss, double weight) {
    List<String> terms = NOTE.matcher(gloss).lookingAt() ? List.of() : EnglishGlosses.terms(gloss);
    double share = weight;
    for (String term : terms) {
      add(reading, term, share * EnglishGlosses.plausibility(term));
      share *= NEXT_SYNONYM;
    }
    return !terms.isEmpty();
  }

  private void add(Reading reading, String term, double weight) {
    for (String headword : spellings(reading)) {
      entries.add(headword, term, weight);
    }
  }

  /** Returns both spellings where folding does not already join them. */
  private List<String> spellings(Reading reading) {
    String simplified = HeadwordKeys.of(reading.simplified, entries.language());
    String traditional = HeadwordKeys.of(reading.traditional, entries.language());
    return simplified.equals(traditional) ? List.of(simplified) : List.of(simplified, traditional);
  }
}
