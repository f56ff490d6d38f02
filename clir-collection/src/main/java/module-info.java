/** Reads catalogue exports and folders of pictures as records. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clir.collection {
  requires transitive dev.clir.core;
  requires transitive com.fasterxml.jackson.core;
  requires com.drew.metadata;
  requires com.google.common;
  requires dec; // Brotli
  requires java.xml;
  requires org.dhatim.fastexcel.reader;
  requires org.jsoup;
  requires xmpcore;

  exports dev.clir.retrieval.collection;
  exports dev.clir.retrieval.collection.support to
      dev.clir.cli,
      dev.clir.retrieval;
}
