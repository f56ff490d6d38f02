package dev.clir.retrieval.internal.tuning;

/**
 * A tuned real number, with its range. The values are in {@code parameters.tsv}. A cost is a
 * negative natural log of odds; see {@link dev.clir.retrieval.pipeline.Reading#cost}.
 */
public enum Parameter {
  // Language detection. Each word of the query adds a score to each language.

  /** The score of one of the language's function words, or of a date in its notation. */
  DETECT_FUNCTION_WORD(Range.POSITIVE),
  /** The score of a word that is in the language's dictionary. */
  DETECT_KNOWN_WORD(Range.POSITIVE),
  /** Added to that, times the probability mass of its translations that the collection has. */
  DETECT_COVERAGE(Range.POSITIVE),
  /** The score for English of a word that is in WordNet and in the collection. */
  DETECT_ENGLISH_WORD(Range.POSITIVE),
  /** The score for any language of a word that the collection has, as it may be a name. */
  DETECT_BORROWED_WORD(Range.POSITIVE),
  /** The score for English of a word that is in WordNet but not in the collection. */
  DETECT_ABSENT_ENGLISH_WORD(Range.POSITIVE),
  /** Added for a letter that is distinctive of the language, such as ñ. */
  DETECT_DISTINCTIVE_LETTER(Range.POSITIVE),
  /** Breaks the tie between languages for an out-of-vocabulary word. */
  DETECT_DISTINCTIVE_SPELLING(Range.POSITIVE),
  /** Taken off the length of a word in Han characters, as nearly any one is a word alone. */
  DETECT_FIRST_CHARACTER(Range.FRACTION),
  /** The penalty for a Han character that is no word of the language. */
  DETECT_UNKNOWN_CHARACTER(Range.POSITIVE),
  /** The log odds of a language in Latin letters for each unit of its score. */
  DETECT_LATIN_SCALE(Range.POSITIVE),
  /** The same in Han characters. */
  DETECT_HAN_SCALE(Range.POSITIVE),
  /** The log odds for a character that is typical of a language, or against one that it lacks. */
  DETECT_SCRIPT_ODDS(Range.POSITIVE),
  /** The log odds of Chinese against Japanese, for a query in Han characters alone. */
  CHINESE_ODDS(Range.POSITIVE),
  /** Added to the log odds of the language that the caller prefers. */
  PREFERRED_LANGUAGE_ODDS(Range.POSITIVE),
  /** The log odds against keywords' being in a generic language, before their words are seen. */
  GENERIC_KEYWORDS_COST(Range.ANY),
  /** The same for a sentence, which is judged by its letters alone. */
  GENERIC_SENTENCE_COST(Range.ANY),
  /**
   * The weight of the letter model's log odds, beside the languages' priors and the dictionaries'
   * scores.
   */
  DETECT_LETTERS_SCALE(Range.POSITIVE),
  /**
   * A sentence may be in a generic language if the likeliest other lacks this share of its words.
   */
  MIN_UNKNOWN_SHARE(Range.FRACTION),
  /** A text whose letters cost more than this each, on average, is gibberish in the language. */
  MAX_LETTER_COST(Range.POSITIVE),
  /** A query is not read in a language whose log odds are so much lower than the best. */
  MAX_LANGUAGE_COST(Range.POSITIVE),

  // Dictionary words. Costs are added to Reading.WORD_COST.

