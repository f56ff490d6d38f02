package dev.clir.retrieval.internal.tuning;

import dev.clir.retrieval.backend.Scoring;

/**
 * A tuned real number, with its range and its standard value. A cost is a negative natural log of
 * odds; see {@link dev.clir.retrieval.pipeline.Reading#cost}.
 */
public enum Parameter {
  // Language detection. Each word of the query adds a score to each language.

  /** The score of one of the language's function words, or of a date in its notation. */
  DETECT_FUNCTION_WORD(Range.POSITIVE, 1),
  /** The score of a word that is in the language's dictionary. */
  DETECT_KNOWN_WORD(Range.POSITIVE, 0.5),
  /** Added to that, times the probability mass of its translations that the collection has. */
  DETECT_COVERAGE(Range.POSITIVE, 0.45),
  /** The score for English of a word that the collection has as typed. */
  DETECT_ENGLISH_WORD(Range.POSITIVE, 0.96),
  /** The fraction of that which other languages get, as any query may contain a name. */
  DETECT_BORROWED_WORD(Range.FRACTION, 0.8),
  /** The score for English of a word that is in WordNet but not in the collection. */
  DETECT_ABSENT_ENGLISH_WORD(Range.POSITIVE, 0.55),
  /** Added for a letter that is distinctive of the language, such as ñ. */
  DETECT_DISTINCTIVE_LETTER(Range.POSITIVE, 0.5),
  /** Breaks the tie between languages for an out-of-vocabulary word. */
  DETECT_DISTINCTIVE_SPELLING(Range.POSITIVE, 0.1),
  /** Taken off the length of a word in Han characters, as nearly any one is a word alone. */
  DETECT_FIRST_CHARACTER(Range.FRACTION, 0.5),
  /** The penalty for a Han character that is no word of the language. */
  DETECT_UNKNOWN_CHARACTER(Range.POSITIVE, 1),
  /** By how much, per character, Japanese must beat Chinese on a query in kanji alone. */
  DETECT_HAN_MARGIN(Range.FRACTION, 0.1),

  // Dictionary words. Costs are added to Reading.WORD_COST.

  /** The cost of a word without a translation. */
  UNKNOWN_WORD_COST(Range.ANY, 4),
  /** The cost of taking a word of a foreign query for English. */
  UNTRANSLATED_COST(Range.ANY, 3),
  /** The cost of reading several tokens as one headword. */
  EXPRESSION_COST(Range.ANY, 1.5),
  /** The cost of a headword that the segmenter did not choose. */
  HIDDEN_HEADWORD_COST(Range.ANY, 1.5),
  /** The cost of splitting a compound, which its parts share. */
  COMPOUND_COST(Range.ANY, 2.5),
  /** The cost of a word none of whose translations is in the collection. */
  ABSENT_TRANSLATIONS_COST(Range.ANY, 1),
  /** The cost of a word that only one dictionary has. */
  SINGLE_SOURCE_COST(Range.ANY, 3),
  /** The cost of each unit of the log of a word's rarity. */
  RARITY_COST(Range.ANY, 0.3),
  /** The frequency, per million words, at which rarity costs nothing. */
  TYPICAL_FREQUENCY(Range.POSITIVE, 30),
  /** Taken off a numeral with its classifier: 两个人 is "two people", not "two individuals". */
  COUNT_BONUS(Range.ANY, 3),
  /** Taken off a Chinese function word, whose other senses a dictionary lists as well. */
  FUNCTION_WORD_BONUS(Range.ANY, 1),
  /** The factor by which the weight of each further lemma of a token decays. */
  LEMMA_DECAY(Range.FRACTION, 0.5),
  /** The same in Japanese, whose later lemmas are kana readings that many words share. */
  KANA_LEMMA_DECAY(Range.FRACTION, 0.02),
  /** Lemmas are looked up until their weight decays to this. */
  MIN_LEMMA_WEIGHT(Range.FRACTION, 0.01),
  /** The weight of a user's translation table, where the standard dictionaries together have 1. */
  USER_TABLE_WEIGHT(Range.POSITIVE, 0.3),
  /** The whole cost of a date: low enough to beat any other reading of its words. */
  DATE_COST(Range.ANY, -20),

