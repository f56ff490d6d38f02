package dev.clir.ner.internal.finder;

import static dev.clir.ner.internal.finder.SpanLattice.TYPES;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.finder.SpanLikelihood.Example;
import dev.clir.ner.internal.finder.TrainingSentence.Name;
import dev.clir.segment.support.crf.FeatureTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Trains a {@link FinderModel} on tagged sentences. The same input gives the same model. */
public final class FinderTraining {
  /** More iterations than this change little. */
  private static final int ITERATIONS = 60;

  private static final int HISTORY = 8;
  private static final double MIN_WEIGHT = 0.03;
  private static final int FOLDS = 10;
  private static final int INITIAL_CAPACITY = 1024;

  private final List<TrainingSentence> sentences;
  private final Gazetteers lists;
  private final List<Example> examples = new ArrayList<>();
  private final Random random = new Random(0);

  /** Features, numbered from 1; the number 0 stands for those too rare to keep. */
  private final FeatureTable numbers = new FeatureTable(INITIAL_CAPACITY);

  private final List<Integer> kept = new ArrayList<>(List.of(0));

  private FinderTraining(List<TrainingSentence> sentences, Gazetteers lists) {
    this.sentences = sentences;
    this.lists = lists;
  }

  /** Trains a model that uses the shipped one's lists. */
  public static FinderModel train(
      List<TrainingSentence> sentences, Map<String, String> header, Progress progress) {
    return train(
        sentences,
        FinderModel.shipped().lists(),
        (sentence, random) -> List.of(),
        header,
        progress);
  }

  /**
   * Trains a model on the sentences, and on the synthetic variants that a function makes of each.
   */
  static FinderModel train(
      List<TrainingSentence> sentences,
      Gazetteers lists,
      BiFunction<TrainingSentence, Random, List<TrainingSentence>> variants,
      Map<String, String> header,
      Progress progress) {
    FinderTraining training = new FinderTraining(sentences, lists);
    training.makeExamples(variants, progress);
    if (training.examples.stream().allMatch(example -> example.gold().length == 0)) {
      throw InputException.of(
          "every name in the corpus is too long or holds punctuation", "tag some that do not");
    }
    SpanLikelihood likelihood =
        new SpanLikelihood(
            training.examples,
            training.numberFeatures(),
            pass -> progress.update("Training", Math.min(pass, ITERATIONS), ITERATIONS));
    double[] weights = likelihood.weights(likelihood.minimize(0, 0, ITERATIONS, HISTORY));
    return training.model(weights, header);
  }

  private FinderModel model(double[] weights, Map<String, String> header) {
    FeatureTable table = new FeatureTable(INITIAL_CAPACITY);
    for (int feature = 1; feature < kept.size(); feature++) {
      if (Arrays.stream(weights, feature * TYPES, (feature + 1) * TYPES)
          .anyMatch(weight -> Math.abs(weight) >= MIN_WEIGHT)) {
        table.put(kept.get(feature), FinderModel.pack(weights, feature));
      }
    }
    table.trim();
    return new FinderModel(header, lists, corpusWords(-1), table);
  }