  /** The cost of a word without a translation. */
  UNKNOWN_WORD_COST(Range.ANY),
  /** The cost of taking a word of a foreign query for English. */
  UNTRANSLATED_COST(Range.ANY),
  /** In a short query, a name with so many records is spared half of that. */
  TYPED_NAME_RECORDS(Range.POSITIVE),
  /** Taken off an author's name that would otherwise be an inflected word: Miró, not "looked". */
  INFLECTED_NAME_BONUS(Range.ANY),
  /** The cost of reading several tokens as one headword. */
  EXPRESSION_COST(Range.ANY),
  /** The cost of a headword that the segmenter did not choose. */
  HIDDEN_HEADWORD_COST(Range.ANY),
  /** The cost of splitting a compound, which its parts share. */
  COMPOUND_COST(Range.ANY),
  /** The cost of a word none of whose translations is in the collection. */
  ABSENT_TRANSLATIONS_COST(Range.ANY),
  /** The cost of a word that only one dictionary has. */
  SINGLE_SOURCE_COST(Range.ANY),
  /** The cost of each unit of the log of a word's rarity. */
  RARITY_COST(Range.ANY),
  /** The frequency, per million words, at which rarity costs nothing. */
  TYPICAL_FREQUENCY(Range.POSITIVE),
  /** Taken off a numeral with its classifier: 两个人 is "two people", not "two individuals". */
  COUNT_BONUS(Range.ANY),
  /** Taken off a Chinese function word, whose other senses a dictionary lists as well. */
  FUNCTION_WORD_BONUS(Range.ANY),
  /** The factor by which the weight of each further lemma of a token decays. */
  LEMMA_DECAY(Range.FRACTION),
  /** The same in Japanese, whose later lemmas are kana readings that many words share. */
  KANA_LEMMA_DECAY(Range.FRACTION),
  /** Lemmas are looked up until their weight decays to this. */
  MIN_LEMMA_WEIGHT(Range.FRACTION),
  /** The weight of a user's translation table, where the standard dictionaries together have 1. */
  USER_TABLE_WEIGHT(Range.POSITIVE),
  /** The whole cost of a date: low enough to beat any other reading of its words. */
  DATE_COST(Range.ANY),

  /** The cost of each Chinese or Japanese word of a short query, against a name in its place. */
  KEYWORD_COST(Range.ANY),
  /** {@link #SINGLE_SOURCE_COST} in a short query, where a rare word is no surprise. */
  KEYWORD_SINGLE_SOURCE_COST(Range.ANY),

  // Cognates and misspellings.

  /** The cost of a word that is one edit away from what was typed. */
  TYPO_COST(Range.ANY),
  /** The cost of a word that was typed in pinyin or romaji. */
  ROMANIZED_COST(Range.ANY),
  /** The cost of a word that was typed with a wrong character, or a Chinese person's name. */
  HOMOPHONE_COST(Range.ANY),
  /** The cost of a katakana word that was typed in hiragana. */
  OTHER_SCRIPT_COST(Range.ANY),

  /** The cost of a perfect cognate. */
  COGNATE_COST(Range.ANY),
  /** The further cost of each unit of similarity that it lacks. */
  COGNATE_DISTANCE_COST(Range.ANY),
  /** The least similarity in a language that has cognates in English. */
  MIN_COGNATE_SIMILARITY(Range.FRACTION),
  /** The same for a word that has been romanised from Cyrillic or Greek. */
  MIN_ROMANIZED_SIMILARITY(Range.FRACTION),
  /**
   * The least similarity for a word that can only be misspelt English, or is in a generic language.
   */
  MIN_MISSPELLING_SIMILARITY(Range.FRACTION),
  /** A word with this probability mass in the collection is not matched to cognates. */
  SUFFICIENT_COVERAGE(Range.FRACTION),
  /** The edit cost of changing one vowel to another, where a consonant costs 1. */
  VOWEL_CHANGE_COST(Range.FRACTION),
  /** The edit cost of inserting or deleting a vowel or h, or of transposing two letters. */
  VOWEL_GAP_COST(Range.FRACTION),

  // Whether a span is a transliteration.

  /** The whole cost of a name in Han characters, before each character's own. */
  HAN_NAME_COST(Range.ANY),
  /** The cost of each character. */
  HAN_NAME_CHARACTER_COST(Range.ANY),
  /** The fraction of a character's log odds of being in a name that is taken off the cost. */
  NAME_CHARACTER_EVIDENCE(Range.POSITIVE),
  /** The same for negative log odds: higher, or a name would absorb the words around it. */
  COMMON_CHARACTER_EVIDENCE(Range.POSITIVE),
  /** Taken off a span beside a name dot. */
  NAME_DOT_BONUS(Range.ANY),
  /** The mean log odds per character at which a span is a name even without a match. */
  CLEARLY_FOREIGN_LOG_ODDS(Range.ANY),
  /** The log odds above which one character before a place word may be a name, as in 泰橋. */
  LONE_CHARACTER_LOG_ODDS(Range.ANY),
  /** The cost of a katakana span, beyond that of a word. */
  KATAKANA_NAME_COST(Range.ANY),
  /** The cost of each of its ends that lies inside a run of katakana. */
  KATAKANA_SPLIT_COST(Range.ANY),
  /** Taken off a name where the user or their recogniser has marked one. */
  MARKED_NAME_BONUS(Range.ANY),

