/** Finds the English name behind a Chinese or katakana spelling. */
@SuppressWarnings("requires-automatic")
module dev.clir.translit {
  requires transitive dev.clir.core;
  requires freetts;

  exports dev.clir.translit;

  // clir-core maps the data files in these packages.
  opens dev.clir.translit to
      dev.clir.core;
  opens dev.clir.translit.internal.phoneme to
      dev.clir.core;
  opens dev.clir.translit.internal.script to
      dev.clir.core;
}
