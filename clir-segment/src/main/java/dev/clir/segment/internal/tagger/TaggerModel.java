package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

import dev.clir.core.format.StoredFormat;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.words.WordTrie;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * The tagger's weights and word list, used where they lie. Immutable.
 *
 * <p>The body is the 16 scores of tag pairs; the number of slots; the slots of a hash table with
 * linear probing, each a feature and a signed byte for each tag; and the {@link WordTrie}.
 */
public final class TaggerModel {
  static final String RESOURCE = "zh.model";

  private static final StoredFormat FORMAT =
      new StoredFormat("segmenter", 1, "train it again with 'clir segment train'");

  /** Weights are stored as multiples of this. */
  private static final float STEP = 1 / 24f;

  private final Map<String, String> header;
  private final ByteBuffer body;
  private final float[] transitions = new float[TAGS * TAGS];
  private final int slotCount;
  private final ByteBuffer slots;
  private final WordTrie words;

  private TaggerModel(Map<String, String> header, ByteBuffer body) {
    this.header = header;
    this.body = body;
    ByteBuffer in = body.duplicate();
    for (int i = 0; i < transitions.length; i++) {
      transitions[i] = in.getFloat();
    }
    slotCount = in.getInt();
    slots = in.slice(in.position(), slotCount * Long.BYTES);
    words = WordTrie.read(in.position(in.position() + slots.limit()));
  }

  /** Opens the model in this module's jar. */
  public static TaggerModel shipped() {
    StoredFormat.Contents contents = FORMAT.openResource(TaggerModel.class, RESOURCE);
    return new TaggerModel(contents.header(), contents.body());
  }

  /** Opens a saved model. */
  public static TaggerModel open(Path file) throws IOException {
    StoredFormat.Contents contents = FORMAT.open(file);
    try {
      return new TaggerModel(contents.header(), contents.body());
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
    long[] table = new long[2 * weights.size() + 1];
    weights.forEach(
        (feature, byTag) -> {
          long entry = feature;
          for (float weight : byTag) {
            entry = entry << 8 | (Math.max(-127, Math.min(127, Math.round(weight / STEP))) & 0xFF);
          }
          int slot = firstSlot(feature, table.length);
          while (table[slot] != 0) {
            slot = (slot + 1) % table.length;
          }
          table[slot] = entry;
        });
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (float transition : transitions) {
        out.writeFloat(transition);
      }
      out.writeInt(table.length);
      for (long entry : table) {
        out.writeLong(entry);
      }
      words.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new TaggerModel(Map.copyOf(header), ByteBuffer.wrap(bytes.toByteArray()));
  }

  /** Writes what {@link #open} opens. */
  public void save(Path file) throws IOException {
    byte[] bytes = new byte[body.limit()];
    body.get(0, bytes);
    FORMAT.write(file, header, out -> out.write(bytes));
  }

  /** Returns the listed words and their values, without what the training corpus added. */
  public Map<String, Integer> dictionary() {
    Map<String, Integer> listed = new HashMap<>(words.toMap());
    listed.replaceAll((word, value) -> value & ~TaggerFeatures.IN_CORPUS);
    listed.values().removeIf(value -> value == 0);
    return listed;
  }

  /** Returns a copy in which a feature that it has speaks less for the word going on. */
  TaggerModel withPenalty(int feature, float penalty) {
    ByteBuffer copy = ByteBuffer.allocate(body.limit()).put(0, body, 0, body.limit());
    TaggerModel model = new TaggerModel(header, copy);
    for (int tag : new int[] {TagLattice.BEGIN, TagLattice.MIDDLE}) {
      int at = slotOf(feature) * Long.BYTES + Integer.BYTES + tag;
      model.slots.put(at, (byte) Math.max(-127, slots.get(at) - Math.round(penalty / STEP)));
    }
    return model;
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
          int packed = weights(feature);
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

  private int weights(int feature) {
    return (int) slots.getLong(slotOf(feature) * Long.BYTES);
  }

  /** Returns a feature's slot, or an empty one. */
  private int slotOf(int feature) {
    for (int slot = firstSlot(feature, slotCount); ; slot = slot + 1 == slotCount ? 0 : slot + 1) {
      long entry = slots.getLong(slot * Long.BYTES);
      if ((int) (entry >> 32) == feature || entry == 0) {
        return slot;
      }
    }
  }

  private static int firstSlot(int feature, int slotCount) {
    return (int) ((Integer.toUnsignedLong(feature) * slotCount) >>> 32);
  }
}