  // The log odds of a dictionary word against an unknown name with the same characters.

  /** For being in the dictionary. */
  KNOWN_WORD_CREDIT(Range.ANY),
  /** Times the square root of the probability mass of its translations that the collection has. */
  COVERAGE_CREDIT(Range.ANY),
  /** Times the probability mass of its translations that are not names. */
  COMMON_WORD_CREDIT(Range.ANY),
  /** Taken off for each unit by which it costs more than a plain word. */
  COSTLY_WORD_DISCOUNT(Range.POSITIVE),
  /** In place of all those, for a word of the user's glossary. */
  GLOSSARY_CREDIT(Range.ANY),
  /** A word with less probability mass on common words than this is read as a name. */
  MIN_COMMON_WORD_MASS(Range.FRACTION),
  /** The cost of passing over a character that has no reading. */
  UNREAD_CHARACTER_COST(Range.ANY),

  // Which spans are matched by sound. A span's gap is how much it raises the best path's cost.

  /** A span with a greater gap, before it is matched, is not tried. */
  MAX_TRIAL_GAP(Range.ANY),
  /** Added to that if a place word follows, since a phrase may confirm the name. */
  PLACE_WORD_ALLOWANCE(Range.ANY),
  /** A span is not tried if its gap exceeds an overlapping span's by this much. */
  MAX_OVERLAP_GAP(Range.ANY),
  /** A span with a smaller gap competes with the dictionary even without a match. */
  LEADING_GAP(Range.ANY),
  /** A matched span with a greater gap would have no weight, and is dropped. */
  MAX_NAME_GAP(Range.ANY),

  // The candidates of a span. Their odds are against its being none of the collection's words.

  /** The fraction of a match's log odds that is taken off the span's cost. */
  MATCH_EVIDENCE(Range.POSITIVE),
  /** A span whose candidates have lower odds is also tried as two words. */
  CONFIDENT_ODDS(Range.POSITIVE),
  /** With lower odds, a span's candidates are noise and it is reported as untranslated. */
  MIN_NAME_ODDS(Range.POSITIVE),
  /** The factor on the odds of a word that occurs in an author or a place. */
  FIELD_NAME_FACTOR(Range.POSITIVE),
  /** An author's prior is {@code (1 + works / this)} raised to the next parameter. */
  FAMOUS_NAME_RECORDS(Range.POSITIVE),
  /** The exponent on that. */
  FAME_EXPONENT(Range.POSITIVE),
  /** The most that it can be. */
  MAX_FAME(Range.POSITIVE),
  /** The factor on a common English word, for a span in Han characters. */
  HAN_COMMON_WORD_FACTOR(Range.POSITIVE),
  /** The same for a span in katakana. */
  KATAKANA_COMMON_WORD_FACTOR(Range.POSITIVE),
  /** The prior of a lower-case word, where a name has 1. Chinese borrows few words by sound. */
  HAN_LOANWORD_PRIOR(Range.FRACTION),
  /** The same for katakana, which borrows any word. */
  KATAKANA_LOANWORD_PRIOR(Range.FRACTION),
  /** A candidate with a smaller share of the odds is not looked for in the fields. */
  MIN_PROBED_SHARE(Range.FRACTION),
  /** The factor on a candidate that the collection has beside its neighbour in the query. */
  ADJACENT_FACTOR(Range.POSITIVE),
  /** The factor on the odds of a name among the collection's places of one kind, such as lakes. */
  PLACE_NAME_FACTOR(Range.POSITIVE),
  /** A candidate that would have a smaller share of the odds even then is not looked up. */
  MIN_ADJACENT_SHARE(Range.FRACTION),
  /** The least odds of a neighbour's candidate, as a share of its best one's. */
  MIN_NEIGHBOUR_SHARE(Range.FRACTION),
  /** The factor on two halves of a span that the collection has as a phrase. */
  TWO_WORD_FACTOR(Range.POSITIVE),
  /** Halves with lower odds are not looked up. */
  MIN_TWO_WORD_ODDS(Range.POSITIVE),
  /** The most that a name's odds take off the cost of the place word beside it. */
  MAX_PLACE_WORD_BONUS(Range.ANY),
  /** The cost of a place word's local forms, such as "loch", where no name confirms them. */
  LOCAL_FORM_COST(Range.ANY),

