package dev.clir.translit;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.translit.internal.EnglishLetters;
import dev.clir.translit.internal.MultipartRanker;
import dev.clir.translit.internal.NameRanker;
import dev.clir.translit.internal.ScoredName;
import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.phoneme.AlignmentRanker;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import dev.clir.translit.internal.spelling.SpellingRanker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Chooses, from a list of English names or words, those that a foreign spelling may stand for.
 * Case, accents, spaces and punctuation in the candidates are ignored. Immutable and thread-safe.
 */
public final class NameMatcher {
  /** The longest foreign name, in characters. */
  public static final int MAX_NAME_LENGTH = 64;

  /** The longest candidate, in characters. */
  public static final int MAX_CANDIDATE_LENGTH = 200;

  private final NameScript script;
  private final NameRanker ranker;

  private NameMatcher(NameScript script, NameRanker ranker) {
    this.script = script;
    this.ranker = ranker;
  }

  /**
   * Returns a matcher for Simplified or Traditional Chinese.
   *
   * @throws InputException if no candidate has a Latin letter, or one is too long
   */
  public static NameMatcher forChinese(Collection<String> candidates) {
    return builder(NameModel.shipped(Language.CHINESE)).addAll(candidates).build();
  }

  /**
   * Returns a matcher for names and loanwords in katakana.
   *
   * @throws InputException if no candidate has a Latin letter, or one is too long
   */
  public static NameMatcher forJapanese(Collection<String> candidates) {
    return builder(NameModel.shipped(Language.JAPANESE)).addAll(candidates).build();
  }

  /** Returns a builder, for weighted candidates, another method or a model of your own. */
  public static Builder builder(NameModel model) {
    return new Builder(model);
  }

  /**
   * Returns at most {@code top} candidates, best first. There are none for text that is blank or in
   * another script, and the default method leaves out very unlikely ones.
   *
   * <p>With the default method, a name whose parts are separated (米歇爾·奧巴馬) is matched both whole
   * and part by part, so a match may be several candidates with a space between them.
   *
   * @throws InputException if the name is longer than {@link #MAX_NAME_LENGTH}
   * @throws IllegalArgumentException if {@code top} is not positive
   */
  public List<Match> match(String name, int top) {
    if (top < 1) {
      throw new IllegalArgumentException("top must be at least 1, not " + top);
    }
    checkLength(name, MAX_NAME_LENGTH);
    List<Symbol> symbols = script.read(name.strip());
    if (symbols.isEmpty()) {
      return List.of();
    }
    List<Match> matches = new ArrayList<>();
    for (ScoredName scored : ranker.rank(symbols, top)) {
      matches.add(toMatch(scored));
    }
    return List.copyOf(matches);
  }

  private static Match toMatch(ScoredName scored) {
    List<Match.Link> links = new ArrayList<>();
    for (ScoredName.Link link : scored.alignment()) {
      links.add(new Match.Link(link.foreign(), link.english()));
    }
    return new Match(scored.name(), scored.score(), links);
  }

  private static void checkLength(String name, int limit) {
    if (name.length() > limit && name.codePointCount(0, name.length()) > limit) {
      throw InputException.of(
          "'" + abbreviate(name) + "' is longer than " + limit + " characters",
          "give one name at a time");
    }
  }

  static String abbreviate(String name) {
    int shown = 12;
    return name.codePointCount(0, name.length()) <= shown
        ? name
        : name.substring(0, name.offsetByCodePoints(0, shown)) + "…";
  }

  /** Collects candidates and options. Not thread-safe. */
  public static final class Builder {
    private static final double MAX_WEIGHT = 1e100;

    private final NameModel model;
    private final List<SortedNames.Entry> entries = new ArrayList<>();
    private MatchMethod method = MatchMethod.DEFAULT;
    private int shortlist;

    private Builder(NameModel model) {
      this.model = model;
    }

