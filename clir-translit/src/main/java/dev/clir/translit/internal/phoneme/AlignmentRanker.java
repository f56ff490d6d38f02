package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.GAP;
import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import dev.clir.translit.internal.NameRanker;
import dev.clir.translit.internal.ScoredName;
import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Ranks candidates by the mean similarity along their best alignment with a foreign name. */
public final class AlignmentRanker implements NameRanker {
  /** The size of Lin, Yang and Chen's shortlist, which was for 3,599 candidates. */
  private static final int SHORTLIST = 300;

  /**
   * A longer list has more near misses, so the shortlist is at least one candidate in this many.
   */
  private static final int SHORTLIST_SHARE = 45;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(int candidate, byte[] reading, float similarity) {}

  private static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(Scored::similarity).reversed().thenComparingInt(Scored::candidate);

  private final NameScript script;
  private final SortedNames candidates;
  private final Transcription transcription;
  private final float[] scores;
  private final byte[][] english;
  private final CandidateFilter filter;
  private final int shortlist;

  private AlignmentRanker(
      NameScript script,
      SortedNames candidates,
      Transcription transcription,
      float[] scores,
      float[] expansions,
      int shortlist) {
    this.script = script;
    this.candidates = candidates;
    this.transcription = transcription;
    this.scores = scores;
    this.shortlist =
        shortlist > 0 ? shortlist : Math.max(SHORTLIST, candidates.size() / SHORTLIST_SHARE);
    english = new byte[candidates.size()][];
    Arrays.setAll(english, i -> transcription.english(candidates.name(i)));
    filter = new CandidateFilter(english, expansions);
  }

  /** Compares phonemes by their learned similarities. A shortlist of 0 means the default size. */
  public static NameRanker learned(
      NameScript script, SortedNames candidates, PhonemeModel model, int shortlist) {
    return new AlignmentRanker(
        script, candidates, Transcription.PHONEMES, model.scores, model.expansions, shortlist);
  }

  /** Compares phonemes by their features, after the same filter. */
  public static NameRanker manual(
      NameScript script, SortedNames candidates, PhonemeModel model, int shortlist) {
    float[] scores = Phonemes.featureSimilarities();
    return new AlignmentRanker(
        script, candidates, Transcription.PHONEMES, scores, model.expansions, shortlist);
  }

  /** Compares letters: 1 for the same, -0.5 for two others or a gap. */
  public static NameRanker graphemes(NameScript script, SortedNames candidates, int shortlist) {
    float[] scores = new float[SIZE * SIZE];
    float[] expansions = new float[SIZE * SIZE];
    Arrays.fill(scores, -0.5f);
    for (int letter = GAP + 1; letter < SIZE; letter++) {
      scores[letter * SIZE + letter] = 1;
      expansions[letter * SIZE + letter] = 1;
    }
    return new AlignmentRanker(
        script, candidates, Transcription.LETTERS, scores, expansions, shortlist);
  }

  @Override
  public List<ScoredName> rank(List<Symbol> name, int top) {
    List<byte[]> readings =
        transcription.foreign(script, name).stream().filter(units -> units.length > 0).toList();
    int keep = Math.max(shortlist, top);
    GlobalAligner aligner = new GlobalAligner(scores);
    PriorityQueue<Scored> best = new PriorityQueue<>(BEST_FIRST.reversed());
    for (int candidate :
        keep < english.length
            ? filter.shortlist(readings, keep)
            : IntStream.range(0, english.length).toArray()) {
      Scored scored = null;
      for (byte[] reading : readings) {
        float similarity = aligner.align(reading, english[candidate]);
        if (scored == null || similarity > scored.similarity) {
          scored = new Scored(candidate, reading, similarity);
        }
      }
      if (scored != null && (best.size() < top || scored.similarity >= best.element().similarity)) {
        best.add(scored);
        if (best.size() > top) {
          best.remove();
        }
      }
    }
    return best.stream().sorted(BEST_FIRST).map(scored -> explain(scored, aligner)).toList();
  }

  private ScoredName explain(Scored scored, GlobalAligner aligner) {
    aligner.align(scored.reading, english[scored.candidate]);
    List<ScoredName.Link> links = new ArrayList<>();
    for (int pair : aligner.pairs()) {
      links.add(
          new ScoredName.Link(transcription.show(pair / SIZE), transcription.show(pair % SIZE)));
    }
    return new ScoredName(candidates.name(scored.candidate), scored.similarity, links);
  }
}
