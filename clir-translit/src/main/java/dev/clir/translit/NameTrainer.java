package dev.clir.translit;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.translit.internal.EnglishLetters;
import dev.clir.translit.internal.TrainingPair;
import dev.clir.translit.internal.TransliterationProfile;
import dev.clir.translit.internal.phoneme.WidrowHoffTrainer;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.spelling.SpellingTrainer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Learns a {@link NameModel} from pairs. The same pairs in the same order give the same model. Not
 * thread-safe.
 *
 * <pre>{@code
 * NameTrainer.adapting(NameModel.shipped(Language.CHINESE)).train(pairs).save(file);
 * }</pre>
 */
public final class NameTrainer {
  /** One English name in this many is held out, to calibrate on and to decide when to stop. */
  private static final int HELD_OUT = 40;

  private static final int MAX_LETTERS = 100;

  private final Language language;
  private final TransliterationProfile profile;
  private final @Nullable NameModel start;
  private final Map<String, String> header = new HashMap<>();
  private Progress progress = Progress.NONE;

  private NameTrainer(Language language, @Nullable NameModel start) {
    this.language = language;
    this.profile = TransliterationProfile.of(language);
    this.start = start;
  }

  /**
   * Returns a trainer that starts from nothing. It needs thousands of pairs to do well; some of
   * them may be wrong.
   *
   * @throws IllegalArgumentException unless the language is Chinese or Japanese
   */
  public static NameTrainer fromScratch(Language language) {
    return new NameTrainer(language, null);
  }

  /** Returns a trainer that fine-tunes a model. Any number of pairs will do. */
  public static NameTrainer adapting(NameModel model) {
    return new NameTrainer(model.language(), model);
  }

  /** Sets the listener for progress, and for warnings about pairs that cannot be used. */
  public NameTrainer progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Adds a line, such as the data's licence, to the text header of the model's file.
   *
   * @throws IllegalArgumentException unless the key is lower-case words
   */
  public NameTrainer note(String key, String value) {
    if (!key.matches("[a-z]+([ -][a-z]+)*")) {
      throw new IllegalArgumentException("a note's key must be lower-case words: " + key);
    }
    header.put(key, value);
    return this;
  }

  /**
   * Trains a model for every {@link MatchMethod}. Pairs in the wrong script or over {@link
   * NameMatcher#MAX_NAME_LENGTH} are skipped with a warning.
   *
   * @throws InputException if no pair can be used
   */
  public NameModel train(Collection<NamePair> pairs) {
    NameScript script = profile.script();
    List<TrainingPair> examples = examples(script, pairs);
    List<TrainingPair> heldOut = new ArrayList<>();
    List<TrainingPair> rest = new ArrayList<>();
    for (TrainingPair example : examples) {
      // By English name, so that no other spelling of a held-out name is trained on.
      boolean held = Math.floorMod(example.letters().hashCode(), HELD_OUT) == 0;
      (held && examples.size() >= 10 * HELD_OUT ? heldOut : rest).add(example);
    }
    ByteBuffer spelling =
        start == null
            ? SpellingTrainer.train(script, rest, heldOut, progress)
            : SpellingTrainer.adapt(start.spelling(), examples, progress);
    ByteBuffer phonemes =
        WidrowHoffTrainer.train(
            script, rest, heldOut, start == null ? null : start.phonemes(), progress);
    return new NameModel(language, header, spelling, phonemes);
  }

  private List<TrainingPair> examples(NameScript script, Collection<NamePair> pairs) {
    List<TrainingPair> examples = new ArrayList<>();
    NamePair firstSkipped = null;
    for (NamePair pair : pairs) {
      TrainingPair example =
          new TrainingPair(script.read(pair.foreign()), EnglishLetters.of(pair.english()));
      if (!example.symbols().isEmpty()
          && !example.letters().isEmpty()
          && pair.foreign().length() <= NameMatcher.MAX_NAME_LENGTH
          && example.letters().length() <= MAX_LETTERS) {
        examples.add(example);
      } else if (firstSkipped == null) {
        firstSkipped = pair;
      }
    }
    String expected = profile.scriptName();
    if (examples.isEmpty()) {
      throw InputException.of(
          "there are no pairs to learn from",
          "give a name in " + expected + " first and its English spelling second");
    }
    if (firstSkipped != null) {
      String foreign = firstSkipped.foreign();
      progress.warn(
          "skipped "
              + (pairs.size() - examples.size())
              + " of "
              + pairs.size()
              + " pairs that are too long or are not "
              + expected
              + " and English, the first being '"
              + NameMatcher.abbreviate(foreign)
              + "'");
    }
    return examples;
  }
}
