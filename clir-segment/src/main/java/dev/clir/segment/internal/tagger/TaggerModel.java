package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

import dev.clir.core.format.StoredFormat;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.words.WordTrie;
import dev.clir.segment.support.crf.FeatureTable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * The tagger's weights and word list, memory-mapped. Immutable once trained.
 *
 * <p>The file's body is the 16 transition scores; the capacity and slots of a {@link FeatureTable},
 * whose values are a signed byte for each tag; and the {@link WordTrie}.
 */
public final class TaggerModel {
  static final String RESOURCE = "zh.model";

  private static final StoredFormat FORMAT =
      new StoredFormat("segmenter", 1, "train it again with 'clir segment train'");

  /** Weights are stored as multiples of this. */
  static final float STEP = 1 / 24f;

  private final Map<String, String> header;
  private final float[] transitions;
  private final FeatureTable weights;
  private final WordTrie words;

  private TaggerModel(
      Map<String, String> header, float[] transitions, FeatureTable weights, WordTrie words) {
    this.header = header;
    this.transitions = transitions;
    this.weights = weights;
    this.words = words;
  }

  private static TaggerModel read(StoredFormat.Contents contents) {
    ByteBuffer in = contents.body().duplicate();
    float[] transitions = new float[TAGS * TAGS];
    for (int i = 0; i < transitions.length; i++) {
      transitions[i] = in.getFloat();
    }
    FeatureTable weights = FeatureTable.read(in, in.getInt());
    return new TaggerModel(contents.header(), transitions, weights, WordTrie.read(in));
  }

  /** Opens the model in this module's jar. */
  public static TaggerModel shipped() {
    return read(FORMAT.openResource(TaggerModel.class, RESOURCE));
  }

  /** Opens a saved model. */
  public static TaggerModel open(Path file) throws IOException {
    StoredFormat.Contents contents = FORMAT.open(file);
    try {
      return read(contents);
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw FORMAT.damaged(file.toString()).causedBy(e);
    }
  }

  /** Packs a model. Each feature has a weight for each tag. */
  static TaggerModel of(
      SortedMap<Integer, float[]> weights,
      float[] transitions,
      WordTrie words,
      Map<String, String> header) {
    FeatureTable table = new FeatureTable(2 * weights.size() + 1);
    weights.forEach(
        (feature, byTag) -> {
          int packed = 0;
          for (float weight : byTag) {
            packed =
                packed << 8 | (Math.max(-127, Math.min(127, Math.round(weight / STEP))) & 0xFF);
          }
          table.put(feature, packed);
        });
    return new TaggerModel(Map.copyOf(header), transitions, table, words);
  }

  /** Writes what {@link #open} opens. */
  public void save(Path file) throws IOException {
    FORMAT.write(
        file,
        header,
        out -> {
          for (float transition : transitions) {
            out.writeFloat(transition);
          }
          out.writeInt(weights.capacity());
          weights.write(out);
          words.write(out);
        });
  }

  /** Returns the listed words and their values, without what the training corpus added. */
  public Map<String, Integer> dictionary() {
    Map<String, Integer> listed = new HashMap<>(words.toMap());
    listed.replaceAll((word, value) -> value & ~WordValues.IN_CORPUS);
    listed.values().removeIf(value -> value == 0);
    return listed;
  }

  /** Returns the weights, which the generator of the shipped model adjusts before it saves them. */
  FeatureTable weights() {
    return weights;
  }

  /** Scores a text that has at least one unit. */
  public TagLattice score(TextUnits units) {
    int[] sums = new int[units.count() * TAGS];
    TaggerFeatures.extract(
        units,
        words,
        words::value,
        true,
        (unit, feature) -> {
          int packed = weights.get(feature);
          sums[unit * TAGS] += packed >> 24;
          sums[unit * TAGS + 1] += (byte) (packed >> 16);
          sums[unit * TAGS + 2] += (byte) (packed >> 8);
          sums[unit * TAGS + 3] += (byte) packed;
        });
    float[] scores = new float[sums.length];
    for (int i = 0; i < sums.length; i++) {
      scores[i] = sums[i] * STEP;
    }
    return new TagLattice(scores, transitions);
  }
}
