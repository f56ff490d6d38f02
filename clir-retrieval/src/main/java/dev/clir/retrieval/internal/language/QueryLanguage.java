package dev.clir.retrieval.internal.language;

import com.google.common.base.Suppliers;
import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.WordLists;
import dev.clir.dict.Dictionary;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.segment.CompoundSplitter;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The profile of a query language. The defaults suit an inflected language in Latin letters, and a
 * subclass overrides what differs. Thread-safe.
 */
public abstract class QueryLanguage {
  private final Language language;

  /** A recogniser opens its tables when it is made, which is too slow to do for each query. */
  private final Supplier<Recognizer> recognizer = Suppliers.memoize(this::newRecognizer);

  QueryLanguage(Language language) {
    this.language = language;
  }

  public static QueryLanguage of(Language language) {
    return switch (language) {
      case CHINESE -> Chinese.INSTANCE;
      case JAPANESE -> Japanese.INSTANCE;
      case SPANISH -> Spanish.INSTANCE;
      case GERMAN -> German.INSTANCE;
      case ENGLISH -> English.INSTANCE;
      default -> GenericLanguage.profile(language);
    };
  }

  /** Returns the languages that are translated with resources of their own, in their order. */
  public static List<QueryLanguage> foreign() {
    return Arrays.stream(Language.values())
        .filter(language -> !language.isGeneric())
        .map(QueryLanguage::of)
        .filter(QueryLanguage::isForeign)
        .toList();
  }

  public final Language language() {
    return language;
  }

  /** Returns false for the language of the captions. */
  public boolean isForeign() {
    return true;
  }

  /** Returns whether the language is written in Han characters, and so without spaces. */
  public boolean usesHan() {
    return false;
  }

  /** Returns whether it is written in Latin letters, so that any word may be English as typed. */
  public boolean usesLatin() {
    return language.script() == Character.UnicodeScript.LATIN;
  }

  // Detection.

  /** Returns whether a text has a script that no other language uses. */
  public boolean ownsScriptOf(String text) {
    return false;
  }

  /** Returns whether a query in Han characters alone could be in this language. */
  public boolean mayBeAllHan(String text, Parameters params) {
    return usesHan();
  }

  /** Returns the lower-case letters that set this language apart from others in its script. */
  public String distinctiveLetters() {
    return "";
  }

  /** Returns whether a lower-case letter may be in one of its own words. */
  public boolean hasLetter(int letter) {
    return letter < 0x80 || distinctiveLetters().indexOf(letter) >= 0;
  }

  /** Returns letter sequences that suggest this language in a word that no dictionary has. */
  public List<String> distinctiveSpellings() {
    return List.of();
  }

  /** Returns the log odds against a query's being in it, where they are 0 for a large language. */
  public double rarity() {
    return 0;
  }

  /** Returns whether a word in plain lower-case letters has the shape of a romanised one. */
  public boolean mayBeRomanized(String word) {
    return false;
  }

  /** Returns whether a text in Han characters has any that the language does not use. */
  public boolean lacksCharactersOf(String text) {
    return false;
  }

  // Reading a query.

  /** Returns the words' pronunciations, as far as the installed resources have them. */
  public Pronunciations pronunciations(ResourceStore store) throws IOException {
    return Pronunciations.NONE;
  }

  /** Returns a text as it is usually written, at the same length, if it was typed otherwise. */
  public Optional<String> usualScript(String text) {
    return Optional.empty();
  }

  /** Returns the pattern of "without X", whose first group is X. */
  public abstract Pattern exclusion();

  /** Returns the pattern for a language that puts one of these words before X, with a space. */
  static Pattern exclusionAfter(String words) {
    return Pattern.compile("(?iuU)\\b(?:" + words + ")\\s+([^,;]+)");
  }

  public Segmenter segmenter(Supplier<Dictionary> dictionary) {
    return Segmenters.forLanguage(language);
  }

  public final Recognizer recognizer() {
    return recognizer.get();
  }

  /** Names in other scripts are left to the lattice, which weighs them against the collection. */
  private Recognizer newRecognizer() {
    return usesLatin() ? Recognizers.rules(language) : Recognizers.dates(language);
  }

  /** Returns whether a query may come segmented and tagged, as {@code 克萊德/LOC 河/n}. */
  public boolean acceptsTaggedText() {
    return false;
  }

  /** Returns the factor by which the weight of each further lemma of a token decays. */
  public Parameter lemmaDecay() {
    return Parameter.LEMMA_DECAY;
  }

  /** Returns whether a run of tokens is worth looking up as one headword. */
  public boolean mayBeExpression(List<Token> run) {
    return run.stream().anyMatch(token -> !token.partOfSpeech().isFunctionWord());
  }

  /** Returns whether a headword counts where it is found regardless of the tokens' boundaries. */
  public boolean mayBeHiddenHeadword(String headword, boolean shortQuery, Parameters params) {
    return true;
  }

  /** Returns the splitter of compounds, in a language that writes them as one word. */
  public Optional<CompoundSplitter> compoundSplitter(Dictionary dictionary) {
    return Optional.empty();
  }

  /** Returns a word's reading, or a function word's in its place if the segmenter cannot tell. */
  public Reading asFunctionWord(Reading word, String text, Parameters params) {
    return word;
  }

  /** Returns a reading for each numeral or determiner together with its classifier. */
  public List<Reading> classifierPhrases(String text, Parameters params) {
    return List.of();
  }

  /** Returns whether segmentation is so uncertain that an unlikely word keeps some weight. */
  public boolean keepsOverlappingWords() {
    return false;
  }

  /** Returns the least similarity at which a word is matched to an English one by its spelling. */
  public Parameter minSpellingSimilarity() {
    return usesLatin() ? Parameter.MIN_COGNATE_SIMILARITY : Parameter.MIN_MISSPELLING_SIMILARITY;
  }

  /** Returns the spellings under which a word is compared with English ones. */
  public List<String> cognateSpellings(Token word) {
    return List.of(word.text());
  }

  /** Returns whether its dictionary is so large that a word which it lacks may be mistyped. */
  public boolean hasFullDictionary() {
    return true;
  }

  /** Returns how the language spells foreign words by sound, if it does. */
  public Optional<Transliteration> transliteration() {
    return Optional.empty();
  }

  /** Returns the form under which a translation table lists a token. */
  public String tableForm(Token token) {
    return usesHan() ? token.baseForms().get(0) : FoldedText.fold(token.text(), language);
  }

  // Writing a suggested term.

  public boolean capitalizesNouns() {
    return false;
  }

  /** Returns a word in the language's traditional script, if it has one. */
  public String toTraditional(String word) {
    return word;
  }

  // Data.

  /** Returns the rows that describe frames such as "fotos de". */
  public List<List<String>> framingRows() {
    return WordLists.rows(QueryLanguage.class, language.code() + "-framing.txt");
  }

  List<List<String>> phraseWordRows() {
    return WordLists.rows(QueryLanguage.class, language.code() + "-phrase-words.txt");
  }

  /** Returns the lines of the table of each English word's usual translations; none for English. */
  public List<String> usualWordLines() {
    return isForeign()
        ? WordLists.lines(QueryLanguage.class, language.code() + "-usual.tsv")
        : List.of();
  }

  static Lexicon headwords(Dictionary dictionary) {
    return Lexicon.of(dictionary::prefixes, dictionary::frequency);
  }
}
