package dev.clir.retrieval.pipeline;

import java.util.List;
import java.util.stream.Stream;

/** The stages of a searcher, in the order in which they run. Immutable. */
public final class Pipeline {
  private static final Pipeline EMPTY = new Pipeline(List.of(), List.of(), List.of(), List.of());

  private final List<ReadingSource> readingSources;
  private final List<QueryStage> queryStages;
  private final List<QueryStage> expansions;
  private final List<Rescorer> rescorers;

  private Pipeline(
      List<? extends ReadingSource> readingSources,
      List<? extends QueryStage> queryStages,
      List<? extends QueryStage> expansions,
      List<? extends Rescorer> rescorers) {
    this.readingSources = List.copyOf(readingSources);
    this.queryStages = List.copyOf(queryStages);
    this.expansions = List.copyOf(expansions);
    this.rescorers = List.copyOf(rescorers);
  }

  /** Returns the pipeline without stages. */
  public static Pipeline empty() {
    return EMPTY;
  }

  /** Returns the stages that fill the lattice. */
  public List<ReadingSource> readingSources() {
    return readingSources;
  }

  /** Returns the stages that finish a translation. The user may then correct their result. */
  public List<QueryStage> queryStages() {
    return queryStages;
  }

  /** Returns the stages that rewrite any query just before it is ranked, even one built by hand. */
  public List<QueryStage> expansions() {
    return expansions;
  }

  /** Returns the stages that reorder the best hits. */
  public List<Rescorer> rescorers() {
    return rescorers;
  }

  /** Returns this pipeline with other reading sources. */
  public Pipeline withReadingSources(List<? extends ReadingSource> readingSources) {
    return new Pipeline(readingSources, queryStages, expansions, rescorers);
  }

  /** Returns this pipeline with other query stages. */
  public Pipeline withQueryStages(List<? extends QueryStage> queryStages) {
    return new Pipeline(readingSources, queryStages, expansions, rescorers);
  }

  /** Returns this pipeline with other expansions. */
  public Pipeline withExpansions(List<? extends QueryStage> expansions) {
    return new Pipeline(readingSources, queryStages, expansions, rescorers);
  }

  /** Returns this pipeline with other rescorers. */
  public Pipeline withRescorers(List<? extends Rescorer> rescorers) {
    return new Pipeline(readingSources, queryStages, expansions, rescorers);
  }

  /**
   * Returns this pipeline without the stages of a {@linkplain Stage#name name}.
   *
   * @throws IllegalArgumentException listing the stages, if none has that name
   */
  public Pipeline without(String name) {
    if (names().noneMatch(name::equals)) {
      throw new IllegalArgumentException("no stage is named '" + name + "' in " + this);
    }
    return new Pipeline(
        without(name, readingSources),
        without(name, queryStages),
        without(name, expansions),
        without(name, rescorers));
  }

  private static <T extends Stage> List<T> without(String name, List<T> stages) {
    return stages.stream().filter(stage -> !stage.name().equals(name)).toList();
  }

  private Stream<String> names() {
    return Stream.of(readingSources, queryStages, expansions, rescorers)
        .flatMap(List::stream)
        .map(Stage::name);
  }

  /** Returns the stages' names, in order. */
  @Override
  public String toString() {
    return names().toList().toString();
  }
}