  // Cognates and misspellings.

  /** The cost of a perfect cognate. */
  COGNATE_COST(Range.ANY, 1.5),
  /** The further cost of each unit of similarity that it lacks. */
  COGNATE_DISTANCE_COST(Range.ANY, 12),
  /** The least similarity in a language that has cognates in English. */
  MIN_COGNATE_SIMILARITY(Range.FRACTION, 0.72),
  /** The least similarity for a word that can only be misspelt English. */
  MIN_MISSPELLING_SIMILARITY(Range.FRACTION, 0.85),
  /** A word with this probability mass in the collection is not matched to cognates. */
  SUFFICIENT_COVERAGE(Range.FRACTION, 0.4),
  /** The edit cost of changing one vowel to another, where a consonant costs 1. */
  VOWEL_CHANGE_COST(Range.FRACTION, 0.6),
  /** The edit cost of inserting or deleting a vowel or h, or of transposing two letters. */
  VOWEL_GAP_COST(Range.FRACTION, 0.7),

  // Whether a span is a transliteration.

  /** The whole cost of a name in Han characters, before each character's own. */
  HAN_NAME_COST(Range.ANY, 6),
  /** The cost of each character. */
  HAN_NAME_CHARACTER_COST(Range.ANY, 1),
  /** The fraction of a character's log odds of being in a name that is taken off the cost. */
  NAME_CHARACTER_EVIDENCE(Range.POSITIVE, 0.8),
  /** The same for negative log odds: higher, or a name would absorb the words around it. */
  COMMON_CHARACTER_EVIDENCE(Range.POSITIVE, 1.3),
  /** Taken off a span beside a name dot. */
  NAME_DOT_BONUS(Range.ANY, 3),
  /** The mean log odds per character at which a span is a name even without a match. */
  CLEARLY_FOREIGN_LOG_ODDS(Range.ANY, 1),
  /** The log odds above which one character before a place word may be a name, as in 泰橋. */
  LONE_CHARACTER_LOG_ODDS(Range.ANY, 1),
  /** The cost of a katakana span, beyond that of a word. */
  KATAKANA_NAME_COST(Range.ANY, 3.5),
  /** The cost of each of its ends that lies inside a run of katakana. */
  KATAKANA_SPLIT_COST(Range.ANY, 3.5),
  /** Taken off a name where the user or their recogniser has marked one. */
  MARKED_NAME_BONUS(Range.ANY, 5),

  // The log odds of a dictionary word against an unknown name with the same characters.

  /** For being in the dictionary. */
  KNOWN_WORD_CREDIT(Range.ANY, 0.5),
  /** Times the square root of the probability mass of its translations that the collection has. */
  COVERAGE_CREDIT(Range.ANY, 3.5),
  /** Times the probability mass of its translations that are not names. */
  COMMON_WORD_CREDIT(Range.ANY, 2),
  /** Taken off for each unit by which it costs more than a plain word. */
  COSTLY_WORD_DISCOUNT(Range.POSITIVE, 0.3),
  /** In place of all those, for a word of the user's glossary. */
  GLOSSARY_CREDIT(Range.ANY, 20),
  /** A word with less probability mass on common words than this is read as a name. */
  MIN_COMMON_WORD_MASS(Range.FRACTION, 0.5),
  /** The cost of passing over a character that has no reading. */
  UNREAD_CHARACTER_COST(Range.ANY, 8),

  // Which spans are matched by sound. A span's gap is how much it raises the best path's cost.

