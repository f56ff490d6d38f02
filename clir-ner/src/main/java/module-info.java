/** Names, dates and numbers in text. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clir.ner {
  requires transitive dev.clir.segment;
  requires com.ibm.icu;
  requires org.apache.lucene.analysis.kuromoji;
  requires org.apache.lucene.core;

  exports dev.clir.ner;
  exports dev.clir.ner.support to
      dev.clir.retrieval;

  // clir-core maps the data files in these packages.
  opens dev.clir.ner.internal.capitals to
      dev.clir.core;
  opens dev.clir.ner.internal.finder to
      dev.clir.core;
  opens dev.clir.ner.internal.foreign to
      dev.clir.core;
  opens dev.clir.ner.internal.rules to
      dev.clir.core;

  uses dev.clir.ner.RecognizerProvider;
}
