package dev.clir.retrieval;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionary;
import dev.clir.dict.WordCounts;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.ibm1.Translator;
import dev.clir.ner.Recognizer;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.translate.DictionarySet;
import dev.clir.retrieval.internal.translate.LanguageDetector;
import dev.clir.retrieval.internal.translate.QueryAnalyzer;
import dev.clir.retrieval.internal.translate.QueryReader;
import dev.clir.retrieval.internal.translate.QueryTranslator;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Pipeline;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.segment.Segmenter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Searches an index in any of the query languages. A query is plain text, in which quotation marks
 * ask for a phrase and "without X" or {@code -X} excludes. None is malformed.
 *
 * <p>A search has two halves. {@link #translate} runs the {@linkplain #pipeline pipeline's} reading
 * sources and query stages. {@link #search} runs its expansions, ranks the records, and runs its
 * rescorers.
 *
 * <p>Thread-safe, and meant to be built once and shared. A language's resources are opened when it
 * is first used. Each search sees the index as of its last {@link SearchIndex#refresh}.
 */
public final class Searcher {
  /** The most UTF-16 units that a query may have. */
  public static final int MAX_QUERY_LENGTH = 10_000;

  private final SearchIndex index;
  private final @Nullable Language language;
  private final Pipeline pipeline;
  private final @Nullable Language preferred;
  private final QueryReader reader;
  private final Retrieval retrieval;

  private Searcher(Builder builder, DictionarySet dictionaries) {
    StandardPipeline standard = builder.standard;
    index = builder.index;
    language = builder.language;
    pipeline =
        Objects.requireNonNull(
            builder.edits.apply(standard.pipeline(dictionaries::pronunciations)));
    preferred = builder.preferred;
    QueryAnalyzer analyzer =
        new QueryAnalyzer(
            dictionaries, Map.copyOf(builder.segmenters), Map.copyOf(builder.recognizers));
    QueryTranslator translator =
        new QueryTranslator(
            pipeline, standard.translationMethods(), analyzer, builder.translator, standard.params);
    reader =
        new QueryReader(
            new LanguageDetector(dictionaries, standard.params), translator, standard.params);
    retrieval = new Retrieval(pipeline, analyzer, standard.planning(), standard.secondQuery());
  }

  /** Returns a builder that, left as it is, gives the best pipeline that we have. */
  public static Builder builder(SearchIndex index) {
    return new Builder(Objects.requireNonNull(index));
  }

  /** Returns the index that is searched. */
  public SearchIndex index() {
    return index;
  }

  /** Returns the stages that each query goes through. */
  public Pipeline pipeline() {
    return pipeline;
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
    return withSnapshot(snapshot -> retrieval.search(query, filter, skip, top, snapshot));
  }

  /**
   * As {@link #search}, giving ids and scores alone. Unless they are rescored, that is far quicker
   * for a long list.
   *
   * @throws IOException if the ranking may be incomplete, where a search would only warn
   */
  public List<Ranked> rank(WeightedQuery query, Filter filter, int top) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<Ranked> ranking = rank(query, filter, top, warnings::add);
    if (!warnings.isEmpty()) {
      throw new IOException(warnings.get(0));
    }
    return ranking;
  }

  /** As {@link #rank(WeightedQuery, Filter, int)}, but trouble with vectors is only a warning. */
  List<Ranked> rank(WeightedQuery query, Filter filter, int top, Consumer<String> warnings)
      throws IOException {
    checkPage(0, top);
    return withSnapshot(snapshot -> retrieval.rank(query, filter, top, snapshot, warnings));
  }

  /**
   * Translates a query from the builder's language, or else from the one that it seems to be in.
   * Alternatives are chosen and weighed by the index.
   *
   * @throws InputException if the query is longer than {@link #MAX_QUERY_LENGTH}
   */
  public WeightedQuery translate(String query) throws IOException {
    return language != null ? translate(query, language) : detectAndTranslate(query, preferred);
  }

  /**
   * As {@link #translate(String)}, for someone who usually writes in a language. That only tips the
   * balance where a query could be in several: "Boot" or "Hut" in English and German, 湯 in Chinese
   * and Japanese.
   */
  public WeightedQuery translatePreferring(String query, Language usual) throws IOException {
    return language != null
        ? translate(query, language)
        : detectAndTranslate(query, Objects.requireNonNull(usual));
  }

  private WeightedQuery detectAndTranslate(String query, @Nullable Language usual)
      throws IOException {
    checkLength(query);
    return withSnapshot(snapshot -> reader.read(query, usual, snapshot));
  }

  /** As {@link #translate(String)}, from the given language. */
  public WeightedQuery translate(String query, Language language) throws IOException {
    checkLength(query);
    return withSnapshot(
        snapshot -> reader.read(query, List.of(new LanguageDetector.Guess(language, 0)), snapshot));
  }

  /** Announces queries to come, so that a machine translator is started once for them all. */
  void prepare(List<String> queries) throws IOException {
    try (Snapshot snapshot = index.snapshot()) {
      reader.translator().prepare(queries, query -> languageOf(query, snapshot));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Language languageOf(String query, Snapshot snapshot) {
    return language != null
        ? language
        : reader.detector().detect(query, preferred, snapshot.terms()).get(0).language();
  }

  private <T> T withSnapshot(Function<Snapshot, T> work) throws IOException {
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
    private final StandardPipeline standard = new StandardPipeline();
    private @Nullable ResourceStore store;
    private @Nullable Language language;
    private @Nullable Language preferred;
    private @Nullable Translator translator;
    private Function<Pipeline, Pipeline> edits = Function.identity();

    private Builder(SearchIndex index) {
      this.index = index;
    }

    /** Sets the language of the queries. By default it is detected for each. */
    public Builder language(Language language) {
      this.language = Objects.requireNonNull(language);
      return this;
    }

    /** Sets the language that users usually write in; see {@link Searcher#translatePreferring}. */
    public Builder preferredLanguage(Language language) {
      this.preferred = Objects.requireNonNull(language);
      return this;
    }

    /** Sets how words are translated. Several methods pool their concepts. */
    public Builder translation(TranslationMethod first, TranslationMethod... more) {
      List<TranslationMethod> all = new ArrayList<>(List.of(first));
      all.addAll(List.of(more));
      standard.methods = all.stream().distinct().toList();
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

    /** Segments a language's queries exactly as this engine does, and tries no other boundaries. */
    public Builder segmenter(Language language, Segmenter segmenter) {
      segmenters.put(language, Objects.requireNonNull(segmenter));
      return this;
    }

    /**
     * Sets the counts for {@link TranslationMethod#CO} and {@link TranslationMethod#FIRST_TWO},
     * such as another index's {@link SearchIndex#wordCounts}. By default they are the collection's.
     */
    public Builder corpus(WordCounts counts) {
      standard.corpus = Objects.requireNonNull(counts);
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
      standard.names = Objects.requireNonNull(names);
      return this;
    }

    /**
     * Sets whether a query is matched against the records' ids, authors, places, dates, titles and
     * tags as such.
     */
    public Builder fields(boolean fields) {
      standard.fields = fields;
      return this;
    }

    /**
     * Searches by meaning as well as by words, with the model that an {@link IndexEmbedder} has
     * embedded the index with. If the index has no vectors of that model, or the model fails, a
     * search goes on by words and {@linkplain SearchResult#warnings says why}. The caller keeps the
     * encoder open.
     */
    public Builder encoder(TextEncoder encoder) {
      standard.encoder = Objects.requireNonNull(encoder);
      return this;
    }

    /** Sets which noun phrases expand a query. */
    public Builder phrases(Phrases phrases) {
      standard.phrases = Objects.requireNonNull(phrases);
      return this;
    }

    /** Sets where {@link #phrases} come from. By default they are found in the collection. */
    public Builder phraseLexicon(PhraseLexicon lexicon) {
      standard.phraseLexicon = Objects.requireNonNull(lexicon);
      return this;
    }

    /** Sets the scoring model. */
    public Builder ranker(Ranker ranker) {
      standard.ranker = Objects.requireNonNull(ranker);
      return this;
    }

    /** Sets the word association model. */
    public Builder association(Association association) {
      standard.association = Objects.requireNonNull(association);
      return this;
    }

    /** Sets whether words of the best hits join the query for a second search. Off by default. */
    public Builder feedback(boolean feedback) {
      standard.feedback = feedback;
      return this;
    }

    /**
     * Adds a source of readings. It runs after those of dictionary words, dates and numbers, and
     * before those of cognates and names.
     */
    public Builder readingSource(ReadingSource source) {
      standard.userSources.add(Objects.requireNonNull(source));
      return this;
    }

    /**
     * Adds a stage that rewrites each translation, after the built-in ones. Where several methods
     * are pooled it runs for each, and under {@link TranslationMethod#MT} it sees the English.
     */
    public Builder queryStage(QueryStage stage) {
      standard.userStages.add(Objects.requireNonNull(stage));
      return this;
    }

    /** Adds a rescorer, after any that were added before. */
    public Builder rescorer(Rescorer rescorer) {
      standard.userRescorers.add(Objects.requireNonNull(rescorer));
      return this;
    }

    /**
     * Removes, reorders or inserts stages. The edit is given the pipeline that all the other
     * options make, whenever they are set; several edits apply in turn.
     */
    public Builder pipeline(UnaryOperator<Pipeline> edit) {
      edits = edits.andThen(edit);
      return this;
    }

    /** Replaces the tuned numbers, for fitting and testing them. */
    Builder parameters(Parameters params) {
      standard.params = params;
      return this;
    }

    /**
     * Returns the searcher.
     *
     * @throws InputException if a glossary or table cannot be read
     */
    public Searcher build() throws IOException {
      ResourceStore resources = store == null ? ResourceStore.standard() : store;
      DictionarySet all =
          new DictionarySet(resources, dictionaries, glossaries, tables, standard.params);
      all.check(language);
      return build(all);
    }

    /** Returns a searcher with dictionaries that are already open. */
    Searcher build(DictionarySet opened) {
      return new Searcher(this, opened);
    }
  }
}
