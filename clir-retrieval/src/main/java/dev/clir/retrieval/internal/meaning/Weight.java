package dev.clir.retrieval.internal.meaning;

/**
 * The weights of the two log-linear models of search by meaning, each named for its feature. Their
 * values are in {@code weights.tsv}, which {@code MeaningTrainer} writes.
 */
enum Weight {
  // Which record a query describes: see RecordFeatures.

  /** The record's score by words, as a share of the best. */
  WORDS,
  /** The same where the query is English, and its words are as sure as the encoder's. */
  ENGLISH_WORDS,
  /** The share of the query's words that the record has, rare or not. */
  MATCHED_WORDS,
  /** That share with each word weighted by its IDF. */
  RARE_WORDS,
  /** The same with a frequency that saturates later, and so credits a word's repeats. */
  REPEATED_WORDS,
  /** The cosine between the query and the mean of the record's values. */
  RECORD,
  /** The mean cosine of the query's tokens with their closest in the record. */
  TOKENS,
  /** What the English reading adds to {@link #RECORD}, as far as it covers the query. */
  READING_RECORD,
  /** What it adds to {@link #TOKENS}. */
  READING_TOKENS,
  /** What it adds to both, as far as the query is nonsense to the model. */
  READING_FOR_NONSENSE,
  /** The cosine between the record and the mean of the best hits: being close to everything. */
  HUB,
  /** The log of the number of the record's tokens, which each may match by chance. */
  LENGTH,

  // Which heading some keywords mean: see HeadingFeatures.

  /** The cosine between the keywords and the heading. */
  TYPED_COSINE,
  /** The mean cosine of the keywords' tokens with their closest in the heading. */
  TYPED_TOKENS,
  /** The mean cosine of the heading's tokens with their closest in the keywords. */
  HEADING_TOKENS,
  /** The cosine times the keywords' likeness to gibberish. */
  TYPED_NONSENSE,
  /** What the English reading adds to the cosine, as far as it covers the keywords. */
  READING_COSINE,
  /** What it adds to {@link #TYPED_TOKENS}. */
  READING_TOKEN_MATCH,
  /** The heading's likeness to gibberish. */
  HEADING_NONSENSE,
  /** The log of the number of records that have it. */
  RECORDS,
  /** That times the log of the number of keywords: several rather name one work than a subject. */
  RECORDS_FOR_PHRASE,
  /** Whether it is a tag. */
  TAG,
  /** Whether it is a title. */
  TITLE,
  /** The share of the keywords of which it has a translation. */
  COVERED,
  /** That times the log of the number of keywords. */
  COVERED_PHRASE,
  /** The share of its words that translate a keyword. */
  EXPLAINED,
  /** Whether it is a translation of all the keywords together. */
  SENSE,
  /** The weight of that translation. */
  SENSE_WEIGHT,
  /** The share of the keywords of which it has the likeliest translation. */
  COVERED_BY_BEST,
  /** The cosine times the log of the number of keywords. */
  COSINE_FOR_PHRASE,
  /**
   * The log of the ratio between the numbers of its words and of the keywords, whichever is more.
   */
  LENGTH_GAP,

  // That they mean none, and are best searched as the dictionaries read them.

  /** Always 1. */
  NONE,
  /** The keywords' likeness to gibberish. */
  NONE_NONSENSE,
  /** Their cosine with the last of their neighbours, which is high where everything is close. */
  NONE_CROWD,
  /** The cosine between them and their English reading, as far as it covers them. */
  NONE_READING,
  /** The same for their tokens. */
  NONE_READING_TOKENS,
  /** The log of their number. */
  NONE_WORDS,
  /** The share of them that has a translation in the collection. */
  NONE_TRANSLATED,
  /** The share that is matched by its spelling alone. */
  NONE_GUESSED,
  /** The share that is read as a name. */
  NONE_NAME,
  /** The weight of one translation of them all that is a heading already. */
  NONE_HEADING,
  /** Whether they are only a part of the query. */
  NONE_PART,
  /** Whether the language has only a small dictionary. */
  NONE_GENERIC,
  /** Whether the query is English, and the collection has its words. */
  NONE_ENGLISH;

  /** Returns an array with room for a number for each weight, at its {@link #index}. */
  static double[] newArray() {
    return new double[values().length];
  }

  void set(double[] features, double value) {
    features[index()] = value;
  }

  void set(double[] features, boolean holds) {
    set(features, holds ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal") // The arrays are never stored.
  int index() {
    return ordinal();
  }
}
