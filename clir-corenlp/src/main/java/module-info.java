/** Stanford CoreNLP as an engine for segmentation and named entities. */
module dev.clir.corenlp {
  requires transitive dev.clir.ner;

  exports dev.clir.corenlp;

  provides dev.clir.ner.RecognizerProvider with
      dev.clir.corenlp.internal.CoreNlpRecognizerProvider;
  provides dev.clir.segment.SegmenterProvider with
      dev.clir.corenlp.internal.CoreNlpSegmenterProvider;
}