  // Headings. Their odds are against an equally likely translation that is none.

  /** The odds of a tag that one record has. */
  SUBJECT_ODDS(Range.POSITIVE),
  /** The same for a title. */
  TITLE_ODDS(Range.POSITIVE),
  /** The factor on that if the title is only a part of the query. */
  PART_TITLE_FACTOR(Range.FRACTION),
  /** The odds of a place that one record has. */
  PLACE_ODDS(Range.POSITIVE),
  /** The same for an author. */
  AUTHOR_ODDS(Range.POSITIVE),
  /** The exponent on a heading's number of records. */
  HEADING_COUNT_EXPONENT(Range.POSITIVE),
  /** The exponent on the probability of a translation that is a heading, or part of one. */
  SENSE_EXPONENT(Range.POSITIVE),
  /** The same for a candidate that was found by its sound. */
  SOUND_SENSE_EXPONENT(Range.POSITIVE),
  /** The exponent on the number of dictionaries that give it. */
  AGREEMENT_EXPONENT(Range.POSITIVE),
  /** The cost of each content word where there are headings, which offsets their odds. */
  WORD_PENALTY(Range.ANY),
  /** The exponent on a heading's odds for a candidate that was found by its sound. */
  SOUND_HEADING_EXPONENT(Range.POSITIVE),
  /** The log odds of a heading that several words make up, which is seldom chance. */
  PHRASE_BONUS(Range.ANY),
  /** Taken off those if the words are also one headword, which the dictionary knows better. */
  KNOWN_PHRASE_COST(Range.ANY),
  /** The share of their weight that those words keep. */
  PHRASE_WORDS_WEIGHT(Range.FRACTION),
  /** What a word within an author or a place counts for, beside a whole one. */
  PARTIAL_NAME_SHARE(Range.FRACTION),
  /** The exponent on the share of a name's records that write it with a capital. */
  CAPITALIZED_EXPONENT(Range.POSITIVE),
  /** The factor on a synonym of a translation. */
  SYNONYM_FACTOR(Range.FRACTION),
  /** A less likely translation gets no synonyms. */
  MIN_SYNONYM_SEED(Range.FRACTION),
  /** A less likely translation is not looked for among the headings. */
  MIN_SENSE_PROBABILITY(Range.FRACTION),
  /** Nor is a reading that raises the best path's cost by more than this. */
  MAX_HEADING_GAP(Range.ANY),
  /** The same for a word alone, counting the word penalty. */
  MAX_SENSE_GAP(Range.ANY),

  // From the lattice to concepts.