  /** A span with a greater gap, before it is matched, is not tried. */
  MAX_TRIAL_GAP(Range.ANY, 4),
  /** Added to that if a place word follows, since a phrase may confirm the name. */
  PLACE_WORD_ALLOWANCE(Range.ANY, 2),
  /** A span is not tried if its gap exceeds an overlapping span's by this much. */
  MAX_OVERLAP_GAP(Range.ANY, 5),
  /** A span with a smaller gap competes with the dictionary even without a match. */
  LEADING_GAP(Range.ANY, 1),
  /** A matched span with a greater gap would have no weight, and is dropped. */
  MAX_NAME_GAP(Range.ANY, 3),

  // The candidates of a span. Their odds are against its being none of the collection's words.

  /** The fraction of a match's log odds that is taken off the span's cost. */
  MATCH_EVIDENCE(Range.POSITIVE, 0.8),
  /** A span whose candidates have lower odds is also tried as two words. */
  CONFIDENT_ODDS(Range.POSITIVE, 3),
  /** With lower odds, a span's candidates are noise and it is reported as untranslated. */
  MIN_NAME_ODDS(Range.POSITIVE, 0.02),
  /** The factor on the odds of a word that occurs in an author or a place. */
  FIELD_NAME_FACTOR(Range.POSITIVE, 2),
  /** The factor on a common English word, for a span in Han characters. */
  HAN_COMMON_WORD_FACTOR(Range.POSITIVE, 0.1),
  /** The same for a span in katakana. */
  KATAKANA_COMMON_WORD_FACTOR(Range.POSITIVE, 0.4),
  /** The prior of a lower-case word, where a name has 1. Chinese borrows few words by sound. */
  HAN_LOANWORD_PRIOR(Range.FRACTION, 0.03),
  /** The same for katakana, which borrows any word. */
  KATAKANA_LOANWORD_PRIOR(Range.FRACTION, 1),
  /** A candidate with a smaller share of the odds is not looked for in the fields. */
  MIN_PROBED_SHARE(Range.FRACTION, 0.002),
  /** The factor on a candidate that the collection has beside its neighbour in the query. */
  ADJACENT_FACTOR(Range.POSITIVE, 200),
  /** A candidate that would have a smaller share of the odds even then is not looked up. */
  MIN_ADJACENT_SHARE(Range.FRACTION, 0.1),
  /** The least odds of a neighbour's candidate, as a share of its best one's. */
  MIN_NEIGHBOUR_SHARE(Range.FRACTION, 0.05),
  /** The factor on two halves of a span that the collection has as a phrase. */
  TWO_WORD_FACTOR(Range.POSITIVE, 10),
  /** Halves with lower odds are not looked up. */
  MIN_TWO_WORD_ODDS(Range.POSITIVE, 0.1),
  /** The most that a name's odds take off the cost of the place word beside it. */
  MAX_PLACE_WORD_BONUS(Range.ANY, 1),
  /** The cost of a place word's local forms, such as "loch", where no name confirms them. */
  LOCAL_FORM_COST(Range.ANY, 1.5),

  // From the lattice to concepts.

