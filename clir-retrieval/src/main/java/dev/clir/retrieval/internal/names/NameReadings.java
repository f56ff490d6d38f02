package dev.clir.retrieval.internal.names;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.names.SpanMatcher.Candidate;
import dev.clir.retrieval.internal.pipeline.Analysis;
import dev.clir.retrieval.internal.pipeline.Reading;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Adds a query's readings as names and loanwords to its lattice. A span is matched against the
 * collection only if a good match could make it beat the dictionary's reading.
 */
public final class NameReadings {
  /** The share of a match's log odds that comes off its cost. */
  private static final double MATCH_EVIDENCE = 0.8;

  /** A span that falls further short of the best path, before it is matched, is not tried. */
  private static final double MAX_SHORTFALL = 4;

  /** Nor is one that falls this much further short than a span that it overlaps. */
  private static final double MAX_LAG = 5;

  /** A span whose candidates have lower odds than this may be two words. */
  private static final double SURE = 3;

  /** The extra cost of a keyword's local forms, where no name vouches for them. */
  private static final double LOCAL_FORM_COST = 1.5;

  /** With lower odds than this, a span's candidates are noise, and it is reported as unknown. */
  private static final double HOPELESS = 0.02;

  /** A reading that falls further short of the best path would have no weight. */
  private static final double NEGLIGIBLE = 3;

  /**
   * How much further short a span may fall if a keyword follows, since a phrase may vouch for it.
   */
  private static final double KEYWORD_ALLOWANCE = 2;

  /** A query may have this many spans matched, and one more for every few characters. */
  private static final int BUDGET = 8;

  private static final int MAX_BUDGET = 64;
  private static final int MAX_ALTERNATIVES = 10;

  /** A span, and how far short of the best path it falls before it is matched. */
  private record Trial(int start, int end, double shortfall) {
    boolean overlaps(Trial other) {
      return start < other.end && other.start < end;
    }
  }

  private final Analysis analysis;
  private final Spellings spellings;
  private final Rivals rivals;
  private final SpanMatcher matcher;

  private NameReadings(Analysis analysis) {
    this.analysis = analysis;
    spellings = new Spellings(analysis);
    rivals = new Rivals(analysis, spellings);
    matcher = new SpanMatcher(analysis);
  }

  /** Adds the readings. The dictionary's must be in the lattice already, at their final costs. */
  public static void add(Analysis analysis) {
    Language language = analysis.language();
    if (language == Language.CHINESE || language == Language.JAPANESE) {
      // A segmenter leaves セント inside the unknown word that it starts.
      for (Keywords.Keyword keyword : Keywords.inKatakana(analysis.text())) {
        addForms(keyword.start(), keyword.end(), Reading.WORD_COST, keyword.forms(), analysis);
      }
      new NameReadings(analysis).addNames();
      addLocalForms(analysis);
    }
  }

  private void addNames() {
    List<Trial> trials = trials();
    for (Trial trial : trials) {
      List<Candidate> candidates = new ArrayList<>(candidates(trial, trials));
      if (leads(trial, trials) && SpanMatcher.total(candidates) < SURE) {
        for (int cut = trial.start + 1; cut < trial.end && trial.end - trial.start > 2; cut++) {
          if (spellings.mayCut(trial.start, cut, trial.end)) {
            candidates.addAll(matcher.asTwoWords(trial.start, cut, trial.end));
          }
        }
        candidates.sort(SpanMatcher.BEST_FIRST);
      }
      addName(trial, candidates);
    }
    matcher.keywordForms().forEach(this::addKeyword);
  }

