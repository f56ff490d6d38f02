package dev.clir.retrieval;

import dev.clir.core.TextEncoder;
import dev.clir.dict.Selection;
import dev.clir.dict.WordCounts;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.internal.headings.HeadingReadings;
import dev.clir.retrieval.internal.language.Pronunciations;
import dev.clir.retrieval.internal.lattice.Decoder;
import dev.clir.retrieval.internal.lattice.NamePhrases;
import dev.clir.retrieval.internal.lattice.SelectedConcepts;
import dev.clir.retrieval.internal.lattice.SixEqualNames;
import dev.clir.retrieval.internal.lattice.WeightedConcepts;
import dev.clir.retrieval.internal.meaning.CloseHeadings;
import dev.clir.retrieval.internal.meaning.Closeness;
import dev.clir.retrieval.internal.meaning.MeaningRequest;
import dev.clir.retrieval.internal.meaning.Neighbours;
import dev.clir.retrieval.internal.meaning.Nonsense;
import dev.clir.retrieval.internal.meaning.Senses;
import dev.clir.retrieval.internal.meaning.Weights;
import dev.clir.retrieval.internal.names.NameReadings;
import dev.clir.retrieval.internal.rank.Associations;
import dev.clir.retrieval.internal.rank.Feedback;
import dev.clir.retrieval.internal.rank.Planner;
import dev.clir.retrieval.internal.rank.ScoringModel;
import dev.clir.retrieval.internal.readings.CognateReadings;
import dev.clir.retrieval.internal.readings.CompoundReadings;
import dev.clir.retrieval.internal.readings.HeadwordReadings;
import dev.clir.retrieval.internal.readings.PhoneticReadings;
import dev.clir.retrieval.internal.readings.QuantityReadings;
import dev.clir.retrieval.internal.readings.TypoReadings;
import dev.clir.retrieval.internal.readings.WordReadings;
import dev.clir.retrieval.internal.stages.FieldRoles;
import dev.clir.retrieval.internal.stages.Framing;
import dev.clir.retrieval.internal.stages.NameFocus;
import dev.clir.retrieval.internal.stages.PhraseExpansion;
import dev.clir.retrieval.internal.stages.RecordIds;
import dev.clir.retrieval.internal.stages.VariedWorks;
import dev.clir.retrieval.internal.translate.QueryTranslator.Method;
import dev.clir.retrieval.internal.translate.QueryTranslator.Resource;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Pipeline;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.pipeline.Rescorer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The built-in stages in their order, and the decoder of each translation method, as a searcher's
 * options choose them. The options are set by {@link Searcher.Builder}, which documents them.
 */
final class StandardPipeline {
  List<TranslationMethod> methods = List.of(TranslationMethod.WEIGHTED);
  @Nullable WordCounts corpus;
  NameMatching names = NameMatching.ON;
  boolean fields = true;
  Phrases phrases = Phrases.OFF;
  @Nullable PhraseLexicon phraseLexicon;
  Ranker ranker = Ranker.BM25;
  Association association = Association.AUTO;
  boolean feedback;
  @Nullable TextEncoder encoder;
  Parameters params = Parameters.STANDARD;

  final List<ReadingSource> userSources = new ArrayList<>();
  final List<QueryStage> userStages = new ArrayList<>();
  final List<Rescorer> userRescorers = new ArrayList<>();

  Pipeline pipeline(Pronunciations.Source pronunciations) {
    return Pipeline.empty()
        .withReadingSources(readingSources(pronunciations))
        .withQueryStages(queryStages())
        .withExpansions(expansions())
        .withRescorers(rescorers());
  }

  private List<Rescorer> rescorers() {
    List<Rescorer> rescorers = new ArrayList<>();
    if (encoder != null) {
      rescorers.add(new Closeness(encoder, Weights.STANDARD, params));
    }
    if (fields) {
      rescorers.add(new VariedWorks(params));
    }
    rescorers.addAll(userRescorers);
    return rescorers;
  }

