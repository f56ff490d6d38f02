/** Text to tokens with offsets, base forms and parts of speech. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clir.segment {
  requires transitive dev.clir.core;
  requires com.ibm.icu;
  requires org.apache.lucene.analysis.kuromoji;
  requires org.apache.lucene.core;
  requires org.apache.opennlp.tools;

  exports dev.clir.segment;
  exports dev.clir.segment.support.crf to
      dev.clir.ner;

  // clir-core maps the data files in these packages.
  opens dev.clir.segment to
      dev.clir.core;
  opens dev.clir.segment.internal.morphology to
      dev.clir.core;
  opens dev.clir.segment.internal.tagger to
      dev.clir.core;

  uses dev.clir.segment.SegmenterProvider;
}