  /** A reading with a smaller share of its span is ignored. */
  MIN_READING_SHARE(Range.FRACTION, 0.01),
  /** A lighter concept would cost time and change nothing. */
  MIN_CONCEPT_WEIGHT(Range.FRACTION, 0.05),
  /** The weight that a word passes to each word within it: 小狗 to 狗, Strandkorb to Strand. */
  PART_WEIGHT(Range.FRACTION, 0.08),
  /** Added to that, times the probability mass of its translations that the collection lacks. */
  BACK_OFF_WEIGHT(Range.FRACTION, 0.7),
  /** The least weight of a Chinese word that overlaps other content words. */
  OVERLAPPING_WORD_WEIGHT(Range.FRACTION, 0.2),
  /** The weight of a preposition. */
  PREPOSITION_WEIGHT(Range.FRACTION, 0.7),
  /**
   * A concept's weight is multiplied by this, raised to the weight of the earlier concepts with the
   * same best translation.
   */
  REPEAT_WEIGHT(Range.FRACTION, 0.3),
  /** The exponent on the probability mass of a word's translations that the collection has. */
  COVERAGE_EXPONENT(Range.POSITIVE, 0.5),
  /** The exponent on the mass that is not stop words, so that "mit" does not come to mean "too". */
  CONTENT_EXPONENT(Range.POSITIVE, 1),
  /** The share of a phrase's probability that its separate words get as well. */
  PHRASE_WORDS_SHARE(Range.FRACTION, 0.5),
  /** The exponent on a translation's probability. */
  PROBABILITY_EXPONENT(Range.POSITIVE, 0.8),
  /** The exponent on its document frequency: a word that captions use is the likelier sense. */
  FREQUENCY_EXPONENT(Range.POSITIVE, 0.1),
  /** A translation with less than this share of the best one's weight is dropped. */
  MIN_TRANSLATION_SHARE(Range.FRACTION, 0.02),
  /**
   * How far the best translation's weight is raised towards 1, on a log scale, and the others with
   * it. A word with many right translations should not match more weakly.
   */
  BEST_TRANSLATION_LIFT(Range.FRACTION, 0.4),
  /** The weight of two transliterated words as a phrase, beside their own. */
  NAME_PHRASE_WEIGHT(Range.POSITIVE, 0.5),
  /** A lighter concept is not joined to its neighbour in a name phrase. */
  MIN_NAME_PART_WEIGHT(Range.FRACTION, 0.3),

  // Query stages and expansions.

  /**
   * The share of a name's records that must have it as author or place, for it to get that role.
   */
  NAME_FIELD_SHARE(Range.FRACTION, 0.1),
  /** The same for a word in lower case: "green" is a colour before it is an artist. */
  WORD_FIELD_SHARE(Range.FRACTION, 0.7),
  /** The weight of a name of several words that the author or location field has. */
  FULL_NAME_WEIGHT(Range.POSITIVE, 0.5),
  /** Only concepts heavier than this are words of such a name. */
  MIN_FULL_NAME_PART(Range.FRACTION, 0.5),
  /** A frame is dropped only if a concept this heavy remains. */
  MIN_SUBJECT_WEIGHT(Range.FRACTION, 0.25),
  /** A less likely word or translation is not expanded with noun phrases. */
  MIN_PHRASE_SEED(Range.FRACTION, 0.15),
  /** The weight of noun phrases that contain two query words. */
  MULTI_WORD_PHRASE_WEIGHT(Range.POSITIVE, 0.08),
  /** The weight of those that contain one; their other words are a guess. */
  SINGLE_WORD_PHRASE_WEIGHT(Range.POSITIVE, 0.02),
  /** The factor on a phrase for each of its words that is not in the query. */
  UNASKED_WORD_FACTOR(Range.FRACTION, 0.1),
  /** The total weight of the feedback words, as a share of the query's own. */
  FEEDBACK_WEIGHT(Range.POSITIVE, 0.2),

  // Ranking.

  /** BM25's term frequency saturation. */
  BM25_K1(Range.POSITIVE, Scoring.Bm25.DEFAULT_K1),
  /** BM25's length normalisation. */
  BM25_B(Range.FRACTION, Scoring.Bm25.DEFAULT_B),
  /** The collection's share in a Jelinek-Mercer smoothed probability. */
  SMOOTHING_LAMBDA(Range.FRACTION, 0.5),
  /** What a match in a concept's own field scores, as a multiple of the best match in the text. */
  FIELD_MATCH_WEIGHT(Range.POSITIVE, 1),
  /** That best match under vt-info, which has no IDF and scores about {@code 1 / log length}. */
  VT_INFO_FIELD_MATCH(Range.POSITIVE, 0.5),
  /** The share of a date's score that a record gets if it only overlaps the range. */
  DATE_OVERLAP_SHARE(Range.FRACTION, 0.4),
  /** The least IDF of a date, so that a wide range still counts. */
  MIN_DATE_IDF(Range.POSITIVE, 2.5),
  /** What a term that always occurs with a word counts for, beside the word itself. */
  COOCCURRENCE_WEIGHT(Range.POSITIVE, 0.5),
  /** Added to a co-occurring term's document frequency, so that a few records prove little. */
  COOCCURRENCE_SMOOTHING(Range.POSITIVE, 3),
  /** Taken off each count of shared records, since one may be chance. */
  COOCCURRENCE_DISCOUNT(Range.FRACTION, 0.7),
  /** A co-occurring term with a lower weight is dropped. */
  MIN_COOCCURRENCE(Range.FRACTION, 0.03),
  /** A lighter concept gets no co-occurring terms. */
  MIN_COOCCURRENCE_CONCEPT(Range.FRACTION, 0.3),
  /** A lighter translation gets no co-occurring terms. */
  MIN_COOCCURRENCE_TRANSLATION(Range.FRACTION, 0.15),

