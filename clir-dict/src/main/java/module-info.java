/** Bilingual dictionaries and phrase lexicons. */
@SuppressWarnings("module")
module dev.clir.dict {
  requires transitive dev.clir.core;
  requires com.fasterxml.jackson.core;
  requires com.github.luben.zstd_jni;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports dev.clir.dict;
  exports dev.clir.dict.phrase;
  exports dev.clir.dict.support to
      dev.clir.retrieval;

  // clir-core maps the data files in these packages.
  opens dev.clir.dict.internal.read to
      dev.clir.core;
  opens dev.clir.dict.internal.compiled to
      dev.clir.core;
}
