/** Topics, runs, relevance judgements, measures and significance tests. */
module dev.clir.eval {
  requires transitive dev.clir.core;

  exports dev.clir.retrieval.eval;
}