  // Suggested terms.

  /** A translation with this share of its concept's best weight counts as a word of the query. */
  MIN_ASKED_SHARE(Range.FRACTION, 0.2),
  /** A less concrete word is not suggested. */
  MIN_CONCRETENESS(Range.FRACTION, 0.4),
  /** The prior that a hit on the first page is the wanted one, where the next hit has 1. */
  SEEN_HIT_PRIOR(Range.FRACTION, 0.02),
  /** How much likelier a record is to be wanted if it lacks a term that the user declined. */
  DECLINED_TERM_ODDS(Range.POSITIVE, 5),
  /** The probability that ticking a term brings the best record with it onto the first page. */
  PROMOTION_PROBABILITY(Range.FRACTION, 0.9),
  /** The weight of a perfect synonym of a ticked term. */
  TICKED_SYNONYM_WEIGHT(Range.FRACTION, 0.7),

  // Translating a suggested term. A dictionary gives a word at most one vote.

  /** The votes of a word that always shares a sentence pair with the English. */
  COOCCURRENCE_VOTES(Range.POSITIVE, 8),
  /** Co-occurrence votes are scaled by {@code min(1, this × dictionary votes)}. */
  CONFIRMATION_FACTOR(Range.POSITIVE, 5),
  /** The Dice coefficient that a word needs where no dictionary has the English. */
  MIN_UNCONFIRMED_DICE(Range.FRACTION, 0.4),
  /** The least factor on such a word's votes. */
  UNCONFIRMED_FACTOR(Range.FRACTION, 0.5),
  /** The factor on a word that occurs in the sentence pairs at all. */
  EVERYDAY_WORD_FACTOR(Range.POSITIVE, 2),
  /** The factor on an infinitive, for an English form in -ing. */
  INFINITIVE_FACTOR(Range.POSITIVE, 4),
  /** The factor on the entries of a plural itself, such as "glasses", beside its lemma's. */
  PLURAL_ENTRY_FACTOR(Range.POSITIVE, 3),
  /** The same for any other inflected form. */
  INFLECTED_ENTRY_FACTOR(Range.POSITIVE, 0.5),
  /** The factor on a translation of several words. */
  MULTI_WORD_FACTOR(Range.FRACTION, 0.3),
  /** The factor that prefers Brücke to the Brucke and Bruecke that a dictionary also lists. */
  ACCENT_FACTOR(Range.POSITIVE, 1.1),
  /** The factor for each letter, which prefers a word to its inflections and compounds. */
  LENGTH_DECAY(Range.FRACTION, 0.95),
  /** A word with fewer votes is not shown. */
  MIN_VOTES(Range.POSITIVE, 0.12);

  /** The values that make sense for a parameter. */
  enum Range {
    ANY,
    POSITIVE,
    /** Above 0, and at most 1. */
    FRACTION;

    boolean contains(double value) {
      return Double.isFinite(value)
          && (this == ANY || value > 0)
          && (this != FRACTION || value <= 1);
    }
  }

  final Range range;
  final double standard;

  Parameter(Range range, double standard) {
    this.range = range;
    this.standard = standard;
  }
}
