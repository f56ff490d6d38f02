package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.GAP;
import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import dev.clir.translit.Match;
import dev.clir.translit.internal.Candidates;
import dev.clir.translit.internal.Ranker;
import dev.clir.translit.internal.script.Script;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Ranks candidates by the mean similarity along their best alignment with a foreign name. */
public final class AlignmentRanker implements Ranker {
  /** The paper's shortlist, which was for 3,599 candidates. */
  private static final int SHORTLIST = 300;

  /**
   * A longer list has more near misses, so the shortlist is at least one candidate in this many.
   */
  private static final int SHORTLIST_SHARE = 45;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(int candidate, byte[] reading, float similarity) {}

  private static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(Scored::similarity).reversed().thenComparingInt(Scored::candidate);

  private final Script script;
  private final Candidates candidates;
  private final Transcription transcription;
  private final float[] scores;
  private final byte[][] english;
  private final CandidateFilter filter;
  private final int shortlist;

  private AlignmentRanker(
      Script script,
      Candidates candidates,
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

  /** Compares phonemes by their learned similarities. A shortlist of 0 means the usual one. */
  public static Ranker learned(
      Script script, Candidates candidates, PhonemeModel model, int shortlist) {
    return new AlignmentRanker(
        script, candidates, Transcription.PHONEMES, model.scores, model.expansions, shortlist);
  }

  /** Compares phonemes by their features, behind the same filter. */
  public static Ranker manual(
      Script script, Candidates candidates, PhonemeModel model, int shortlist) {
    float[] scores = Phonemes.featureSimilarities();
    return new AlignmentRanker(
        script, candidates, Transcription.PHONEMES, scores, model.expansions, shortlist);
  }

  /** Compares letters: 1 for the same, -0.5 for two others or a gap. */
  public static Ranker graphemes(Script script, Candidates candidates, int shortlist) {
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
  public List<Match> rank(List<Symbol> name, int top) {
    List<byte[]> readings =
        transcription.foreign(script, name).stream().filter(units -> units.length > 0).toList();
    int keep = Math.max(shortlist, top);
    Aligner aligner = new Aligner(scores);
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

  private Match explain(Scored scored, Aligner aligner) {
    aligner.align(scored.reading, english[scored.candidate]);
    List<Match.Link> links = new ArrayList<>();
    for (int pair : aligner.pairs()) {
      links.add(new Match.Link(transcription.show(pair / SIZE), transcription.show(pair % SIZE)));
    }
    return new Match(candidates.name(scored.candidate), scored.similarity, links);
  }
}
