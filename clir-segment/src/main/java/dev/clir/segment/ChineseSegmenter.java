package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.TextUnits;
import dev.clir.segment.internal.tagger.TagLattice;
import dev.clir.segment.internal.tagger.TaggerModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Segments Chinese, in either script, with a statistical tagger that also finds out-of-vocabulary
 * words. {@link Segmenters#chinese()} has the shipped model. Immutable and thread-safe.
 *
 * <p>Latin words and numbers are never split, and punctuation marks stand alone.
 */
public final class ChineseSegmenter implements Segmenter {
  private final TaggerModel model;
  private final @Nullable Lexicon userWords;

  ChineseSegmenter(TaggerModel model, @Nullable Lexicon userWords) {
    this.model = model;
    this.userWords = userWords;
  }

  /**
   * Opens a model that {@link #save} wrote. The file is memory-mapped.
   *
   * @throws dev.clir.core.InputException if it is missing, damaged or from a newer release
   */
  public static ChineseSegmenter open(Path model) throws IOException {
    return new ChineseSegmenter(TaggerModel.open(model), null);
  }

  /** Returns a trainer with the default settings. */
  public static SegmenterTrainer trainer() {
    return new SegmenterTrainer();
  }

  /** Writes the model atomically, without any words from {@link #withWords}. */
  public void save(Path file) throws IOException {
    model.save(file);
  }

  /**
   * Returns an engine that makes a token of each of these words, wherever it occurs. Where they
   * overlap, the first and then the longest wins. Words of one character are ignored. The lexicon
   * replaces any given before.
   */
  public ChineseSegmenter withWords(Lexicon words) {
    return new ChineseSegmenter(model, Objects.requireNonNull(words));
  }

  @Override
  public List<Token> segment(String text) {
    TextUnits units = TextUnits.of(text, Language.CHINESE);
    return units.count() == 0 ? List.of() : tokens(units, lattice(units).best());
  }

  /**
   * Returns the likeliest segmentations, best first. The first is that of {@link #segment}. There
   * are fewer if the text allows no more; blank text has one, without tokens.
   *
   * @throws IllegalArgumentException if {@code most} is not positive
   */
  public List<Scored<List<Token>>> alternatives(String text, int most) {
    if (most < 1) {
      throw new IllegalArgumentException("ask for at least one segmentation, not " + most);
    }
    TextUnits units = TextUnits.of(text, Language.CHINESE);
    if (units.count() == 0) {
      return List.of(new Scored<>(List.of(), 1));
    }
    List<Scored<List<Token>>> found = new ArrayList<>();
    lattice(units).best(most, (ends, p) -> found.add(new Scored<>(tokens(units, ends), p)));
    return Collections.unmodifiableList(found);
  }

  /**
   * Returns every span that may be a token, with its probability over all segmentations, in order
   * of start and then of end. Spans overlap: 电视台 may come with 电视 and 台. For a long text this is
   * more informative than {@link #alternatives}, whose first few differ in one place each.
   *
   * @throws IllegalArgumentException unless {@code 0 < minProbability <= 1}
   */
  public List<Scored<Token>> candidates(String text, double minProbability) {
    if (!(minProbability > 0 && minProbability <= 1)) {
      throw new IllegalArgumentException("not a probability above 0: " + minProbability);
    }
    TextUnits units = TextUnits.of(text, Language.CHINESE);
    List<Scored<Token>> found = new ArrayList<>();
    if (units.count() > 0) {
      TagLattice lattice = lattice(units);
      // Whether 只 is a classifier depends on the previous word, taken from the best path.
      PartOfSpeech[] before = new PartOfSpeech[units.count() + 1];
      int[] ends = lattice.best();
      List<Token> best = tokens(units, ends);
      for (int i = 0; i < ends.length; i++) {
        before[ends[i]] = best.get(i).partOfSpeech();
      }
      TokenList tokens = new TokenList(units, Language.CHINESE);
      lattice.words(
          minProbability * (1 - 1e-9), // Certain words must not be lost to rounding.
          (from, to, p) -> {
            PartOfSpeech previous = Objects.requireNonNullElse(before[from], PartOfSpeech.UNKNOWN);
            found.add(new Scored<>(tokens.token(from, to, previous), p));
          });
    }
    return Collections.unmodifiableList(found);
  }

  private TagLattice lattice(TextUnits units) {
    TagLattice lattice = model.score(units);
    for (int unit = 1; unit < units.count(); unit++) {
      if (!mayJoin(units, unit)) {
        lattice.splitBefore(unit);
      } else if (isDoubledMark(units, unit)) {
        lattice.joinBefore(unit);
      }
    }
    if (userWords != null) {
      force(userWords, units, lattice);
    }
    return lattice;
  }

  private static boolean isDoubledMark(TextUnits units, int unit) {
    char c = units.folded().charAt(units.foldedStart(unit));
    return c == '—' || c == '…';
  }

  /** Symbols join only as in 50%, —— and ……, and in numerals such as 一九○八. */
  private static boolean mayJoin(TextUnits units, int unit) {
    if (!units.touchesPrevious(unit)) {
      return false;
    } else if (units.kind(unit - 1) != TextUnits.Kind.SYMBOL
        && units.kind(unit) != TextUnits.Kind.SYMBOL) {
      return true;
    }
    char before = units.folded().charAt(units.foldedStart(unit - 1));
    char c = units.folded().charAt(units.foldedStart(unit));
    boolean han =
        units.kind(unit - 1) == TextUnits.Kind.HAN || units.kind(unit) == TextUnits.Kind.HAN;
    return (c == '%' && units.kind(unit - 1) == TextUnits.Kind.DIGITS)
        || (c == before && "—…-.○".indexOf(c) >= 0)
        || (han && (c == '○' || before == '○'));
  }

  private static void force(Lexicon words, TextUnits units, TagLattice lattice) {
    int[] longest = new int[1];
    for (int from = 0; from < units.count(); from = longest[0]) {
      int start = from;
      longest[0] = from + 1;
      words.prefixes(
          units.folded(),
          units.foldedStart(from),
          end -> longest[0] = Math.max(longest[0], units.spanEndingAt(start, end)));
      if (longest[0] > from + 1) {
        lattice.force(from, longest[0]);
      }
    }
  }

  private static List<Token> tokens(TextUnits units, int[] ends) {
    TokenList tokens = new TokenList(units, Language.CHINESE);
    int from = 0;
    for (int end : ends) {
      tokens.add(from, end);
      from = end;
    }
    return tokens.build();
  }
}
