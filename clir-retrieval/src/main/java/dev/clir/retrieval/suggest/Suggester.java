package dev.clir.retrieval.suggest;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.HanTable;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Offers terms that would refine a search, and adds those that the user ticks to the query. It
 * keeps nothing between calls. Thread-safe, and meant to be built once and shared.
 */
public final class Suggester {
  private static final Parameters PARAMS = Parameters.STANDARD;

  private final Searcher searcher;
  private final Strategy strategy;
  private final TermFilter candidates;
  private final BackTranslator translator;

  private Suggester(Builder builder) {
    searcher = builder.searcher;
    strategy = builder.strategy;
    candidates =
        new TermFilter(
            strategy == Strategy.CONCRETE, builder.lowerCorrelated, builder.raiseSynonyms);
    translator =
        new BackTranslator(builder.store == null ? ResourceStore.standard() : builder.store);
  }

  /** Returns a builder that, left as it is, offers {@link Strategy#CONCRETE} terms. */
  public static Builder builder(Searcher searcher) {
    return new Builder(Objects.requireNonNull(searcher));
  }

  /**
   * Returns up to {@code count} terms, best first; none if the query finds too few records to
   * choose among. The query's own words, numbers and function words are never offered.
   *
   * @throws IllegalArgumentException unless {@code count} is positive
   */
  public List<Suggestion> suggest(WeightedQuery query, int count) throws IOException {
    return suggest(query, Filter.none(), List.of(), count);
  }

  /**
   * As {@link #suggest(WeightedQuery, int)}, for the hits that pass a filter.
   *
   * @param declined terms that were offered before and not ticked. They are not offered again, and
   *     the covering strategies take records that hold them as less likely to be wanted
   */
  public List<Suggestion> suggest(
      WeightedQuery query, Filter filter, Collection<String> declined, int count)
      throws IOException {
    if (count < 1) {
      throw new IllegalArgumentException("cannot suggest " + count + " terms");
    }
    boolean covering = strategy == Strategy.COVERAGE || strategy == Strategy.CONCRETE;
    int depth = covering ? PARAMS.get(Limit.SUGGESTION_DEPTH) : Entropy.DEPTH;
    HitTerms pool = new HitTerms(searcher.search(query, filter, 0, depth).hits(), analyzer());
    List<ScoredTerm> found = candidates.in(pool, query, declined);
    List<BitSet> passedOver =
        declined.stream().flatMap(t -> pool.stems(t).stream()).distinct().map(pool::ranks).toList();
    List<Suggestion> suggestions = new ArrayList<>();
    for (ScoredTerm chosen :
        covering
            ? Coverage.choose(pool, found, passedOver, count)
            : Entropy.choose(strategy, pool, found, count)) {
      String translation = translate(chosen.spelling(), query).orElse(null);
      suggestions.add(new Suggestion(chosen.spelling(), translation, chosen.score()));
    }
    return List.copyOf(suggestions);
  }

  /**
   * Returns the query with one more concept: an English term, which need not have been offered, and
   * at lower weights those of its synonyms, hyponyms and hypernyms that the collection uses.
   *
   * @throws IllegalArgumentException if the term is blank
   */
  public WeightedQuery tick(WeightedQuery query, String term) throws IOException {
    if (term.isBlank()) {
      throw new IllegalArgumentException("a ticked term cannot be blank");
    }
    List<Alternative> alternatives = new ArrayList<>();
    alternatives.add(Alternative.of(term, 1, Origin.USER));
    try (Snapshot snapshot = searcher.index().snapshot()) {
      TermStatistics terms = snapshot.terms();
      TermStatistics.Entry own = terms.get(term);
      for (WordNet.Related related : WordNet.related(term)) {
        TermStatistics.Entry other = terms.get(related.text());
        if (other.documents() > 0 && !other.feature().equals(own.feature())) {
          // A much commoner word is discounted, or it would lower the concept's IDF.
          double rarity = Math.min(1, (own.documents() + 1.0) / (double) other.documents());
          double weight =
              PARAMS.get(Parameter.TICKED_SYNONYM_WEIGHT) * related.weight() * Math.sqrt(rarity);
          alternatives.add(
              Alternative.of(related.text(), weight, Origin.ASSOCIATION, List.of("wordnet")));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<Concept> concepts = new ArrayList<>(query.concepts());
    int end = query.text().length();
    concepts.add(Concept.of(term, end, end, alternatives));
    return query.withConcepts(concepts);
  }

  /**
   * As {@link #translate(String, Locale)}, into a query's language. Chinese is in Traditional
   * characters if the query has any.
   */
  public Optional<String> translate(String term, WeightedQuery query) throws IOException {
    boolean traditional = query.text().codePoints().anyMatch(c -> HanTable.fold(c) != c);
    return translate(term, query.language(), traditional);
  }

  /**
   * Returns the usual word for an English term in a locale's language. Chinese is in Traditional
   * characters for {@code zh-Hant}, Taiwan, Hong Kong and Macao. There is none for English, or for
   * a term that no dictionary gives. A language's first call takes up to a second.
   *
   * @throws IllegalArgumentException unless the locale's language is a {@link Language}
   */
  public Optional<String> translate(String term, Locale locale) throws IOException {
    boolean traditional =
        locale.getScript().isEmpty()
            ? List.of("TW", "HK", "MO").contains(locale.getCountry())
            : locale.getScript().equals("Hant");
    return translate(term, Language.fromCode(locale.getLanguage()), traditional);
  }

  private Optional<String> translate(String term, Language language, boolean traditional)
      throws IOException {
    try (Snapshot snapshot = searcher.index().snapshot()) {
      return translator.translate(
          new TermContext(term.strip(), snapshot, Parameters.STANDARD), language, traditional);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private CaptionAnalyzer analyzer() throws IOException {
    try (Snapshot snapshot = searcher.index().snapshot()) {
      return snapshot.analyzer();
    }
  }

  /** The options, which combine freely. Not thread-safe. */
  public static final class Builder {
    private final Searcher searcher;
    private Strategy strategy = Strategy.CONCRETE;
    private boolean lowerCorrelated;
    private boolean raiseSynonyms;
    private @Nullable ResourceStore store;

    private Builder(Searcher searcher) {
      this.searcher = searcher;
    }

    /** Sets how terms are chosen. */
    public Builder strategy(Strategy strategy) {
      this.strategy = Objects.requireNonNull(strategy);
      return this;
    }

    /**
     * Sets whether a term's score is multiplied by one less its greatest cosine with a query word,
     * as vectors over the hits: the paper's inverse correlation. Off by default.
     */
    public Builder lowerCorrelated(boolean lower) {
      lowerCorrelated = lower;
      return this;
    }

    /** Sets whether WordNet's synonyms of the query's words score double. Off by default. */
    public Builder raiseSynonyms(boolean raise) {
      raiseSynonyms = raise;
      return this;
    }

    /** Sets where installed dictionaries are found; by default {@link ResourceStore#standard}. */
    public Builder resources(ResourceStore store) {
      this.store = Objects.requireNonNull(store);
      return this;
    }

    /** Returns the suggester. */
    public Suggester build() {
      return new Suggester(this);
    }
  }
}
