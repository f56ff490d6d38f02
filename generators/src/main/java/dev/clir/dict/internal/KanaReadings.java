package dev.clir.dict.internal;

import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.BaseFormAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.ReadingAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * Counts how the Japanese words of a corpus are read, so that a word typed in hiragana can have the
 * translations of its homophones, each in proportion to its use: うみ is 海 far more often than 膿.
 */
final class KanaReadings {
  private final Transliterator toHiragana = Transliterator.getInstance("Katakana-Hiragana");
  private final JapaneseTokenizer kuromoji =
      new JapaneseTokenizer(null, true, JapaneseTokenizer.Mode.SEARCH);
  private final Map<String, Map<String, Integer>> readings = new TreeMap<>();

  /** Counts the readings of a sentence's uninflected words that have kanji. */
  void add(String sentence) throws IOException {
    CharTermAttribute term = kuromoji.addAttribute(CharTermAttribute.class);
    ReadingAttribute reading = kuromoji.addAttribute(ReadingAttribute.class);
    BaseFormAttribute base = kuromoji.addAttribute(BaseFormAttribute.class);
    kuromoji.setReader(new StringReader(sentence));
    kuromoji.reset();
    while (kuromoji.incrementToken()) {
      String katakana = reading.getReading();
      if (katakana != null
          && base.getBaseForm() == null
          && term.chars().anyMatch(Character::isIdeographic)) {
        readings
            .computeIfAbsent(term.toString(), unused -> new TreeMap<>())
            .merge(katakana, 1, Integer::sum);
      }
    }
    kuromoji.end();
    kuromoji.close();
  }

  /** Adds each word's counts to the rows of its readings. */
  void addTo(Map<String, Map<String, Double>> rows) {
    readings.forEach(
        (word, uses) -> {
          double total = uses.values().stream().mapToInt(Integer::intValue).sum();
          Map<String, Double> counts = rows.getOrDefault(word, Map.of());
          uses.forEach(
              (katakana, n) -> {
                // A lone kana is nearly always a particle or an ending.
                if (katakana.length() > 1) {
                  Map<String, Double> row =
                      rows.computeIfAbsent(
                          toHiragana.transliterate(katakana), k -> new HashMap<>());
                  counts.forEach((english, c) -> row.merge(english, c * n / total, Double::sum));
                }
              });
        });
  }
}
