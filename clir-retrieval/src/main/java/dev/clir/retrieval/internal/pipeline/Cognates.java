package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Matches a word in Latin letters that the dictionary is unsure of to the collection's words that
 * are spelled like it: "protestantismo", "Chloroplasten", "Edimburgo", or a slip. Thread-safe.
 */
final class Cognates {
  /** The least {@link Spelling#similarity} for a foreign word. */
  static final double MIN_SIMILARITY = 0.72;

  /** The same for a word taken to be English, which can only be a slip. */
  static final double MIN_ENGLISH_SIMILARITY = 0.85;

  /** The extra cost of a perfect cognate. */
  static final double COST = 1.5;

  /** The further cost for each unit of similarity that it lacks. */
  static final double DISTANCE_COST = 12;

  /** A word with this share of its translations in the collection needs no cognate. */
  static final double SURE = 0.4;

  private static final int MIN_LENGTH = 4;
  private static final int MAX_LENGTH = 40;
  private static final int MAX_MATCHES = 4;
  private static final int MAX_CACHED = 20_000;

  private record Candidate(String word, Spelling spelling) {}

  private record Similar(String word, double similarity) {}

  /** The collection's words by their first sound; each list is keyed when it is first needed. */
  private final Map<Character, List<String>> words = new HashMap<>();

  private final Map<Character, List<Candidate>> candidates = new ConcurrentHashMap<>();
  private final Map<List<Object>, List<Similar>> recent = new ConcurrentHashMap<>();

  private Cognates(Snapshot snapshot) {
    snapshot.forEachTerm(
        Field.WORDS,
        (word, documents) -> {
          if (isComparable(word)) {
            words.computeIfAbsent(Spelling.initial(word), unused -> new ArrayList<>()).add(word);
          }
        });
  }

  static void add(Analysis analysis) {
    Set<List<Integer>> settled = new HashSet<>();
    for (Reading reading : analysis.lattice().readings()) {
      if (reading.kind() == Kind.WORD
          ? analysis.support(reading.alternatives()) >= SURE
          : reading.kind() != Kind.UNKNOWN) {
        settled.add(List.of(reading.start(), reading.end()));
      }
    }
    for (Token token : analysis.tokens()) {
      if (isComparable(token.text()) && !settled.contains(List.of(token.start(), token.end()))) {
        analysis.snapshot().derived(Cognates.class, Cognates::new).add(analysis, token);
      }
    }
  }

  private void add(Analysis analysis, Token token) {
    Language language = analysis.language();
    double least =
        language == Language.SPANISH || language == Language.GERMAN
            ? MIN_SIMILARITY
            : MIN_ENGLISH_SIMILARITY;
    for (Similar similar : similarTo(token.text(), least)) {
      analysis
          .lattice()
          .add(
              new Reading(
                  token.start(),
                  token.end(),
                  Kind.WORD,
                  Reading.WORD_COST + COST + DISTANCE_COST * (1 - similar.similarity),
                  List.of(Alternative.of(similar.word, 1, Origin.COGNATE))));
    }
  }

  private List<Similar> similarTo(String word, double least) {
    List<Object> key = List.of(word, least);
    List<Similar> found = recent.get(key);
    if (found == null) {
      Spelling spelling = Spelling.of(word);
      List<Similar> all = new ArrayList<>();
      for (Candidate candidate : candidates.computeIfAbsent(Spelling.initial(word), this::keyed)) {
        double similarity = spelling.similarity(candidate.spelling, least);
        if (similarity >= least) {
          all.add(new Similar(candidate.word, similarity));
        }
      }
      all.sort((a, b) -> Double.compare(b.similarity, a.similarity));
      found = List.copyOf(all.subList(0, Math.min(MAX_MATCHES, all.size())));
      if (recent.size() >= MAX_CACHED) {
        recent.clear();
      }
      recent.put(key, found);
    }
    return found;
  }

  private List<Candidate> keyed(char initial) {
    return words.getOrDefault(initial, List.of()).stream()
        .map(word -> new Candidate(word, Spelling.of(word)))
        .toList();
  }

  private static boolean isComparable(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Words.isLatin(word.charAt(i)) || Character.isDigit(word.charAt(i))) {
        return false;
      }
    }
    return word.length() >= MIN_LENGTH && word.length() <= MAX_LENGTH;
  }
}