  /** A reading with a smaller share of its span is ignored. */
  MIN_READING_SHARE(Range.FRACTION),
  /** A lighter concept would cost time and change nothing. */
  MIN_CONCEPT_WEIGHT(Range.FRACTION),
  /** The weight that a word passes to each word within it: 小狗 to 狗, Strandkorb to Strand. */
  PART_WEIGHT(Range.FRACTION),
  /** Added to that, times the probability mass of its translations that the collection lacks. */
  BACK_OFF_WEIGHT(Range.FRACTION),
  /** The least weight of a Chinese word that overlaps other content words. */
  OVERLAPPING_WORD_WEIGHT(Range.FRACTION),
  /** The weight of a preposition. */
  PREPOSITION_WEIGHT(Range.FRACTION),
  /** The same in a short query. */
  KEYWORD_PREPOSITION_WEIGHT(Range.FRACTION),
  /**
   * A concept's weight is multiplied by this, raised to the weight of the earlier concepts with the
   * same best translation.
   */
  REPEAT_WEIGHT(Range.FRACTION),
  /** The exponent on the probability mass of a word's translations that the collection has. */
  COVERAGE_EXPONENT(Range.POSITIVE),
  /** The exponent on the mass that is not stop words, so that "mit" does not come to mean "too". */
  CONTENT_EXPONENT(Range.POSITIVE),
  /** The share of a phrase's probability that its separate words get as well. */
  PHRASE_WORDS_SHARE(Range.FRACTION),
  /** The same in a short query, which means just what it says. */
  KEYWORD_PHRASE_WORDS_SHARE(Range.FRACTION),
  /** The exponent on a translation's probability. */
  PROBABILITY_EXPONENT(Range.POSITIVE),
  /** The exponent on its document frequency: a word that captions use is the likelier sense. */
  FREQUENCY_EXPONENT(Range.POSITIVE),
  /** A translation with less than this share of the best one's weight is dropped. */
  MIN_TRANSLATION_SHARE(Range.FRACTION),
  /** The factor on that, and on {@link #MIN_READING_SHARE}, for a name that is the whole query. */
  KEYWORD_NAME_PRUNING(Range.FRACTION),
  /**
   * How far the best translation's weight is raised towards 1, on a log scale, and the others with
   * it. A word with many right translations should not match more weakly.
   */
  BEST_TRANSLATION_LIFT(Range.FRACTION),
  /** The weight of two transliterated words as a phrase, beside their own. */
  NAME_PHRASE_WEIGHT(Range.POSITIVE),
  /** A lighter concept is not joined to its neighbour in a name phrase. */
  MIN_NAME_PART_WEIGHT(Range.FRACTION),

  // Query stages and expansions.

  /** A name is an author if its records as one, times this, outnumber its other uses. */
  AUTHOR_ROLE_FACTOR(Range.POSITIVE),
  /** The same for a place. */
  PLACE_ROLE_FACTOR(Range.POSITIVE),
  /** What a mention counts for among those other uses, beside a whole tag or title. */
  MENTION_SHARE(Range.FRACTION),
  /** The factor on a keyword beside a name. */
  BESIDE_NAME_WEIGHT(Range.FRACTION),
  /** A lighter name does not lower the words beside it. */
  MIN_FOCUS_WEIGHT(Range.FRACTION),
  /**
   * A translation with less of its concept's best weight is not excluded, or part of a quotation.
   */
  MIN_SURE_SHARE(Range.FRACTION),
  /** The factor on a frame that could be a subject, beside one that is no name or date. */
  DOUBTFUL_FRAME_WEIGHT(Range.FRACTION),
  /** A frame is dropped only if a concept this heavy remains. */
  MIN_SUBJECT_WEIGHT(Range.FRACTION),
  /** A less likely word or translation is not expanded with noun phrases. */
  MIN_PHRASE_SEED(Range.FRACTION),
  /** The weight of noun phrases that contain two query words. */
  MULTI_WORD_PHRASE_WEIGHT(Range.POSITIVE),
  /** The weight of those that contain one; their other words are a guess. */
  SINGLE_WORD_PHRASE_WEIGHT(Range.POSITIVE),
  /** The factor on a phrase for each of its words that is not in the query. */
  UNASKED_WORD_FACTOR(Range.FRACTION),
  /** The total weight of the feedback words, as a share of the query's own. */
  FEEDBACK_WEIGHT(Range.POSITIVE),

  // Ranking.

