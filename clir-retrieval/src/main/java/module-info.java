/** The index, the query pipeline, ranking and suggestions. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clir.retrieval {
  requires transitive dev.clir.collection;
  requires transitive dev.clir.dict;
  requires transitive dev.clir.eval;
  requires transitive dev.clir.ibm1;
  requires transitive dev.clir.ner;
  requires transitive dev.clir.translit;
  requires com.google.common;
  requires com.ibm.icu;
  requires jdk.unsupported; // Lucene unmaps files with it.
  requires org.apache.lucene.analysis.common;
  requires org.apache.lucene.core;

  exports dev.clir.retrieval;
  exports dev.clir.retrieval.backend;
  exports dev.clir.retrieval.pipeline;
  exports dev.clir.retrieval.query;
  exports dev.clir.retrieval.suggest;
  exports dev.clir.retrieval.json to
      dev.clir.cli,
      dev.clir.web;

  // clir-core maps the data files in these packages.
  opens dev.clir.retrieval.backend to
      dev.clir.core;
  opens dev.clir.retrieval.internal.language to
      dev.clir.core;
  opens dev.clir.retrieval.internal.meaning to
      dev.clir.core;
  opens dev.clir.retrieval.internal.tuning to
      dev.clir.core;
  opens dev.clir.retrieval.internal.wordnet to
      dev.clir.core;
}
