package dev.clir.retrieval;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionary;
import dev.clir.dict.WordCounts;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.ibm1.Translator;
import dev.clir.ner.Recognizer;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.pipeline.Pipeline;
import dev.clir.retrieval.internal.pipeline.Settings;
import dev.clir.retrieval.internal.pipeline.Sources;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.segment.Segmenter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Searches an index in any of the query languages. A query is plain text, never query syntax.
 *
 * <p>Thread-safe, and meant to be built once and shared. A language's resources are opened when it
 * is first used. Each search sees the index as of its last {@link SearchIndex#refresh}.
 */
public final class Searcher {
  /** The most UTF-16 units that a query may have. */
  public static final int MAX_QUERY_LENGTH = 10_000;

  private final SearchIndex index;
  private final Pipeline pipeline;
  private final Ranking ranking;

  private Searcher(SearchIndex index, Pipeline pipeline, Ranking ranking) {
    this.index = index;
    this.pipeline = pipeline;
    this.ranking = ranking;
  }

  /** Returns a builder that, left as it is, gives the best pipeline that we have. */
  public static Builder builder(SearchIndex index) {
    return new Builder(Objects.requireNonNull(index));
  }

  /** Returns the index that is searched. */
  public SearchIndex index() {
    return index;
  }

  /**
   * Translates a query and returns its best hits.
   *
   * @throws InputException if the query is longer than {@link #MAX_QUERY_LENGTH}
   * @throws IllegalArgumentException unless {@code top} is positive
   */
  public SearchResult search(String query, int top) throws IOException {
    return search(translate(query), top);
  }

  /** Returns the best hits for a query that {@link #translate} or the caller has made. */
  public SearchResult search(WeightedQuery query, int top) throws IOException {
    return search(query, Filter.none(), 0, top);
  }

  /**
   * Returns a page of the hits that pass a filter. A blank query with a filter lists the records
   * that pass it.
   *
   * @param skip how many of the best hits to leave out
   * @throws IllegalArgumentException if {@code skip} is negative or {@code top} is not positive
   */
  public SearchResult search(WeightedQuery query, Filter filter, int skip, int top)
      throws IOException {
    checkPage(skip, top);
    return with(snapshot -> ranking.search(query, filter, skip, top, snapshot));
  }

  /** As {@link #search}, giving ids and scores alone, which is far quicker for a long list. */
  public List<Ranked> rank(WeightedQuery query, Filter filter, int top) throws IOException {
    checkPage(0, top);
    return with(snapshot -> ranking.rank(query, filter, top, snapshot));
  }

  /**
   * Translates a query from the builder's language, or else from the one that it seems to be in.
   * Alternatives are chosen and weighed by the index.
   *
   * @throws InputException if the query is longer than {@link #MAX_QUERY_LENGTH}
   */
  public WeightedQuery translate(String query) throws IOException {
    checkLength(query);
    return with(snapshot -> pipeline.translate(query, snapshot));
  }

  /** As {@link #translate(String)}, from the given language. */
  public WeightedQuery translate(String query, Language language) throws IOException {
    checkLength(query);
    return with(snapshot -> pipeline.translate(query, language, snapshot));
  }

  /** Announces queries to come, so that a machine translator is started once for them all. */
  void prepare(List<String> queries) throws IOException {
    with(snapshot -> pipeline.prepare(queries, snapshot));
  }

  private <T> T with(Function<Snapshot, T> work) throws IOException {
    try (Snapshot snapshot = index.snapshot()) {
      return work.apply(snapshot);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void checkLength(String query) {
    if (query.length() > MAX_QUERY_LENGTH) {
      throw InputException.of(
          "the query has " + query.length() + " characters", "use at most " + MAX_QUERY_LENGTH);
    }
  }

  private static void checkPage(int skip, int top) {
    if (skip < 0 || top < 1) {
      throw new IllegalArgumentException("cannot skip " + skip + " hits and return " + top);
    }
  }

  /** The pipeline's options, which combine freely. Not thread-safe. */
  public static final class Builder {
    private final SearchIndex index;
    private final Map<Language, Dictionary> dictionaries = new EnumMap<>(Language.class);
    private final Map<Language, Segmenter> segmenters = new EnumMap<>(Language.class);
    private final Map<Language, Recognizer> recognizers = new EnumMap<>(Language.class);
    private final List<TextSource> glossaries = new ArrayList<>();
    private final List<TextSource> tables = new ArrayList<>();
    private @Nullable ResourceStore store;
    private @Nullable Language language;
    private List<TranslationMethod> methods = List.of(TranslationMethod.WEIGHTED);
    private @Nullable Translator translator;
    private @Nullable WordCounts corpus;
    private NameMatching names = NameMatching.ON;
    private boolean fields = true;
    private Phrases phrases = Phrases.OFF;
    private @Nullable PhraseLexicon phraseLexicon;
    private Ranker ranker = Ranker.BM25;
    private Association association = Association.AUTO;
    private boolean feedback;

    private Builder(SearchIndex index) {
      this.index = index;
    }

    /** Sets the language of the queries. By default it is detected for each. */
    public Builder language(Language language) {
      this.language = Objects.requireNonNull(language);
      return this;
    }

    /** Sets how words are translated. Several methods pool their concepts. */
    public Builder translation(TranslationMethod first, TranslationMethod... more) {
      List<TranslationMethod> all = new ArrayList<>(List.of(first));
      all.addAll(List.of(more));
      methods = all.stream().distinct().toList();
      return this;
    }

    /** Sets where installed dictionaries are found; by default {@link ResourceStore#standard}. */
    public Builder resources(ResourceStore store) {
      this.store = Objects.requireNonNull(store);
      return this;
    }

    /** Uses a dictionary for a language in place of the built-in and installed ones. */
    public Builder dictionary(Language language, Dictionary dictionary) {
      dictionaries.put(language, Objects.requireNonNull(dictionary));
      return this;
    }

    /**
     * Adds a glossary or dictionary file, whose entries outrank all others. It is read once for
     * each language that queries come in.
     */
    public Builder glossary(TextSource source) {
      glossaries.add(Objects.requireNonNull(source));
      return this;
    }

    /**
     * Adds a translation table of {@code foreign⇥english⇥probability}: one more weighted source,
     * and the only one under {@link TranslationMethod#TABLE}.
     */
    public Builder table(TextSource source) {
      tables.add(Objects.requireNonNull(source));
      return this;
    }

    /** Cuts a language's queries exactly as this engine does, and tries no other way. */
    public Builder segmenter(Language language, Segmenter segmenter) {
      segmenters.put(language, Objects.requireNonNull(segmenter));
      return this;
    }

    /**
     * Sets the counts for {@link TranslationMethod#CO} and {@link TranslationMethod#FIRST_TWO},
     * such as another index's {@link SearchIndex#wordCounts}. By default they are the collection's.
     */
    public Builder corpus(WordCounts counts) {
      corpus = Objects.requireNonNull(counts);
      return this;
    }

    /** Sets the translator into English for {@link TranslationMethod#MT}; by default Apertium. */
    public Builder translator(Translator translator) {
      this.translator = Objects.requireNonNull(translator);
      return this;
    }

    /** Finds a language's names, dates and numbers with this engine, in place of the rules. */
    public Builder recognizer(Language language, Recognizer recognizer) {
      recognizers.put(language, Objects.requireNonNull(recognizer));
      return this;
    }

    /** Sets how names are matched. */
    public Builder names(NameMatching names) {
      this.names = Objects.requireNonNull(names);
      return this;
    }

    /** Sets whether authors, places and dates favour records that have them in those fields. */
    public Builder fields(boolean fields) {
      this.fields = fields;
      return this;
    }

    /** Sets which noun phrases expand a query. */
    public Builder phrases(Phrases phrases) {
      this.phrases = Objects.requireNonNull(phrases);
      return this;
    }

    /** Sets where {@link #phrases} come from. By default they are found in the collection. */
    public Builder phraseLexicon(PhraseLexicon lexicon) {
      this.phraseLexicon = Objects.requireNonNull(lexicon);
      return this;
    }

    /** Sets the scoring model. */
    public Builder ranker(Ranker ranker) {
      this.ranker = Objects.requireNonNull(ranker);
      return this;
    }

    /** Sets the word association model. */
    public Builder association(Association association) {
      this.association = Objects.requireNonNull(association);
      return this;
    }

    /** Sets whether words of the best hits join the query for a second search. Off by default. */
    public Builder feedback(boolean feedback) {
      this.feedback = feedback;
      return this;
    }

    /**
     * Returns the searcher.
     *
     * @throws InputException if a glossary or table cannot be read
     */
    public Searcher build() throws IOException {
      Sources sources =
          new Sources(
              store == null ? ResourceStore.standard() : store, dictionaries, glossaries, tables);
      sources.check(language);
      Settings settings =
          new Settings(
              language,
              methods,
              Map.copyOf(segmenters),
              Map.copyOf(recognizers),
              translator,
              corpus,
              names,
              fields,
              phrases,
              phraseLexicon);
      return new Searcher(
          index, new Pipeline(settings, sources), new Ranking(ranker, association, feedback));
    }
  }
}
