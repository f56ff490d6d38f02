package dev.clir.translit.internal.spelling;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.TrainingPair;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import dev.clir.translit.internal.spelling.NetworkTrainer.Aligned;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Trains a {@link SpellingModel}, and returns it in its stored form. */
public final class SpellingTrainer {
  private SpellingTrainer() {}

  /** Learns a model from scratch, and calibrates it on the held-out pairs. */
  public static ByteBuffer train(
      NameScript script,
      List<TrainingPair> examples,
      List<TrainingPair> heldOut,
      Progress progress) {
    List<Aligned> aligned = RunAligner.align(examples, progress);
    SortedMap<Integer, Integer> counts = count(aligned, new TreeMap<>());
    ByteBuffer network = NetworkTrainer.train(aligned, null, progress);
    byte[] trigrams = LetterTrigrams.train(examples.stream().map(TrainingPair::letters).toList());
    SpellingModel model =
        new SpellingModel(
            script, SpellingModel.pack(Calibration.DEFAULT, trigrams, counts, network));
    List<TrainingPair> all = new ArrayList<>(examples);
    all.addAll(heldOut);
    Calibration calibration = calibrate(model, heldOut, SortedNames.from(all));
    return SpellingModel.pack(calibration, trigrams, counts, network);
  }

  /** Adapts a model to more pairs, which may be few. The model itself aligns them. */
  public static ByteBuffer adapt(
      SpellingModel start, List<TrainingPair> examples, Progress progress) {
    List<Aligned> aligned = new ArrayList<>();
    for (TrainingPair example : examples) {
      SortedNames only = SortedNames.from(List.of(example));
      for (BeamSearch.Prefix spelling : start.search(example.symbols(), only, 64, 100)) {
        aligned.add(new Aligned(example, spelling.ends(example.symbols().size())));
      }
    }
    SortedMap<Integer, Integer> counts = count(aligned, start.symbolCounts());
    ByteBuffer network = NetworkTrainer.train(aligned, start.network, progress);
    return SpellingModel.pack(start.calibration, start.trigrams.bytes(), counts, network);
  }

  private static SortedMap<Integer, Integer> count(
      List<Aligned> aligned, SortedMap<Integer, Integer> counts) {
    if (aligned.isEmpty()) {
      throw InputException.of(
          "none of the pairs looks like a transliteration", "check the pairs, or add more");
    }
    for (Aligned pair : aligned) {
      for (Symbol symbol : pair.example().symbols()) {
        counts.merge(symbol.id(), 1, Integer::sum);
      }
    }
    return counts;
  }

  private static Calibration calibrate(
      SpellingModel model, List<TrainingPair> heldOut, SortedNames candidates) {
    List<List<Calibration.Option>> searches = new ArrayList<>();
    for (TrainingPair example : heldOut) {
      List<Symbol> name = example.symbols();
      List<Calibration.Option> options = new ArrayList<>();
      for (BeamSearch.Prefix spelling :
          model.search(name, candidates, SpellingRanker.BEAM, SpellingRanker.MARGIN)) {
        options.add(
            new Calibration.Option(
                Calibration.terms(spelling, name.size()),
                Math.log(candidates.prior(spelling.from)),
                candidates.letters(spelling.from).equals(example.letters())));
      }
      searches.add(options);
    }
    return Calibration.fit(searches);
  }
}
