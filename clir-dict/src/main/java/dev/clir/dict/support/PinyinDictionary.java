package dev.clir.dict.support;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.dict.DictionaryPackage;
import dev.clir.dict.Translation;
import dev.clir.dict.internal.compiled.CompiledLexicon;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.PinyinKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Chinese words by their toneless pinyin, from CC-CEDICT's readings. Thread-safe.
 *
 * <p>Pinyin may be in any case, with ü typed as v or u. Spaces, apostrophes, hyphens and tones are
 * ignored, so {@code fengche}, {@code Feng Che} and {@code fēngchē} are the same.
 */
public final class PinyinDictionary {
  /**
   * A Chinese word, in Simplified characters.
   *
   * @param frequency a rough estimate of its occurrences with this reading in a million words
   */
  public record Word(String text, double frequency) {}

  /** A syllable has up to hundreds of characters, of which only the commonest are ever meant. */
  private static final int MAX_TRANSLATED = 8;

  private final CompiledLexicon readings;
  private final Dictionary chinese;

  private PinyinDictionary(CompiledLexicon readings, Dictionary chinese) {
    this.readings = readings;
    this.chinese = chinese;
  }

  /** Opens it, unless CC-CEDICT is not installed or was installed without its readings. */
  public static Optional<PinyinDictionary> open(ResourceStore store) throws IOException {
    DictionaryPackage cedict = DictionaryPackage.CC_CEDICT;
    Optional<Path> file =
        store
            .find(cedict.resourceName())
            .map(resource -> resource.folder().resolve(DictionaryFile.READINGS_NAME))
            .filter(Files::exists);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    Language language = cedict.language();
    return Optional.of(
        new PinyinDictionary(
            new CompiledLexicon(DictionaryFile.open(file.get(), language)),
            Dictionaries.standard(language, store)));
  }

  /**
   * Returns the translations of the words that are pronounced so, best first, with weights that sum
   * to 1. Commoner words weigh more.
   */
  public List<Translation> lookup(String pinyin) {
    List<Word> words = words(pinyin).stream().limit(MAX_TRANSLATED).toList();
    double total = words.stream().mapToDouble(Word::frequency).sum();
    Map<String, Translation> pooled = new LinkedHashMap<>();
    for (Word word : words) {
      for (Translation t : chinese.lookup(word.text)) {
        pooled.merge(
            t.english(),
            t.withWeight(t.weight() * word.frequency / total),
            (a, b) -> a.withWeight(a.weight() + b.weight()));
      }
    }
    return pooled.values().stream()
        .sorted(Comparator.comparingDouble(Translation::weight).reversed())
        .toList();
  }

  /** Returns the words that are pronounced so, commonest first. */
  public List<Word> words(String pinyin) {
    List<Word> shares =
        readings.translations(
            PinyinKeys.of(pinyin), (text, share, unused) -> new Word(text, share));
    // The weights are relative, and the first belongs to a word's usual reading.
    return shares.stream()
        .map(
            w ->
                new Word(w.text, chinese.frequency(w.text) * w.frequency / shares.get(0).frequency))
        .filter(word -> word.frequency > 0)
        .sorted(Comparator.comparingDouble(Word::frequency).reversed())
        .toList();
  }

  /**
   * Returns the toneless pinyin of Chinese text in either script, in lower case, without spaces and
   * with v for ü; or nothing if a character has no reading. The text need not be a word: each
   * longest word in it has its usual reading, so 毕加锁 is {@code bijiasuo}.
   */
  public Optional<String> pinyin(String text) {
    String key = readings.key(text).normalized();
    if (!PinyinKeys.isHan(key)) {
      return Optional.empty();
    }
    StringBuilder pinyin = new StringBuilder();
    for (int start = 0, end; start < key.length(); start = end) {
      end = start + Long.SIZE - Long.numberOfLeadingZeros(readings.lengths(key, start));
      List<String> found =
          readings.translations(key.substring(start, end), (reading, weight, sources) -> reading);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      pinyin.append(found.get(0));
    }
    return Optional.of(pinyin.toString());
  }
}
