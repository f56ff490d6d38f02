package dev.clir.corenlp;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.corenlp.Annotator.Word;
import dev.clir.ner.Entity;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adapts CoreNLP to clir's tokens and entities. It normalises text to the kind that CoreNLP was
 * trained on, and maps the results back. Only the start offsets of CoreNLP's words are used, so
 * tokens cover the text whatever it drops or rewrites.
 */
final class CoreNlpAdapter {
  /** Longer text is annotated in pieces, since CoreNLP's memory grows with a sentence's length. */
  private static final int MAX_PIECE_LENGTH = 1000;

  private static final Word UNTAGGED = new Word(0, "", "");

  private final Annotator annotator;

  private record Tagged(Token token, String label) {}

  CoreNlpAdapter(Annotator annotator) {
    this.annotator = annotator;
  }

  List<Token> tokens(String text) {
    return analyze(text).stream().map(Tagged::token).toList();
  }

  Recognizer recognizer() {
    return Recognizers.withDates(this::names, Language.CHINESE);
  }

  /** CoreNLP's labels mark no beginnings, so a run of one label is one name. */
  private List<Entity> names(String text) {
    List<Entity> names = new ArrayList<>();
    List<Tagged> words = analyze(text);
    for (int first = 0, next; first < words.size(); first = next) {
      String label = words.get(first).label();
      next = first + 1;
      while (next < words.size() && words.get(next).label().equals(label)) {
        next++;
      }
      Entity.Type type = type(label);
      if (type != null) {
        int start = words.get(first).token().start();
        names.add(Entity.of(type, text.substring(start, words.get(next - 1).token().end()), start));
      }
    }
    return names;
  }

  private List<Tagged> analyze(String text) {
    NavigableMap<Integer, Word> starts = wordStarts(FoldedText.of(text, Language.CHINESE));
    List<Tagged> tagged = new ArrayList<>();
    for (Token chunk : Segmenters.whitespace().segment(text)) {
      for (int start = chunk.start(), end; start < chunk.end(); start = end) {
        Integer next = starts.higherKey(start);
        end = next == null ? chunk.end() : Math.min(next, chunk.end());
        Map.Entry<Integer, Word> entry = starts.floorEntry(start);
        Word word = entry == null ? UNTAGGED : entry.getValue();
        String written = text.substring(start, end);
        List<String> forms = List.of(FoldedText.fold(written, Language.CHINESE));
        tagged.add(
            new Tagged(
                Token.of(written, start, forms, partOfSpeech(word.tag(), written)), word.label()));
      }
    }
    return tagged;
  }

  /** Returns CoreNLP's words by where they start in the original. */
  private NavigableMap<Integer, Word> wordStarts(FoldedText folded) {
    NavigableMap<Integer, Word> starts = new TreeMap<>();
    String text = normalize(folded);
    for (int from = 0, to; from < text.length(); from = to) {
      to = pieceEnd(text, from);
      String piece = text.substring(from, to);
      for (Word word : piece.isBlank() ? List.<Word>of() : annotator.annotate(piece)) {
        int start = from + word.start();
        if (start >= from && start < to && text.charAt(start) != ' ') {
          starts.putIfAbsent(folded.originalStart(start), word);
        }
      }
    }
    return starts;
  }

  private static int pieceEnd(String text, int from) {
    int limit = Math.min(text.length(), from + MAX_PIECE_LENGTH);
    for (int end = limit; limit < text.length() && end > from + MAX_PIECE_LENGTH / 2; end--) {
      if ("。！？； ".indexOf(text.charAt(end - 1)) >= 0) {
        return end;
      }
    }
    return limit;
  }

  /**
   * Returns the folded text at the same length, with mainland punctuation, and without what
   * corrupts CoreNLP's offsets: markup, controls and surrogate pairs.
   */
  private static String normalize(FoldedText folded) {
    char[] chars = folded.text().toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      char written = folded.original().charAt(folded.originalStart(i));
      if (Character.isWhitespace(c) || Character.isISOControl(c) || Character.isLowSurrogate(c)) {
        chars[i] = ' ';
      } else if (Character.isHighSurrogate(c)) {
        chars[i] = Character.isLetter(folded.text().codePointAt(i)) ? '某' : '※';
      } else if (Scripts.isMiddleDot(c)) {
        chars[i] = '·';
      } else if ("「」『』".indexOf(c) >= 0) {
        chars[i] = "“”‘’".charAt("「」『』".indexOf(c));
      } else if (c == '<' || c == '>' || (",;:!?()".indexOf(c) >= 0 && written != c)) {
        chars[i] = (char) (c - '!' + '！');
      }
    }
    return new String(chars);
  }

  private static Entity.@Nullable Type type(String label) {
    return switch (label) {
      case "PERSON" -> Entity.Type.PER;
      case "GPE", "LOCATION", "FACILITY" -> Entity.Type.LOC;
      case "ORGANIZATION" -> Entity.Type.ORG;
      default -> null;
    };
  }

  private static PartOfSpeech partOfSpeech(String tag, String word) {
    if (word.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) || c == '〇')) {
      return PartOfSpeech.PUNCTUATION;
    } else if (word.codePoints().allMatch(Character::isDigit)) {
      return PartOfSpeech.NUMBER;
    }
    return switch (tag) {
      case "NN", "NT" -> PartOfSpeech.NOUN;
      case "NR" -> PartOfSpeech.PROPER_NOUN;
      case "VV", "VE" -> PartOfSpeech.VERB;
      case "VA", "JJ" -> PartOfSpeech.ADJECTIVE;
      case "AD" -> PartOfSpeech.ADVERB;
      case "CD", "OD" -> PartOfSpeech.NUMBER;
      case "DT" -> PartOfSpeech.DETERMINER;
      case "P", "LC", "BA", "LB", "SB" -> PartOfSpeech.PREPOSITION;
      case "PN" -> PartOfSpeech.PRONOUN;
      case "CC", "CS" -> PartOfSpeech.CONJUNCTION;
      case "VC" -> PartOfSpeech.AUXILIARY;
      case "DEC", "DEG", "DER", "DEV", "AS", "SP", "MSP", "ETC" -> PartOfSpeech.PARTICLE;
      case "M" -> PartOfSpeech.CLASSIFIER;
      default -> PartOfSpeech.UNKNOWN;
    };
  }
}
