package dev.clir.retrieval.internal.tuning;

/**
 * A tuned positive integer, with its standard value: a length, or how many of something to keep.
 */
public enum Limit {
  // Translation.

  /** The most Han characters that a query without kana may have, and be Japanese. */
  KANJI_ONLY_LENGTH(10),
  /** How many generic languages, the likeliest by their letters, look a query's keywords up. */
  GENERIC_CANDIDATES(5),
  /** A word in fewer records than this may be a foreign one, from a title that quotes it. */
  ESTABLISHED_WORD_RECORDS(5),
  /** The most tokens that are looked up as one headword. */
  EXPRESSION_TOKENS(5),
  /** How many lemmas of an expression's first and last token are tried. */
  EXPRESSION_LEMMAS(4),
  /** A shorter word is not split. */
  MIN_COMPOUND_LENGTH(6),
  /** A shorter stretch inside a katakana run spells some headword by chance. */
  MIN_KATAKANA_HEADWORD(3),
  /** A shorter word is not matched to cognates. */
  MIN_COGNATE_LENGTH(4),
  /** The most cognates of a word. */
  COGNATES(4),
  /** The most translations of a concept. */
  TRANSLATIONS(10),
  /** How many translations are shown for a word that has none in the collection. */
  ABSENT_TRANSLATIONS(3),

  /** The most content words of a short query, which is taken for keywords. */
  SHORT_QUERY(5),
  /** A shorter word is not corrected. */
  MIN_TYPO_LENGTH(5),
  /** The most words that one pronunciation is read as. */
  HOMOPHONES(4),
  /** How many translations of a word are looked for among the headings. */
  HEADING_SENSES(10),
  /** How many combinations of translations are kept for a span. */
  WORDINGS(24),
  /** How many of all the spans' combinations are looked up. */
  PROBED_WORDINGS(48),

  // Names.

  /** The longest span in Han characters that is matched by sound. */
  HAN_NAME_LENGTH(10),
  /** The same in katakana. */
  KATAKANA_NAME_LENGTH(24),
  /** How many spans of the shortest query are matched by sound. */
  NAME_TRIALS(8),
  /** One more span is matched for each so many characters. */
  CHARACTERS_PER_TRIAL(4),
  /** The most spans of any query. */
  MAX_NAME_TRIALS(64),
  /** The matcher's beam width. A match that only a wider beam finds is improbable. */
  NAME_BEAM(48),
  /** How many candidates of a span are weighed. */
  NAME_CANDIDATES(24),
  /** How many candidates of each of two spans are tried together as a phrase. */
  NEIGHBOUR_CANDIDATES(5),
  /** How many candidates a reading keeps. */
  NAME_ALTERNATIVES(10),
  /** How many alternatives of each of two concepts are tried together as a name phrase. */
  JOINED_ALTERNATIVES(3),

  // Expansion and ranking.

  /** How many translations of a word are expanded with noun phrases. */
  PHRASE_TRANSLATIONS(3),
  /** How many of a word's records are searched for noun phrases. */
  PHRASE_SAMPLE(300),
  /** How many of a word's noun phrases are considered. */
  PHRASE_CANDIDATES(300),
  /** How many of an author's works are varied. */
  VARIETY_DEPTH(100),
  /** How many hits the feedback words come from. */
  FEEDBACK_RECORDS(10),
  /** How many words feedback adds. */
  FEEDBACK_WORDS(10),
  /** The NII models scale a commoner word's counts up from this many of its records. */
  ASSOCIATION_SAMPLE(2_000),
  /** The most words that they add to a concept. */
  ASSOCIATES(100),
  /** A word in more records than this gets no co-occurring terms. */
  COOCCURRENCE_DOCUMENTS(500),
  /** A query with more concepts that would get them gets none: it has enough context without. */
  COOCCURRENCE_CONCEPTS(40),
  /** How many of a word's records are read for co-occurring terms. */
  COOCCURRENCE_SAMPLE(100),
  /** The most that a concept gets. */
  COOCCURRING_TERMS(20),
  /** How many of a suggested term's records are read for its usual tag. */
  TERM_SAMPLE(20),
  /** How many of its translations are weighed, and how many meanings of each. */
  TERM_TRANSLATIONS(5),
  /** How many hits the covering strategies consider. */
  SUGGESTION_DEPTH(200),
  /** How many of the best hits are compared with a query by their vectors. */
  CLOSENESS_DEPTH(30),
  /** How many of the closest headings are weighed for some keywords. */
  CLOSE_HEADINGS(16),
  /** A sentence of more words is not taken for a title by its meaning. */
  CLOSE_TITLE_WORDS(8),
  /** The name of an author of so many records is never read as part of a close heading. */
  PROLIFIC_AUTHOR_RECORDS(30),
  /** Keywords that are each in so many records get no neighbours. */
  ANSWERED_KEYWORD_RECORDS(50);

  final int standard;

  Limit(int standard) {
    this.standard = standard;
  }
}
