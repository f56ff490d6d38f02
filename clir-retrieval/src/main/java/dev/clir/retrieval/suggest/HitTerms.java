package dev.clir.retrieval.suggest;

import dev.clir.retrieval.Hit;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.internal.wordnet.WordNet;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An inverted index of a search's best hits: their terms, and the ranks at which each occurs. */
final class HitTerms {
  /** The size of the top set. */
  static final int TOP = 20;

  /** A term of the hits' titles, descriptions and categories. */
  static final class Term {
    final String stem;
    final BitSet ranks = new BitSet();
    private final Map<String, Integer> spellings = new TreeMap<>();

    /** Whether it has been seen inside a sentence of a description. */
    private boolean inProse;

    private Term(String stem) {
      this.stem = stem;
    }

    /** Returns the commonest spelling, with a capital only if it seems to be a name. */
    String spelling() {
      String commonest =
          Collections.max(spellings.entrySet(), Map.Entry.comparingByValue()).getKey();
      String lower = commonest.toLowerCase(Locale.ROOT);
      // Titles capitalise every word, so there only the word itself can tell.
      boolean ordinary = spellings.containsKey(lower) || (!inProse && WordNet.contains(lower));
      return ordinary ? lower : commonest;
    }

    /** Returns how many of the hits from one rank up to another hold it. */
    int count(int from, int to) {
      return from >= to ? 0 : ranks.get(from, to).cardinality();
    }
  }

  private final EnglishAnalysis english;
  private final Map<String, Term> terms = new HashMap<>();
  private final int size;

  HitTerms(List<Hit> hits, CaptionAnalyzer analyzer) {
    this.english = analyzer.english();
    this.size = hits.size();
    for (int rank = 0; rank < size; rank++) {
      Caption caption = hits.get(rank).caption();
      add(caption.title(), rank, false);
      if (!analyzer.titlesOnly()) {
        add(caption.description(), rank, true);
        add(String.join(";", caption.categories()), rank, false);
      }
    }
  }

  private void add(String text, int rank, boolean prose) {
    for (AnalyzedWord word : english.words(text)) {
      Term term = terms.computeIfAbsent(word.term(), Term::new);
      term.ranks.set(rank);
      term.inProse |=
          prose && word.start() > 1 && Character.isLetter(text.charAt(word.start() - 2));
      term.spellings.merge(word.spelling(), 1, Integer::sum);
    }
  }

  int size() {
    return size;
  }

  Collection<Term> terms() {
    return terms.values();
  }

  /** Returns the terms of an English text, whether or not a hit holds them. */
  List<String> stems(String text) {
    return english.terms(text);
  }

  /** Returns the ranks that hold a term. */
  BitSet ranks(String stem) {
    Term term = terms.get(stem);
    return term == null ? new BitSet() : term.ranks;
  }
}
