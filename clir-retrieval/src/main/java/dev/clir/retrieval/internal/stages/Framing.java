package dev.clir.retrieval.internal.stages;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Drops the words that frame a request and describe no picture: "fotos de", 的照片. A frame stands at
 * one end of a query. One that could be a subject ("paintings", 風景) is dropped only beside a name
 * or a date, and counts for less beside other keywords. The frames are listed in {@code
 * LANG-framing.txt}.
 */
public record Framing(Parameters params) implements QueryStage {
  private static final Map<Language, List<Frame>> FRAMES = new ConcurrentHashMap<>();

  private record Frame(String words, boolean leading, boolean always) {}

  @Override
  public String name() {
    return "framing";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {

    String text = context.text();
    int start = 0;
    int end = text.length();
    List<Concept> kept = query.concepts();
    boolean doubted = !QuerySize.isShort(text, params);
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      while (start < end && !Character.isLetterOrDigit(text.charAt(start))) {
        start++;
      }
      while (start < end && !Character.isLetterOrDigit(text.charAt(end - 1))) {
        end--;
      }
      String key = key(text.substring(start, end));
      for (Frame frame : FRAMES.computeIfAbsent(context.language(), Framing::read)) {
        int length = frame.words.length();
        if (length < key.length() && hasFrame(key, frame) && !isWithinWord(key, frame)) {
          int from = frame.leading ? start + length : start;
          int to = frame.leading ? end : end - length;
          List<Concept> rest = within(kept, from, to, context.folded());
          if (rest.stream().anyMatch(frame.always ? this::isSubject : this::isNameOrDate)) {
            kept = rest;
            start = from;
            end = to;
            dropped = true;
            break;
          } else if (!doubted && rest.stream().anyMatch(this::isSubject)) {
            double factor = params.get(Parameter.DOUBTFUL_FRAME_WEIGHT);
            kept =
                kept.stream()
                    .map(c -> rest.contains(c) ? c : c.withWeight(factor * c.weight()))
                    .toList();
            doubted = true;
          }
        }
      }
    }
    return query.withConcepts(kept);
  }

  private static boolean hasFrame(String key, Frame frame) {
    int boundary = frame.leading ? frame.words.length() : key.length() - frame.words.length();
    return (frame.leading ? key.startsWith(frame.words) : key.endsWith(frame.words))
        && !Latin.isInsideWord(key, boundary);
  }

  /** One Han character after a verb is rather the head of a compound: 搜索犬 is a search dog. */
  private static boolean isWithinWord(String key, Frame frame) {
    return frame.leading
        && frame.words.length() > 1
        && key.length() == frame.words.length() + 1
        && Character.isIdeographic(key.charAt(frame.words.length()));
  }

  /**
   * Returns the concepts that overlap a range. So a word or date that extends into the frame is
   * kept.
   */
  private static List<Concept> within(List<Concept> concepts, int from, int to, FoldedText folded) {
    int start = folded.originalStart(from);
    int end = folded.originalEnd(to);
    return concepts.stream().filter(c -> c.end() > start && c.start() < end).toList();
  }

  private boolean isSubject(Concept concept) {
    return concept.weight() >= params.get(Parameter.MIN_SUBJECT_WEIGHT);
  }

  private boolean isNameOrDate(Concept concept) {
    return isSubject(concept)
        && (concept.role() != Concept.Role.TEXT || Alternatives.isName(concept));
  }

  /** Returns text in lower case and without accents, at the same length. */
  private static String key(String text) {
    char[] key = text.toCharArray();
    for (int i = 0; i < key.length; i++) {
      key[i] =
          key[i] >= 0xC0 && Latin.isLetterOrDigit(key[i])
              ? EnglishAnalysis.plain(String.valueOf(key[i])).charAt(0)
              : Character.toLowerCase(key[i]);
    }
    return new String(key);
  }

  /** A row is a position, a condition and slots. A slot is words separated by '|'. */
  private static List<Frame> read(Language language) {
    List<Frame> frames = new ArrayList<>();
    QueryLanguage profile = QueryLanguage.of(language);
    String gap = profile.usesHan() ? "" : " ";
    for (List<String> row : profile.framingRows()) {
      List<String> phrases = List.of("");
      for (String slot : row.subList(2, row.size())) {
        List<String> longer = new ArrayList<>();
        for (String word :
            key(FoldedText.fold(slot, language)).replace('_', ' ').split("\\|", -1)) {
          phrases.forEach(
              p -> longer.add(p.isEmpty() || word.isEmpty() ? p + word : p + gap + word));
        }
        phrases = longer;
      }
      for (String words : phrases) {
        frames.add(new Frame(words, row.get(0).equals("start"), row.get(1).equals("always")));
      }
    }
    frames.sort(Comparator.comparingInt(frame -> -frame.words.length()));
    return frames;
  }
}