  /** The later sources fill the gaps that the earlier ones leave, and headings combine them all. */
  private List<ReadingSource> readingSources(Pronunciations.Source pronunciations) {
    boolean weighted = methods.contains(TranslationMethod.WEIGHTED);
    List<ReadingSource> sources = new ArrayList<>();
    sources.add(new WordReadings(params));
    sources.add(new HeadwordReadings(params));
    sources.add(new CompoundReadings(params));
    sources.add(new QuantityReadings(fields, params));
    sources.addAll(userSources);
    if (weighted) {
      sources.add(new TypoReadings(params));
      sources.add(new PhoneticReadings(pronunciations, params));
    }
    if (names != NameMatching.OFF) {
      sources.add(new CognateReadings(params));
      sources.add(new NameReadings(weighted, params));
    }
    if (weighted && fields) {
      sources.add(new HeadingReadings(params));
    }
    return sources;
  }

  /** Returns how each translation method turns the lattice into concepts. */
  List<Method> translationMethods() {
    return methods.stream().map(this::method).toList();
  }

  private Method method(TranslationMethod method) {
    Decoder decoder =
        switch (method) {
          case WEIGHTED, MT -> weightedDecoder();
          case TABLE -> new SelectedConcepts(Selection.WEIGHTED, corpus);
          case BAG, FREQUENT, PIRKOLA, CO, FIRST_TWO ->
              new SelectedConcepts(Selection.valueOf(method.name()), corpus);
        };
    Resource resource =
        switch (method) {
          case MT -> Resource.MACHINE_TRANSLATION;
          case TABLE -> Resource.TABLES;
          default -> Resource.DICTIONARIES;
        };
    return new Method(
        resource, names == NameMatching.SIX_EQUAL ? new SixEqualNames(decoder) : decoder);
  }

  private Decoder weightedDecoder() {
    Decoder weighted = new WeightedConcepts(params);
    return names == NameMatching.ON ? new NamePhrases(weighted, params) : weighted;
  }

  /** Roles come first, since some frames are dropped only beside an author or a place. */
  private List<QueryStage> queryStages() {
    List<QueryStage> stages = new ArrayList<>();
    if (fields) {
      stages.add(new FieldRoles(params));
      stages.add(new RecordIds());
    }
    stages.add(new Framing(params));
    if (fields) {
      stages.add(new NameFocus(params));
    }
    if (encoder != null) {
      stages.add(new Nonsense(params));
      stages.add(new Senses(encoder, params));
      if (fields) {
        stages.add(new CloseHeadings(encoder, Weights.STANDARD, params));
      }
      stages.add(new MeaningRequest(params));
    }
    if (phrases != Phrases.OFF) {
      stages.add(new PhraseExpansion(phrases == Phrases.MULTI ? 2 : 1, phraseLexicon, params));
    }
    stages.addAll(userStages);
    return stages;
  }

  private List<QueryStage> expansions() {
    List<QueryStage> stages = new ArrayList<>();
    if (feedback) {
      stages.add(new Feedback(scoringModel(), params));
    }
    switch (association) {
      case COOC -> stages.add(new Associations(Associations.Model.COOC, params));
      case COOCP -> stages.add(new Associations(Associations.Model.COOCP, params));
      case COOCT -> stages.add(new Associations(Associations.Model.COOCT, params));
      case AUTO, DIAG, DC -> {}
    }
    if (encoder != null) {
      stages.add(new Neighbours(encoder, params));
    }
    return stages;
  }

  Planner.Options planning() {
    return new Planner.Options(scoringModel(), association == Association.AUTO, fields, params);
  }

  /** Returns the stage that makes a second query, under the model that merges two rankings. */
  @Nullable QueryStage secondQuery() {
    return association == Association.DC ? new Associations(Associations.Model.COOC, params) : null;
  }

  private ScoringModel scoringModel() {
    return switch (ranker) {
      case BM25 -> ScoringModel.BM25;
      case LM -> ScoringModel.LOG_PER_ALTERNATIVE;
      case LOG_LIK -> ScoringModel.LOG_PER_CONCEPT;
      case VT_INFO -> ScoringModel.INVERSE_INFORMATION;
    };
  }
}