  /** BM25's term frequency saturation. */
  BM25_K1(Range.POSITIVE),
  /** BM25's length normalisation. */
  BM25_B(Range.FRACTION),
  /** The collection's share in a Jelinek-Mercer smoothed probability. */
  SMOOTHING_LAMBDA(Range.FRACTION),
  /** What a match in a concept's own field scores, as a multiple of the best match in the text. */
  FIELD_MATCH_WEIGHT(Range.POSITIVE),
  /** Times that, for an author's family name or a whole place. */
  WHOLE_NAME_WEIGHT(Range.POSITIVE),
  /** The share of an author's score that depends on how fully a record is described. */
  DETAIL_SHARE(Range.FRACTION),
  /** What a whole tag scores in a short query, as a multiple of the best match in the text. */
  SUBJECT_WEIGHT(Range.POSITIVE),
  /** The same for a title that is the whole query. */
  WHOLE_TITLE_WEIGHT(Range.POSITIVE),
  /** The factor on that for a subtitle or an alternative title. */
  SUBTITLE_FACTOR(Range.FRACTION),
  /** The factor on that for a common noun, which is asked for as a subject. */
  COMMON_TITLE_FACTOR(Range.FRACTION),
  /** A word is common if a smaller share of its records write it with a capital. */
  MIN_TITLE_CAPITALS(Range.FRACTION),
  /** {@link #WHOLE_TITLE_WEIGHT} for a title that is a part of the query. */
  PART_TITLE_WEIGHT(Range.POSITIVE),
  /** The same for a word of a title. */
  TITLE_WORD_WEIGHT(Range.POSITIVE),
  /** The same for a word that is spelt as the query's, and in lower case. */
  SPELLING_WEIGHT(Range.POSITIVE),
  /** The exponent on a translation's share of the best weight, in a field. */
  FIELD_SHARE_EXPONENT(Range.POSITIVE),
  /** A translation with less of its concept's best weight is not looked for in the fields. */
  MIN_FIELD_SHARE(Range.FRACTION),
  /** That best match under vt-info, which has no IDF and scores about {@code 1 / log length}. */
  VT_INFO_FIELD_MATCH(Range.POSITIVE),
  /** The share of a date's score that a record gets if it only overlaps the range. */
  DATE_OVERLAP_SHARE(Range.FRACTION),
  /** The least IDF of a date, so that a wide range still counts. */
  MIN_DATE_IDF(Range.POSITIVE),
  /** What a term that always occurs with a word counts for, beside the word itself. */
  COOCCURRENCE_WEIGHT(Range.POSITIVE),
  /** Added to a co-occurring term's document frequency, so that a few records prove little. */
  COOCCURRENCE_SMOOTHING(Range.POSITIVE),
  /** Taken off each count of shared records, since one may be chance. */
  COOCCURRENCE_DISCOUNT(Range.FRACTION),
  /** A co-occurring term with a lower weight is dropped. */
  MIN_COOCCURRENCE(Range.FRACTION),
  /** A lighter concept gets no co-occurring terms. */
  MIN_COOCCURRENCE_CONCEPT(Range.FRACTION),
  /** A lighter translation gets no co-occurring terms. */
  MIN_COOCCURRENCE_TRANSLATION(Range.FRACTION),

  // Suggested terms.

  /** A translation with this share of its concept's best weight counts as a word of the query. */
  MIN_ASKED_SHARE(Range.FRACTION),
  /** A less concrete word is not suggested. */
  MIN_CONCRETENESS(Range.FRACTION),
  /** The prior that a hit on the first page is the wanted one, where the next hit has 1. */
  SEEN_HIT_PRIOR(Range.FRACTION),
  /** How much likelier a record is to be wanted if it lacks a term that the user declined. */
  DECLINED_TERM_ODDS(Range.POSITIVE),
  /** The probability that ticking a term brings the best record with it onto the first page. */
  PROMOTION_PROBABILITY(Range.FRACTION),
  /** The weight of a perfect synonym of a ticked term. */
  TICKED_SYNONYM_WEIGHT(Range.FRACTION),

  // Translating a suggested term. A dictionary gives a word at most one vote.

  /** The votes of a word that always shares a sentence pair with the English. */
  COOCCURRENCE_VOTES(Range.POSITIVE),
  /** Co-occurrence votes are scaled by {@code min(1, this × dictionary votes)}. */
  CONFIRMATION_FACTOR(Range.POSITIVE),
  /** The Dice coefficient that a word needs where no dictionary has the English. */
  MIN_UNCONFIRMED_DICE(Range.FRACTION),
  /** The least factor on such a word's votes. */
  UNCONFIRMED_FACTOR(Range.FRACTION),
  /** The factor on a word that occurs in the sentence pairs at all. */
  EVERYDAY_WORD_FACTOR(Range.POSITIVE),
  /** The factor on an infinitive, for an English form in -ing. */
  INFINITIVE_FACTOR(Range.POSITIVE),
  /** The factor on the entries of a plural itself, such as "glasses", beside its lemma's. */
  PLURAL_ENTRY_FACTOR(Range.POSITIVE),
  /** The same for any other inflected form. */
  INFLECTED_ENTRY_FACTOR(Range.POSITIVE),
  /** The factor on a translation of several words. */
  MULTI_WORD_FACTOR(Range.FRACTION),
  /** The factor that prefers Brücke to the Brucke and Bruecke that a dictionary also lists. */
  ACCENT_FACTOR(Range.POSITIVE),
  /** The factor for each letter, which prefers a word to its inflections and compounds. */
  LENGTH_DECAY(Range.FRACTION),
  /** A term is a name if this share of its records write it with a capital. */
  MIN_NAME_CAPITALS(Range.FRACTION),
  /**
   * Times the fit of a word's other meanings to the term's records, plus 1, multiplies its votes.
   */
  SENSE_FIT_FACTOR(Range.POSITIVE),
  /** A word with fewer votes is not shown. */
  MIN_VOTES(Range.POSITIVE),

