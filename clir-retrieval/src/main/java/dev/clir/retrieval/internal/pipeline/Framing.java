package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.query.Concept;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Drops the words that frame a request and describe no picture: "fotos de", 的照片. A frame stands at
 * one end of a query. One that could be a subject ("paintings", 風景) is dropped only beside a name
 * or a date. The frames are listed in {@code framing-LANG.txt}.
 */
final class Framing {
  private static final Map<Language, List<Frame>> FRAMES = new ConcurrentHashMap<>();

  /** A concept this heavy is a subject in its own right. */
  private static final double SUBSTANTIAL = 0.25;

  private record Frame(String words, boolean leading, boolean always) {}

  private Framing() {}

  static List<Concept> drop(List<Concept> concepts, Analysis analysis) {
    String text = analysis.text();
    int start = 0;
    int end = text.length();
    List<Concept> kept = concepts;
    for (boolean dropped = true; dropped; ) {
      dropped = false;
      while (start < end && !Character.isLetterOrDigit(text.charAt(start))) {
        start++;
      }
      while (start < end && !Character.isLetterOrDigit(text.charAt(end - 1))) {
        end--;
      }
      String key = key(text.substring(start, end));
      for (Frame frame : FRAMES.computeIfAbsent(analysis.language(), Framing::read)) {
        int length = frame.words.length();
        if (length < key.length() && holds(key, frame)) {
          int from = frame.leading ? start + length : start;
          int to = frame.leading ? end : end - length;
          List<Concept> rest = within(kept, from, to, analysis.folded());
          if (rest.stream().anyMatch(frame.always ? Framing::isSubject : Framing::isNameOrDate)) {
            kept = rest;
            start = from;
            end = to;
            dropped = true;
            break;
          }
        }
      }
    }
    return kept;
  }

  private static boolean holds(String key, Frame frame) {
    int cut = frame.leading ? frame.words.length() : key.length() - frame.words.length();
    return (frame.leading ? key.startsWith(frame.words) : key.endsWith(frame.words))
        && !(Words.isLatin(key.charAt(cut - 1)) && Words.isLatin(key.charAt(cut)));
  }

  /** Keeps a likely word that reaches into the frame, and a date that shares its preposition. */
  private static List<Concept> within(List<Concept> concepts, int from, int to, FoldedText folded) {
    int start = folded.originalStart(from);
    int end = folded.originalEnd(to);
    return concepts.stream().filter(c -> c.end() > start && c.start() < end).toList();
  }

  private static boolean isSubject(Concept concept) {
    return concept.weight() >= SUBSTANTIAL;
  }

  private static boolean isNameOrDate(Concept concept) {
    return isSubject(concept)
        && (concept.role() != Concept.Role.TEXT
            || (!concept.alternatives().isEmpty()
                && Character.isUpperCase(concept.alternatives().get(0).text().codePointAt(0))));
  }

  /** Returns text in lower case and without accents, at the same length. */
  private static String key(String text) {
    char[] key = text.toCharArray();
    for (int i = 0; i < key.length; i++) {
      key[i] =
          key[i] >= 0xC0 && Words.isLatin(key[i])
              ? EnglishAnalysis.plain(String.valueOf(key[i])).charAt(0)
              : Character.toLowerCase(key[i]);
    }
    return new String(key);
  }

  /** A row is a kind and a sequence of slots, each of which is words parted by '|'. */
  private static List<Frame> read(Language language) {
    List<Frame> frames = new ArrayList<>();
    String gap = QueryLanguage.of(language).isLatin() ? " " : "";
    for (List<String> row : WordLists.rows(Framing.class, "framing-" + language.code() + ".txt")) {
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
