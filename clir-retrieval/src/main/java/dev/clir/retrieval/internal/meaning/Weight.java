package dev.clir.retrieval.internal.meaning;

/**
 * The weights of the two log-linear models of search by meaning, each named for its feature. Their
 * values are in {@code weights.tsv}, which {@code MeaningTrainer} writes.
 */
enum Weight {
  // Which record a query describes: see RecordFeatures.

  /** The record's score by words, as a share of the best. */
  WORDS,
  /** The cosine between the query and the mean of the record's values. */
  RECORD,
  /** The cosine with the closest of those values. */
  CLOSEST_VALUE,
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

  // Which heading some keywords mean: see HeadingChoice.

  /** The cosine between the keywords and the heading. */
  TYPED_COSINE,
  /** The mean cosine of the keywords' tokens with their closest in the heading. */
  TYPED_TOKENS,
  /** The cosine times the keywords' likeness to gibberish. */
  TYPED_NONSENSE,
  /** The cosine between the English reading and the heading, as far as it covers the keywords. */
  READING_COSINE,
  /** The same for its tokens. */
  READING_TOKEN_MATCH,
  /** The heading's likeness to gibberish. */
  HEADING_NONSENSE,
  /** The log of the number of records that have it. */
  RECORDS,
  /** Whether it is a tag. */
  TAG,
  /** The share of the keywords of which it has a translation. */
  COVERED,
  /** The share of its words that translate a keyword. */
  EXPLAINED,
  /** The product of those two shares. */
  LITERAL,
  /** The difference between the log numbers of its words and of the keywords. */
  LENGTH_GAP,

  // That they mean none, and are best searched as the dictionaries read them.

  /** Always 1. */
  NONE,
  /** The keywords' likeness to gibberish. */
  NONE_NONSENSE,
  /** The share of the keywords that has a translation in the collection. */
  NONE_TRANSLATED,
  /** The share that is read as a name. */
  NONE_NAME,
  /** The weight of one concept that spans all the keywords, and is a heading already. */
  NONE_HEADING,
  /** Whether the query is English. */
  NONE_ENGLISH;

  /** Returns an array with room for a number for each weight, at its {@link #index}. */
  static double[] newArray() {
    return new double[values().length];
  }

  @SuppressWarnings("EnumOrdinal") // The arrays are never stored.
  int index() {
    return ordinal();
  }
}
