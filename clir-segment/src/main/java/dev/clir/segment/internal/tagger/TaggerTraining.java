package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.words.WordTrie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Trains a {@link TaggerModel} on segmented sentences. The same input gives the same model. */
public final class TaggerTraining {
  /** The default number of iterations; more change little. */
  public static final int ITERATIONS = 100;

  private static final double L1_COST = 0.02;
  private static final double L2_COST = 0.3;
  private static final int HISTORY = 6;

  /** A feature is dropped if its weights are closer together than this. */
  private static final double MIN_SPREAD = 0.06;

  private static final int FOLDS = 4;
  private static final int SEVERAL_FOLDS = -1;

  private final List<List<String>> sentences;
  private final WordTrie words;

  /** For each node of the trie, the one fold of the corpus that has its word, counted from 1. */
  private final int[] onlyFold;

  private final Map<Integer, Integer> featureNumbers = new HashMap<>();

  private TaggerTraining(List<List<String>> sentences, Map<String, Integer> dictionary) {
    this.sentences = sentences;
    Map<String, Integer> values = new HashMap<>(dictionary);
    for (List<String> sentence : sentences) {
      for (String word : sentence) {
        if (isListable(word)) {
          values.merge(word, WordValues.IN_CORPUS, (a, b) -> a | b);
        }
      }
    }
    words = WordTrie.of(values);
    onlyFold = new int[words.size()];
    for (int i = 0; i < sentences.size(); i++) {
      for (String word : sentences.get(i)) {
        int node = words.find(word);
        if (node != WordTrie.NONE) {
          boolean first = onlyFold[node] == 0 || onlyFold[node] == fold(i);
          onlyFold[node] = first ? fold(i) : SEVERAL_FOLDS;
        }
      }
    }
  }

  /**
   * Returns a model.
   *
   * @param sentences the folded words of each sentence; none is empty
   * @param dictionary folded words, with values as {@link WordValues} gives them
   */
  public static TaggerModel train(
      List<List<String>> sentences,
      Map<String, Integer> dictionary,
      int iterations,
      Map<String, String> header,
      Progress progress) {
    TaggerTraining training = new TaggerTraining(sentences, dictionary);
    List<TagLikelihood.Example> examples = training.examples();
    TagLikelihood likelihood =
        new TagLikelihood(
            examples,
            training.featureNumbers.size(),
            pass -> progress.update("Training", Math.min(pass, iterations), iterations));
    double[] point = likelihood.minimize(L1_COST, L2_COST, iterations, HISTORY);
    return TaggerModel.of(
        training.weights(point), TagLikelihood.transitions(point), training.words, header);
  }

  private static boolean isListable(String word) {
    return word.length() > 1
        && word.length() <= TaggerFeatures.MAX_WORD
        && word.codePoints().anyMatch(Character::isIdeographic);
  }

  private static int fold(int sentence) {
    return 1 + sentence % FOLDS;
  }

  /**
   * Makes two examples of each sentence, so that the tagger does not over-trust the corpus's own
   * words. In the first, a word counts as seen only if another fold has it (jackknifing). The
   * second simulates an unfamiliar domain: it has no seen words and no character bigrams.
   */
  private List<TagLikelihood.Example> examples() {
    List<TagLikelihood.Example> examples = new ArrayList<>();
    IntUnaryOperator unseen = node -> words.value(node) & ~WordValues.IN_CORPUS;
    for (int i = 0; i < sentences.size(); i++) {
      TextUnits units = TextUnits.of(String.join("", sentences.get(i)), Language.CHINESE);
      int[] tags = tags(units, sentences.get(i));
      int fold = fold(i);
      IntUnaryOperator heldOut =
          node -> onlyFold[node] == fold ? unseen.applyAsInt(node) : words.value(node);
      examples.add(new TagLikelihood.Example(tags, features(units, heldOut, true)));
      examples.add(new TagLikelihood.Example(tags, features(units, unseen, false)));
    }
    return examples;
  }

  private static int[] tags(TextUnits units, List<String> sentence) {
    BitSet boundaries = new BitSet();
    int offset = 0;
    for (String word : sentence) {
      offset += word.length();
      boundaries.set(offset);
    }
    int[] tags = new int[units.count()];
    boolean open = false;
    for (int unit = 0; unit < tags.length; unit++) {
      boolean joinsNext = unit + 1 < tags.length && !boundaries.get(units.end(unit));
      tags[unit] = TagLattice.tag(open, joinsNext);
      open = joinsNext;
    }
    return tags;
  }

  private int[] features(TextUnits units, IntUnaryOperator values, boolean pairs) {
    IntStream.Builder found = IntStream.builder();
    TaggerFeatures.extract(
        units,
        words,
        values,
        pairs,
        (unit, feature) -> {
          featureNumbers.putIfAbsent(feature, featureNumbers.size());
          found.add(unit).add(featureNumbers.getOrDefault(feature, 0));
        });
    return found.build().toArray();
  }

  private SortedMap<Integer, float[]> weights(double[] point) {
    SortedMap<Integer, float[]> kept = new TreeMap<>();
    featureNumbers.forEach(
        (feature, number) -> {
          int first = TagLikelihood.FIRST_WEIGHT + number * TAGS;
          double least = Arrays.stream(point, first, first + TAGS).min().orElse(0);
          double most = Arrays.stream(point, first, first + TAGS).max().orElse(0);
          if (most - least >= MIN_SPREAD) {
            // Only differences between tags matter, and centred weights fit a byte best.
            float[] byTag = new float[TAGS];
            for (int tag = 0; tag < TAGS; tag++) {
              byTag[tag] = (float) (point[first + tag] - (most + least) / 2);
            }
            kept.put(feature, byTag);
          }
        });
    return kept;
  }
}
