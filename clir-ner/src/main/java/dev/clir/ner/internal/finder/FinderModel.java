package dev.clir.ner.internal.finder;

import static dev.clir.ner.internal.finder.SpanLattice.TYPES;

import dev.clir.core.format.StoredFormat;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.segment.support.crf.FeatureTable;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A trained name finder, with the gazetteers that it was trained with. Thread-safe. */
public final class FinderModel {
  static final String FILE = "zh-names.bin";

  /** A weight is stored in ten bits, in these steps. */
  private static final double STEP = 1 / 64.0;

  private static final int BITS = 10;
  private static final StoredFormat FORMAT =
      new StoredFormat("name-model", 2, "make it again with 'clir ner train'");

  /**
   * The threshold for a name. F1 is flat around this value on held-out sentences. The training
   * margin inflates probabilities.
   */
  private static final double MIN_PROBABILITY = 0.46;

  /** The threshold in a query, where a missed name costs more than a false one. */
  private static final double MIN_PROBABILITY_IN_QUERY = 0.25;

  /** The threshold for a single character, which is seldom a name. */
  private static final double MIN_PROBABILITY_OF_CHARACTER = 0.55;

  /** Longer text is read in pieces, to bound memory. */
  private static final int PIECE = 500;

  /** A name of one of {@link TrainingSentence#TYPES}, with its offsets in the folded text. */
  public record Found(int type, int start, int end, double probability) {}

  private final Map<String, String> header;
  private final Gazetteers lists;
  private final FingerprintTable corpus;
  private final FeatureTable weights;

  FinderModel(
      Map<String, String> header, Gazetteers lists, FingerprintTable corpus, FeatureTable weights) {
    this.header = header;
    this.lists = lists;
    this.corpus = corpus;
    this.weights = weights;
  }

  /** Opens the model that ships in this jar. */
  public static FinderModel shipped() {
    return of(FORMAT.openResource(FinderModel.class, FILE));
  }

  /** Opens and verifies a model file. */
  public static FinderModel open(Path file) throws IOException {
    try {
      return of(FORMAT.open(file));
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw FORMAT.damaged(file.toString()).causedBy(e);
    }
  }

  private static FinderModel of(StoredFormat.Contents contents) {
    ByteBuffer in = contents.body();
    return new FinderModel(
        contents.header(),
        Gazetteers.read(in, contents.version()),
        FingerprintTable.read(in),
        FeatureTable.read(in, in.getInt() / FeatureTable.SLOT_BYTES));
  }

  /** Writes the model atomically. */
  public void save(Path file) throws IOException {
    FORMAT.write(
        file,
        header,
        out -> {
          lists.write(out);
          corpus.write(out);
          out.writeInt(weights.capacity() * FeatureTable.SLOT_BYTES);
          weights.write(out);
        });
  }

  Gazetteers lists() {
    return lists;
  }

  /** Returns the names in folded text, in order. */
  public List<Found> find(String folded) {
    SymbolText symbols = SymbolText.of(folded);
    List<Found> found = new ArrayList<>();
    for (int from = 0, to; from < symbols.count(); from = to) {
      to = pieceEnd(symbols, from);
      found.addAll(find(symbols.slice(from, to)));
    }
    return found;
  }

  private static int pieceEnd(SymbolText symbols, int from) {
    int limit = Math.min(symbols.count(), from + PIECE);
    for (int end = limit; limit < symbols.count() && end > from + 1; end--) {
      if (!symbols.joinsNext(end - 1)) {
        return end;
      }
    }
    return limit;
  }

  private List<Found> find(SymbolText symbols) {
    SpanLattice lattice = SpanFeatures.of(symbols, lists, corpus);
    double[] scores = scores(lattice);
    lattice.total(scores);
    lattice.normalise(scores);
    double threshold =
        symbols.count() <= SpanFeatures.QUERY ? MIN_PROBABILITY_IN_QUERY : MIN_PROBABILITY;
    List<Found> likely = new ArrayList<>();
    int cell = 3 * symbols.count() * TYPES;
    for (int last = 0; last < symbols.count(); last++) {
      for (int first = last; first > last - lattice.spans()[last]; first--, cell += TYPES) {
        int best = 0;
        double any = 0;
        for (int type = 0; type < TYPES; type++) {
          best = scores[cell + type] > scores[cell + best] ? type : best;
          any += scores[cell + type];
        }
        // Give some credit to a span that is surely a name but of uncertain type.
        double probability = (2 * scores[cell + best] + any) / 3;
        if (probability >= (first == last ? MIN_PROBABILITY_OF_CHARACTER : threshold)
            && symbols.mayBeEdge(first)) {
          likely.add(new Found(best, symbols.starts()[first], symbols.ends()[last], probability));
        }
      }
    }
    likely.sort(Comparator.comparingDouble(Found::probability).reversed());
    List<Found> kept = new ArrayList<>();
    BitSet taken = new BitSet();
    int origin = symbols.starts()[0];
    for (Found name : likely) {
      if (taken.get(name.start - origin, name.end - origin).isEmpty()) {
        taken.set(name.start - origin, name.end - origin);
        kept.add(name);
      }
    }
    kept.sort(Comparator.comparingInt(Found::start));
    return kept;
  }

  private double[] scores(SpanLattice lattice) {
    double[] scores = new double[lattice.sites() * TYPES];
    for (int site = 0, i = 0; site < lattice.sites(); site++) {
      for (; i < lattice.siteEnds()[site]; i++) {
        int packed = weights.get(lattice.features()[i]);
        for (int type = 0; type < TYPES; type++) {
          scores[site * TYPES + type] +=
              STEP * ((packed << (type * BITS)) >> (Integer.SIZE - BITS));
        }
      }
    }
    return scores;
  }

  /** Returns a feature's weights in one int. */
  static int pack(double[] weights, int feature) {
    int limit = (1 << (BITS - 1)) - 1;
    int packed = 0;
    for (int type = 0; type < TYPES; type++) {
      int steps =
          (int)
              Math.max(-limit, Math.min(limit, Math.round(weights[feature * TYPES + type] / STEP)));
      packed |= (steps & ((1 << BITS) - 1)) << (Integer.SIZE - (type + 1) * BITS);
    }
    return packed;
  }
}
