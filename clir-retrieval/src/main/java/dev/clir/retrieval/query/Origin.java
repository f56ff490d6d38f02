package dev.clir.retrieval.query;

/** How an English alternative came to be in a query. */
public enum Origin {
  /** The word as it was typed: English, a number, or a name in Latin letters. */
  QUERY,
  DICTIONARY,
  /** A translation table learned from parallel text. */
  TABLE,
  /** A machine translation of the whole query. */
  MT,
  /** A name or loanword in the collection that sounds like the query's. */
  TRANSLITERATION,
  /** A word in the collection that is spelled like the query's. */
  COGNATE,
  /** A noun phrase that holds the query's words. */
  PHRASE,
  /** A synonym of another alternative, or a word that occurs with it. */
  ASSOCIATION,
  /** A word from the best hits of a first search. */
  FEEDBACK,
  /** The user's glossary or choice. */
  USER,
  /** A whole title, tag, place or author of the collection, which the query's words make up. */
  HEADING,
  /** A title, sentence, tag or place of the collection that an encoder finds close in meaning. */
  MEANING
}