    /**
     * Adds a candidate, unless it has no Latin letter. The default method takes the weights as
     * proportional to how often each name is meant; a repeated name keeps its highest.
     *
     * @throws InputException if it is longer than {@link #MAX_CANDIDATE_LENGTH}
     * @throws IllegalArgumentException unless the weight is above 0 and at most 1e100
     */
    public Builder add(String candidate, double weight) {
      if (!(weight > 0 && weight <= MAX_WEIGHT)) {
        throw new IllegalArgumentException("a weight must be a positive number, not " + weight);
      }
      checkLength(candidate, MAX_CANDIDATE_LENGTH);
      String letters = EnglishLetters.of(candidate);
      if (!letters.isEmpty()) {
        entries.add(new SortedNames.Entry(candidate, letters, weight));
      }
      return this;
    }

    /** Adds candidates with a weight of 1. */
    public Builder addAll(Collection<String> candidates) {
      for (String candidate : candidates) {
        add(candidate, 1);
      }
      return this;
    }

    /**
     * Adds a candidate for each line, which may end in a tab and a weight.
     *
     * @throws InputException if there is none, or at a line that is too long or has a bad weight
     */
    public Builder addAll(TextSource source) throws IOException {
      int before = entries.size();
      try (LineReader lines = source.open()) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          String[] columns = line.strip().split("\t", 2);
          try {
            add(columns[0].strip(), columns.length == 1 ? 1 : Double.parseDouble(columns[1]));
          } catch (IllegalArgumentException e) {
            throw lines
                .error(
                    "'" + abbreviate(columns[1]) + "' is not a positive number",
                    "give an English name, then optionally a tab and its weight")
                .causedBy(e);
          } catch (InputException e) {
            throw lines
                .error(
                    "the name is longer than " + MAX_CANDIDATE_LENGTH + " characters",
                    "give one name a line")
                .causedBy(e);
          }
        }
      }
      if (entries.size() == before) {
        throw InputException.in(
            source.name(), "there are no candidates", "list English names, one a line");
      }
      return this;
    }

    /** Sets the method; {@link MatchMethod#DEFAULT} unless set. */
    public Builder method(MatchMethod method) {
      this.method = method;
      return this;
    }

    /**
     * Sets how many candidates pass the filter, which trades accuracy for speed. The alignment
     * methods align this many: unless set, 300 or one candidate in 45, whichever is more. The
     * default method keeps this many prefixes after each syllable: at most 8,192. Unless set, it
     * keeps 64, and tries again with 768 if no match is likely.
     *
     * @throws IllegalArgumentException unless the size is positive
     */
    public Builder shortlist(int size) {
      if (size < 1) {
        throw new IllegalArgumentException("a shortlist must hold at least 1, not " + size);
      }
      this.shortlist = size;
      return this;
    }

    /** Sets the longest {@link #shortlist}. That is far slower and seldom changes the result. */
    public Builder noFilter() {
      return shortlist(Integer.MAX_VALUE);
    }

    /**
     * Returns the matcher. For the default method this takes linear time if the candidates were
     * added in alphabetical order; the phoneme methods pronounce every candidate first.
     *
     * @throws InputException if there are no candidates
     */
    public NameMatcher build() {
      if (entries.isEmpty()) {
        throw InputException.of(
            "there are no candidates", "give at least one name in Latin letters");
      }
      SortedNames candidates = SortedNames.of(entries);
      NameScript script = model.script();
      return new NameMatcher(script, ranker(script, candidates));
    }

    private NameRanker ranker(NameScript script, SortedNames candidates) {
      return switch (method) {
        case DEFAULT ->
            new MultipartRanker(new SpellingRanker(model.spelling(), candidates, shortlist));
        case PHONEME -> AlignmentRanker.learned(script, candidates, model.phonemes(), shortlist);
        case PHONEME_MANUAL ->
            AlignmentRanker.manual(script, candidates, model.phonemes(), shortlist);
        case GRAPHEME -> AlignmentRanker.graphemes(script, candidates, shortlist);
      };
    }
  }
}