  /** Returns the spans that are worth matching, the most promising first. */
  private List<Trial> trials() {
    List<Trial> all = new ArrayList<>();
    int length = analysis.text().length();
    for (int start = 0; start < length; start++) {
      for (int end = start + 1;
          end <= start + spellings.longest() && spellings.isSound(end - 1);
          end++) {
        double shortfall = rivals.shortfall(start, end, spellings.cost(start, end));
        if (shortfall < MAX_SHORTFALL + KEYWORD_ALLOWANCE
            && (shortfall < MAX_SHORTFALL || Keywords.startsAt(analysis.text(), end))
            && spellings.isWord(start, end)) {
          all.add(new Trial(start, end, shortfall));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Trial::shortfall));
    int budget = Math.min(MAX_BUDGET, BUDGET + length / 4);
    // Each stretch of the query gets its best span before any gets its second.
    List<Trial> chosen = new ArrayList<>();
    for (Trial trial : all) {
      if (chosen.size() < budget && chosen.stream().noneMatch(trial::overlaps)) {
        chosen.add(trial);
      }
    }
    for (Trial trial : all) {
      if (chosen.size() < budget
          && !chosen.contains(trial)
          && chosen.stream()
              .noneMatch(t -> t.overlaps(trial) && t.shortfall + MAX_LAG < trial.shortfall)) {
        chosen.add(trial);
      }
    }
    return chosen;
  }

  /** Returns whether a span beats the dictionary and the spans that it overlaps, unmatched. */
  private static boolean leads(Trial trial, List<Trial> trials) {
    return trial.shortfall < 1
        && trials.stream().noneMatch(t -> t.overlaps(trial) && t.shortfall < trial.shortfall);
  }

  private List<Candidate> candidates(Trial trial, List<Trial> trials) {
    List<Candidate> candidates = matcher.besideKeywords(trial.start, trial.end);
    for (Trial other : trials) {
      int gap = Math.min(trial.end, other.end);
      if (Math.max(trial.start, other.start) == gap + 1
          && Spellings.isDot(analysis.text().charAt(gap))
          && leads(other, trials)) {
        candidates = matcher.besideName(candidates, matcher.bySound(other.start, other.end));
      }
    }
    return candidates;
  }

  /**
   * The alternatives' weights fall short of 1 by the chance that the collection lacks the name. A
   * span that is surely a name, but none of these, still keeps its characters from being
   * translated.
   */
  private void addName(Trial trial, List<Candidate> candidates) {
    double odds = SpanMatcher.total(candidates);
    double cost = spellings.cost(trial.start, trial.end) - MATCH_EVIDENCE * Math.log1p(odds);
    if (rivals.shortfall(trial.start, trial.end, cost) > NEGLIGIBLE
        || (odds < HOPELESS && !spellings.isPlainlyForeign(trial.start, trial.end))) {
      return;
    }
    List<Alternative> alternatives =
        candidates.stream()
            .limit(MAX_ALTERNATIVES)
            .filter(c -> c.odds() > 0)
            .map(c -> Alternative.of(c.english(), c.odds() / (1 + odds), Origin.TRANSLITERATION))
            .toList();
    // The words within unknown katakana may still help; the characters of a Chinese name cannot.
    Kind kind =
        odds < HOPELESS && analysis.language() == Language.JAPANESE ? Kind.UNKNOWN : Kind.NAME;
    analysis
        .lattice()
        .add(
            new Reading(
                trial.start, trial.end, kind, cost, odds < HOPELESS ? List.of() : alternatives));
    rivals.take(trial.start, trial.end).forEach(analysis.lattice()::add);
  }

  /** Reads a keyword in the forms that the collection has beside the name. */
  private void addKeyword(Keywords.Keyword keyword, Map<String, Double> forms) {
    double odds = forms.values().stream().mapToDouble(Double::doubleValue).sum();
    List<Alternative> alternatives = new ArrayList<>();
    forms.forEach(
        (form, o) ->
            alternatives.add(
                Alternative.of(form.toLowerCase(Locale.ROOT), o / odds, Origin.DICTIONARY)));
    double cost = Reading.WORD_COST - Math.min(1, Math.log(odds));
    analysis
        .lattice()
        .add(new Reading(keyword.start(), keyword.end(), Kind.WORD, cost, alternatives));
  }

  /** Lets 湖 reach "loch" wherever the dictionary reads it, if the collection has lochs. */
  private static void addLocalForms(Analysis analysis) {
    for (Reading word : analysis.lattice().readings()) {
      List<String> forms = Keywords.localForms(analysis.text().substring(word.start(), word.end()));
      if (word.kind() == Kind.WORD && !forms.isEmpty()) {
        addForms(word.start(), word.end(), word.cost(), forms, analysis);
      }
    }
  }

  /** Reads a span as those of a keyword's forms that the collection has, as a second choice. */
  private static void addForms(
      int start, int end, double cost, List<String> forms, Analysis analysis) {
    analysis.vocabulary().prefetch(forms);
    List<String> present =
        forms.stream().filter(form -> analysis.vocabulary().frequency(form) > 0).toList();
    if (!present.isEmpty()) {
      List<Alternative> alternatives =
          present.stream()
              .map(form -> Alternative.of(form, 1.0 / present.size(), Origin.DICTIONARY))
              .toList();
      analysis
          .lattice()
          .add(new Reading(start, end, Kind.WORD, cost + LOCAL_FORM_COST, alternatives));
    }
  }
}
