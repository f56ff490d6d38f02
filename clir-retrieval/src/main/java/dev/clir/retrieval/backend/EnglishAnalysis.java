package dev.clir.retrieval.backend;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.tartarus.snowball.ext.EnglishStemmer;

/**
 * Tokenises English text into index terms. Every back end and both sides of a search use it, so
 * what it does is part of the index format. Thread-safe.
 *
 * <p>Beyond the usual folding, stop words and Porter2 stemming, it maps irregular forms (men, held)
 * and British spellings (harbour, grey) to the form that a dictionary gives.
 */
public final class EnglishAnalysis {
  private static final EnglishAnalysis STEMMED = new EnglishAnalysis(true);
  private static final EnglishAnalysis UNSTEMMED = new EnglishAnalysis(false);

  private static final int MAX_WORD_LENGTH = 255;

  private static final Set<String> STOP_WORDS =
      Set.of(
          "a", "an", "and", "are", "as", "at", "be", "but", "by", "for", "if", "in", "into", "is",
          "it", "of", "on", "or", "such", "that", "the", "their", "then", "there", "these", "they",
          "this", "to", "was", "with", "his", "her", "its", "were");

  /** A word's analysis; the term of a stop word is empty. */
  private record Forms(String term, String spelling) {}

  private final boolean stemming;

  /** Captions repeat a few thousand words, so nearly every word is analysed by one look-up. */
  private final BoundedCache<String, Forms> cache =
      BoundedCache.ofHeap(32, (written, forms) -> 3 * BoundedCache.bytes(written));

  private EnglishAnalysis(boolean stemming) {
    this.stemming = stemming;
  }

  /** Returns the analysis with or without stemming. */
  public static EnglishAnalysis of(boolean stemming) {
    return stemming ? STEMMED : UNSTEMMED;
  }

  /** Returns the terms of a text, in order. */
  public List<String> terms(String text) {
    List<AnalyzedWord> words = words(text);
    if (words.size() == 1) {
      return List.of(words.get(0).term());
    }
    return words.stream().map(AnalyzedWord::term).toList();
  }

  /** Returns the words of a text, in order. */
  public List<AnalyzedWord> words(String text) {
    List<AnalyzedWord> words = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      int first = text.codePointAt(start);
      end = start + Character.charCount(first);
      if (Character.isLetterOrDigit(first)) {
        end = isIdeograph(first) ? end : wordEnd(text, end);
        Forms forms = end - start > MAX_WORD_LENGTH ? null : forms(text.substring(start, end));
        if (forms != null && !forms.term.isEmpty()) {
          words.add(new AnalyzedWord(forms.term, forms.spelling, start, end));
        }
      }
    }
    return words;
  }

  private static int wordEnd(String text, int from) {
    int end = from;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean inWord =
          Character.isLetterOrDigit(c)
              ? !isIdeograph(c)
              : c != ' ' && (isAttached(c) || joins(text, end));
      if (!inWord) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private static boolean isIdeograph(int c) {
    return c >= 0x3000 && Character.isIdeographic(c);
  }

  private static boolean isAttached(int c) {
    return c == 0xAD || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Whether a mark lies inside a word, as in "O'Brien", "3.5", "1,000" and "U.S". */
  private static boolean joins(String text, int at) {
    if (at + 1 == text.length()) {
      return false;
    }
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    return switch (text.charAt(at)) {
      case '\'', '’' -> Character.isLetter(after) && !isIdeograph(after);
      case ',' -> Character.isDigit(before) && digitsFrom(text, at + 1) == 3;
      case '.' ->
          (Character.isDigit(before) && Character.isDigit(after))
              || (isInitial(text, at - 1) && isInitial(text, at + 1));
      default -> false;
    };
  }

  private static int digitsFrom(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }

  private static boolean isInitial(String text, int at) {
    return Character.isLetter(text.charAt(at))
        && (at == 0 || !Character.isLetter(text.charAt(at - 1)))
        && (at + 1 == text.length() || !Character.isLetter(text.charAt(at + 1)));
  }

  private Forms forms(String written) {
    return cache.get(written, this::analyze);
  }

  private Forms analyze(String written) {
    String word = plain(written);
    word = word.endsWith("'s") ? word.substring(0, word.length() - 2) : word;
    word = word.replace("'", "").replace(",", "");
    word = Character.isDigit(written.charAt(0)) ? word : word.replace(".", "");
    if (word.isEmpty() || STOP_WORDS.contains(word)) {
      return new Forms("", "");
    }
    String term = word;
    if (stemming) {
      term = stem(Variants.IRREGULAR.getOrDefault(word, word));
      term = Variants.SPELLINGS.getOrDefault(term, term);
    }
    return new Forms(term, Character.isUpperCase(written.codePointAt(0)) ? capitalize(word) : word);
  }

  /** Returns text in lower case, with no accents and no full-width forms. */
  public static String plain(String text) {
    char[] folded = FoldedText.fold(text, Language.ENGLISH).toCharArray();
    char[] ascii = new char[4 * folded.length];
    int length = ASCIIFoldingFilter.foldToASCII(folded, 0, ascii, 0, folded.length);
    return new String(ascii, 0, length).toLowerCase(Locale.ROOT);
  }

  /** Returns a word with an initial capital. */
  public static String capitalize(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static String stem(String word) {
    EnglishStemmer stemmer = new EnglishStemmer();
    stemmer.setCurrent(word);
    stemmer.stem();
    return stemmer.getCurrent();
  }

  /** Lines of the form {@code base variant...}; see the two files. */
  private static final class Variants {
    static final Map<String, String> IRREGULAR = read("irregular-forms.txt", false);
    static final Map<String, String> SPELLINGS = read("spellings.txt", true);

    private static Map<String, String> read(String name, boolean stemmed) {
      Map<String, String> bases = new HashMap<>();
      for (List<String> row : WordLists.rows(EnglishAnalysis.class, name)) {
        for (String variant : row.subList(1, row.size())) {
          bases.put(stemmed ? stem(variant) : variant, stemmed ? stem(row.get(0)) : row.get(0));
        }
      }
      return bases;
    }
  }
}
