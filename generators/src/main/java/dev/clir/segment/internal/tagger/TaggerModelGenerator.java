package dev.clir.segment.internal.tagger;

import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.segment.support.crf.FeatureTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Trains the shipped {@link TaggerModel}.
 *
 * <p>UD Chinese GSD splits affixes off: 电视 台, 自行 车, 大 部分. Dictionaries and most other standards do
 * not, and a search needs the whole word. So where ECDICT attests the whole well, the corpus is
 * rejoined before training.
 */
public final class TaggerModelGenerator {
  /** Characters that are words of their own, though glosses often start or end with them. */
  private static final String NO_SUFFIX = "的了着在是和与有被于为到上下中后里";

  private static final String NO_PREFIX = "的了在是和与有被不也很他她它我你为以从对一二两三四五六七八九十几";

  /**
   * The corpus is Wikipedia's, where two characters that no dictionary joins are often a name or a
   * term. In everyday text they are nearly always two words (我 想, 坐 在).
   */
  private static final float UNLISTED_PENALTY = 3;

  private TaggerModelGenerator() {}

  /** Takes the data folder, {@code ecdict.csv}, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Map<String, Integer> dictionary =
        DictionaryWords.read(
            TextSource.of(Path.of(args[1])), TextSource.of(Path.of(args[0], "names/zh.train.tsv")));
    // The Traditional file holds the same sentences, which fold to nearly the same text.
    List<List<String>> sentences =
        SegmentedCorpus.read(List.of(TextSource.of(Path.of(args[0], "chinese/hans.train.words"))));
    Map<String, String> header =
        Map.of(
            "data", "UD Chinese GSD (train); words from ECDICT; name characters from Wikidata",
            "licence", "CC BY-SA 4.0 (ECDICT: MIT; Wikidata: CC0)",
            "rebuild", "clir-segment/rebuild-models DATA");
    TaggerModel model =
        TaggerTraining.train(
            sentences.stream().map(words -> rejoin(words, dictionary)).toList(),
            dictionary,
            TaggerTraining.ITERATIONS,
            header,
            Progress.NONE);
    penalizeUnlistedPairs(model.weights());
    model.save(Path.of(args[2], TaggerModel.RESOURCE));
  }

  /**
   * Lowers the weights of the tags that join a character to the next, where no listed word does.
   */
  private static void penalizeUnlistedPairs(FeatureTable weights) {
    ByteBuffer byTag =
        ByteBuffer.allocate(Integer.BYTES).putInt(0, weights.get(TaggerFeatures.UNLISTED_PAIR));
    int steps = Math.round(UNLISTED_PENALTY / TaggerModel.STEP);
    for (int tag : new int[] {TagLattice.BEGIN, TagLattice.MIDDLE}) {
      byTag.put(tag, (byte) Math.max(-127, byTag.get(tag) - steps));
    }
    weights.put(TaggerFeatures.UNLISTED_PAIR, byTag.getInt(0));
  }

  static List<String> rejoin(List<String> words, Map<String, Integer> dictionary) {
    List<String> joined = new ArrayList<>();
    for (String word : words) {
      int last = joined.size() - 1;
      if (last >= 0 && isOneWord(joined.get(last), word, dictionary)) {
        joined.set(last, joined.get(last) + word);
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  private static boolean isOneWord(String first, String second, Map<String, Integer> dictionary) {
    int value = dictionary.getOrDefault(first + second, 0);
    int attestation = WordValues.attestation(value);
    if (first.length() > 1 && second.length() == 1) {
      return !NO_SUFFIX.contains(second)
          && !first.startsWith("第")
          && (attestation == 3 || (attestation == 2 && DictionaryWords.insideLevel(value) > 0));
    }
    return first.length() == 1
        && second.length() == 2
        && !NO_PREFIX.contains(first)
        && attestation == 3
        && DictionaryWords.hasClass(value);
  }
}