  // Search by meaning. The weights of its two models are in meaning/weights.tsv.

  /** Unknown words are nonsense if a letter costs more than this in every language. */
  NONSENSE_LETTER_COST(Range.POSITIVE),
  /** A query is no nonsense if this share of it is known words. */
  MIN_KNOWN_SHARE(Range.FRACTION),
  /** An untranslated query with a higher cosine with gibberish gets no neighbours. */
  MAX_NONSENSE(Range.FRACTION),
  /** The least cosine between a query and a value that it finds. */
  MIN_NEIGHBOUR_COSINE(Range.FRACTION),
  /** Times an untranslated query's cosine with gibberish, this is added to that. */
  NONSENSE_COSINE_FACTOR(Range.POSITIVE),
  /** Times the same, this is how much closer a value must be to the query than to gibberish. */
  NONSENSE_MARGIN_FACTOR(Range.POSITIVE),
  /** The weight of meaning for a catalogue's keywords, beside that for a sentence. */
  KEYWORD_TRUST(Range.FRACTION),
  /** For each word of a query, the first-pass score of the records that have its closest values. */
  NEIGHBOUR_SCORE(Range.POSITIVE),
  /** The share of that score that the closest value gives alone. */
  CLOSEST_VALUE_SHARE(Range.FRACTION),
  /** The log of a value's share falls by this times its cosine's distance from the best. */
  NEIGHBOUR_DECAY(Range.POSITIVE),
  /** The same for its vote among the senses of a word. */
  SENSE_NEIGHBOUR_DECAY(Range.POSITIVE),
  /** Added to a sense's share of the closest values, and to its share of all values. */
  SENSE_SMOOTHING(Range.POSITIVE),
  /** The share of a record's values that have one of its words. */
  VALUES_PER_RECORD_SHARE(Range.FRACTION),
  /** The power of the ratio between those two shares that multiplies a sense's weight. */
  SENSE_LIFT_EXPONENT(Range.POSITIVE),
  /** The power of its senses' mean lift that multiplies a word's weight. */
  WORD_LIFT_EXPONENT(Range.POSITIVE),
  /**
   * The least odds of a close heading against none, for it to replace the dictionaries' reading.
   */
  MIN_HEADING_ODDS(Range.POSITIVE),
  /** The same in a generic language, whose dictionary is small. */
  MIN_GENERIC_HEADING_ODDS(Range.POSITIVE),
  /** Multiplies the odds of a title that only one record has. */
  ONE_WORK_FACTOR(Range.POSITIVE),
  /** A close heading is kept if its odds are this share of the best. */
  MIN_HEADING_SHARE(Range.FRACTION),
  /** The share of its weight that the dictionaries' reading then keeps. */
  REPLACED_READING_WEIGHT(Range.FRACTION),
  /** Times a heading's cosine with gibberish, this is taken from its cosine for the shortlist. */
  SHORTLIST_NONSENSE_FACTOR(Range.POSITIVE);

  /** The values that make sense for a parameter. */
  public enum Range {
    ANY,
    POSITIVE,
    /** Above 0, and at most 1. */
    FRACTION;

    public boolean contains(double value) {
      return Double.isFinite(value)
          && (this == ANY || value > 0)
          && (this != FRACTION || value <= 1);
    }
  }

  private final Range range;

  Parameter(Range range) {
    this.range = range;
  }

  /** Returns the values that it may have. */
  public Range range() {
    return range;
  }
}
