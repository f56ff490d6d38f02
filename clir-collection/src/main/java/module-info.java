/** Reads catalogue exports and folders of pictures as records. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clir.collection {
  requires transitive dev.clir.core;
  requires transitive com.fasterxml.jackson.core;
  requires com.drew.metadata;
  requires com.google.common;
  requires dec; // Brotli
  requires org.dhatim.fastexcel.reader;
  requires xmpcore;

  exports dev.clir.retrieval.collection;
  exports dev.clir.retrieval.collection.support to
      dev.clir.cli,
      dev.clir.retrieval;
}