  /**
   * Makes the training examples. A sentence's corpus features come from the other folds only
   * (jackknifing), so that the finder does not over-trust names that it has seen. Short excerpts
   * are added too, since queries have little or nothing around a name.
   */
  private void makeExamples(
      BiFunction<TrainingSentence, Random, List<TrainingSentence>> variants, Progress progress) {
    int tooLong = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      progress.update("Reading", fold, FOLDS);
      FingerprintTable corpus = corpusWords(fold);
      for (int i = 0; i < sentences.size(); i++) {
        if (fold(i) != fold) {
          continue;
        }
        TrainingSentence sentence = sentences.get(i);
        for (TrainingSentence made : variants.apply(sentence, random)) {
          add(made, 0, made.words().size(), corpus);
        }
        tooLong += add(sentence, 0, sentence.words().size(), corpus) ? 0 : 1;
        for (Name name : sentence.names()) {
          if (random.nextBoolean()) {
            int first = Math.max(0, name.first() - random.nextInt(3));
            int end = Math.min(sentence.words().size(), name.end() + random.nextInt(3));
            add(sentence, first, end, corpus);
          }
        }

        int from = random.nextInt(sentence.words().size());
        add(
            sentence,
            from,
            Math.min(sentence.words().size(), from + 1 + random.nextInt(3)),
            corpus);
      }
    }
    if (tooLong > 0) {
      progress.warn(
          tooLong
              + " sentences were left out for a name that holds punctuation or is over "
              + SpanFeatures.LONGEST
              + " characters long");
    }
  }

  /** Folds are contiguous, since neighbouring sentences share their names. */
  private int fold(int sentence) {
    return (int) ((long) sentence * FOLDS / sentences.size());
  }

  /**
   * Adds some of a sentence's words, unless a name among them is truncated or is not a candidate
   * span.
   */
  private boolean add(TrainingSentence sentence, int first, int end, FingerprintTable corpus) {
    SymbolText symbols = SymbolText.of(sentence.text(first, end));
    SpanLattice lattice = SpanFeatures.of(symbols, lists, corpus);
    IntStream.Builder gold = IntStream.builder();
    for (Name name : sentence.names()) {
      if (name.end() <= first || name.first() >= end) {
        continue;
      } else if (name.first() < first || name.end() > end) {
        return false;
      }
      int start = SymbolText.of(sentence.text(first, name.first())).count();
      int stop = SymbolText.of(sentence.text(first, name.end())).count();
      int site = start < stop && stop <= symbols.count() ? lattice.site(start, stop) : -1;
      if (site < 0) {
        return false;
      }
      gold.add(site * TYPES + name.type());
    }
    return examples.add(new Example(lattice, gold.build().toArray()));
  }

  /** Returns the flags of each word and name in the sentences outside a fold. */
  private FingerprintTable corpusWords(int fold) {
    Map<String, Integer> words = new HashMap<>();
    for (int i = 0; i < sentences.size(); i++) {
      if (fold(i) == fold) {
        continue;
      }
      TrainingSentence sentence = sentences.get(i);
      int[] flags = new int[sentence.words().size()];
      Arrays.fill(flags, SpanEvidence.ORDINARY);
      for (Name name : sentence.names()) {
        Arrays.fill(
            flags,
            name.first(),
            name.end(),
            name.end() - name.first() > 1 ? SpanEvidence.IN_NAME : 0);
        words.merge(sentence.text(name.first(), name.end()), 1 << name.type(), (a, b) -> a | b);
      }
      for (int word = 0; word < flags.length; word++) {
        words.merge(sentence.words().get(word), flags[word], (a, b) -> a | b);
      }
    }
    words
        .entrySet()
        .removeIf(
            word -> word.getValue() == 0 || word.getKey().length() > SpanEvidence.LONGEST_WORD);
    return FingerprintTable.of(words);
  }

  /** Replaces the examples' features by numbers, and returns how often each is in a true name. */
  private int[] numberFeatures() {
    FeatureTable inNames = new FeatureTable(INITIAL_CAPACITY);
    FeatureTable counts = new FeatureTable(INITIAL_CAPACITY);
    for (Example example : examples) {
      SpanLattice lattice = example.lattice();
      double[] gold = new double[lattice.sites() * TYPES];
      Arrays.stream(example.gold()).forEach(cell -> gold[cell - cell % TYPES] = 1);
      lattice.spread(gold);
      for (int site = 0, i = 0; site < lattice.sites(); site++) {
        for (; i < lattice.siteEnds()[site]; i++) {
          int feature = lattice.features()[i];
          counts.put(feature, counts.get(feature) + 1);
          if (gold[site * TYPES] > 0) {
            inNames.put(feature, inNames.get(feature) + 1);
          }
        }
      }
    }
    for (int e = 0; e < examples.size(); e++) {
      SpanLattice lattice = examples.get(e).lattice();
      int[] features = lattice.features();
      int[] ends = lattice.siteEnds();
      int size = 0;
      for (int site = 0, i = 0; site < ends.length; ends[site++] = size) {
        for (; i < ends[site]; i++) {
          int feature = features[i];
          int number = numbers.get(feature);
          if (number == 0 && (inNames.get(feature) > 0 || counts.get(feature) >= 4)) {
            number = kept.size();
            numbers.put(feature, number);
            kept.add(feature);
          }
          if (number != 0) {
            features[size++] = number;
          }
        }
      }
    }
    return kept.stream()
        .mapToInt(feature -> feature == 0 ? 0 : inNames.get(feature) + counts.get(feature) / 200)
        .toArray();
  }
}
