package dev.clir.retrieval.internal.names;

import dev.clir.core.support.Scripts;
import dev.clir.retrieval.internal.language.PlaceWords;
import dev.clir.retrieval.internal.language.SoundSpans;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Chooses the spans of one query to match by sound, and turns the matches into readings. Matching
 * is slow, so a span is tried only if a good match could make it beat the dictionary's reading.
 */
final class NameSearch {
  /** A span to match by sound, and how much it raises the best path's cost before it is matched. */
  private record Trial(int start, int end, double gap) {
    boolean overlaps(Trial other) {
      return start < other.end && other.start < end;
    }
  }

  private final String text;
  private final Transliteration transliteration;
  private final SoundSpans soundSpans;
  private final DictionaryPaths paths;
  private final Parameters params;
  private final SpanMatcher matcher;

  NameSearch(
      QueryContext context,
      Transliteration transliteration,
      SoundSpans soundSpans,
      DictionaryPaths paths,
      Parameters params) {
    this.text = context.text();
    this.transliteration = transliteration;
    this.soundSpans = soundSpans;
    this.paths = paths;
    this.params = params;
    this.matcher = new SpanMatcher(context, transliteration, params);
  }

  List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    List<Trial> trials = choose(possibleTrials());
    for (Trial trial : trials) {
      Optional<Reading> name = readName(trial, candidates(trial, trials));
      if (name.isPresent()) {
        readings.add(name.get());
        readings.addAll(paths.takeCompetitors(trial.start, trial.end));
      }
    }
    // Matching has also noted which place words the collection has beside the candidates.
    matcher.placeWordForms().forEach((word, forms) -> readings.add(readPlaceWord(word, forms)));
    return readings;
  }

  /** Returns the spans that could be names, the most promising first. */
  private List<Trial> possibleTrials() {
    double maxGap = params.get(Parameter.MAX_TRIAL_GAP);
    double allowance = params.get(Parameter.PLACE_WORD_ALLOWANCE);
    int longest = params.get(transliteration.maxLength());
    List<Trial> all = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= start + longest && soundSpans.isPhonetic(end - 1); end++) {
        double gap = paths.gap(start, end, soundSpans.cost(start, end));
        if ((gap < maxGap || (gap < maxGap + allowance && PlaceWords.startsAt(text, end)))
            && soundSpans.isWord(start, end)) {
          all.add(new Trial(start, end, gap));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Trial::gap));
    return all;
  }

  /** Each stretch of the query gets its best span before any gets its second. */
  private List<Trial> choose(List<Trial> all) {
    int forLength =
        params.get(Limit.NAME_TRIALS) + text.length() / params.get(Limit.CHARACTERS_PER_TRIAL);
    int budget = Math.min(forLength, params.get(Limit.MAX_NAME_TRIALS));
    List<Trial> chosen = new ArrayList<>();
    for (Trial trial : all) {
      if (chosen.size() < budget && chosen.stream().noneMatch(trial::overlaps)) {
        chosen.add(trial);
      }
    }
    double margin = params.get(Parameter.MAX_OVERLAP_GAP);
    for (Trial trial : all) {
      if (chosen.size() < budget
          && !chosen.contains(trial)
          && chosen.stream().noneMatch(t -> t.overlaps(trial) && t.gap + margin < trial.gap)) {
        chosen.add(trial);
      }
    }
    return chosen;
  }

  /** Returns whether a span competes with the dictionary, and beats the spans that it overlaps. */
  private boolean isFrontRunner(Trial trial, List<Trial> trials) {
    return trial.gap < params.get(Parameter.LEADING_GAP)
        && trials.stream().noneMatch(t -> t.overlaps(trial) && t.gap < trial.gap);
  }

  private List<NameCandidate> candidates(Trial trial, List<Trial> trials) {
    List<NameCandidate> candidates = matcher.besidePlaceWords(trial.start, trial.end);
    for (Trial other : trials) {
      int between = Math.min(trial.end, other.end);
      if (Math.max(trial.start, other.start) == between + 1
          && Scripts.isNameSeparator(text.charAt(between))
          && isFrontRunner(other, trials)) {
        candidates = matcher.besideName(candidates, matcher.bySound(other.start, other.end));
      }
    }
    if (trial.end - trial.start > 2
        && isFrontRunner(trial, trials)
        && NameCandidate.totalOdds(candidates) < params.get(Parameter.CONFIDENT_ODDS)) {
      candidates = new ArrayList<>(candidates);
      for (int boundary = trial.start + 1; boundary < trial.end; boundary++) {
        if (soundSpans.maySplit(trial.start, boundary, trial.end)) {
          candidates.addAll(matcher.asTwoWords(trial.start, boundary, trial.end));
        }
      }
      candidates.sort(NameCandidate.BEST_FIRST);
    }
    return candidates;
  }

  /**
   * Returns a span as a name, if that is likely enough. Its weights sum to {@code 1 - P(name is not
   * in the collection)}. A span that is surely a name, but none of these, still keeps its
   * characters from being translated.
   */
  private Optional<Reading> readName(Trial trial, List<NameCandidate> candidates) {
    double odds = NameCandidate.totalOdds(candidates);
    double cost =
        soundSpans.cost(trial.start, trial.end)
            - params.get(Parameter.MATCH_EVIDENCE) * Math.log1p(odds);
    if (paths.gap(trial.start, trial.end, cost) > params.get(Parameter.MAX_NAME_GAP)) {
      return Optional.empty();
    }
    if (odds < params.get(Parameter.MIN_NAME_ODDS)) {
      return soundSpans.isClearlyForeign(trial.start, trial.end)
          ? Optional.of(
              Reading.of(trial.start, trial.end, transliteration.unmatched(), cost, List.of()))
          : Optional.empty();
    }
    List<Alternative> alternatives =
        candidates.stream()
            .limit(params.get(Limit.NAME_ALTERNATIVES))
            .filter(c -> c.odds() > 0)
            .map(c -> Alternative.of(c.english(), c.odds() / (1 + odds), Origin.TRANSLITERATION))
            .toList();
    return Optional.of(Reading.of(trial.start, trial.end, Kind.NAME, cost, alternatives));
  }

  /** Reads a place word in the forms that the collection has beside the name. */
  private Reading readPlaceWord(PlaceWords.Occurrence word, Map<String, Double> forms) {
    double total = forms.values().stream().mapToDouble(Double::doubleValue).sum();
    List<Alternative> alternatives = new ArrayList<>();
    forms.forEach(
        (form, odds) ->
            alternatives.add(
                Alternative.of(form.toLowerCase(Locale.ROOT), odds / total, Origin.DICTIONARY)));
    double bonus = Math.min(params.get(Parameter.MAX_PLACE_WORD_BONUS), Math.log(total));
    return Reading.of(word.start(), word.end(), Kind.WORD, Reading.WORD_COST - bonus, alternatives);
  }
}
