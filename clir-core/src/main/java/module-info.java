/** Reading users' files, safe writing, script folding and the resource store. */
@SuppressWarnings("module")
module dev.clir.core {
  requires transitive org.jspecify;

  exports dev.clir.core;
  exports dev.clir.core.format to
      dev.clir.collection,
      dev.clir.dict,
      dev.clir.embed,
      dev.clir.eval,
      dev.clir.ibm1,
      dev.clir.ner,
      dev.clir.retrieval,
      dev.clir.segment,
      dev.clir.translit;
  exports dev.clir.core.support to
      dev.clir.cli,
      dev.clir.collection,
      dev.clir.corenlp,
      dev.clir.dict,
      dev.clir.embed,
      dev.clir.eval,
      dev.clir.ibm1,
      dev.clir.ner,
      dev.clir.opensearch,
      dev.clir.retrieval,
      dev.clir.segment,
      dev.clir.translit;
  exports dev.clir.core.support.http to
      dev.clir.dict,
      dev.clir.embed;
}
