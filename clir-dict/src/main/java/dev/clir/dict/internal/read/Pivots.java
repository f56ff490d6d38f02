package dev.clir.dict.internal.read;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.HeadwordKeys;
import dev.clir.dict.internal.read.ApertiumReader.Analysis;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes dictionaries by {@linkplain Pivot pivoting}. The free ones from German and Polish into
 * other languages are several times larger than those between these languages and English.
 */
public final class Pivots {
  private static final int MAX_WORDS = 4;
  private static final Pattern ARTICLE = Pattern.compile("^(?:el|la|los|las|un|una) ");
  private static final Pattern WORDS = Pattern.compile("[\\p{L}' -]+");

  /**
   * A phrase that starts or ends with one of these is an idiom or a fragment, not a term. They are
   * Spanish, and those that another language shares do the same work in it.
   */
  private static final Set<String> FUNCTION_WORDS =
      Set.of(
          "a", "al", "con", "de", "del", "en", "para", "por", "sin", "sobre", "que", "no", "se",
          "lo", "y", "o", "muy", "más", "como", "algo", "alguien");

  /** The tags of Apertium's content words and place names. Group 1 is the part of speech. */
  private static final Pattern CONTENT_TAGS =
      Pattern.compile("<(n|adj|vblex|np(?=><(?:loc|top)>))>");

  private Pivots() {}

  /**
   * Takes FreeDict's dictionary from German into a language, then optionally that of the opposite
   * direction, and lastly Ding.
   */
  public static DictionaryEntries throughGerman(Language language, List<TextSource> files)
      throws IOException {
    Pivot pivot = new Pivot();
    DictdReader.open(files.get(0))
        .forEach(
            (german, senses) ->
                forEach(senses, (foreign, w) -> addForeign(foreign, germanKey(german), w, pivot)));
    for (TextSource opposite : files.subList(1, files.size() - 1)) {
      DictdReader.open(opposite)
          .forEach(
              (foreign, senses) ->
                  forEach(senses, (german, w) -> addForeign(foreign, germanKey(german), w, pivot)));
    }
    DictionaryEntries ding = new DictionaryEntries(Language.GERMAN);
    DingReader.read(files.get(files.size() - 1).withLanguage(Language.GERMAN), ding);
    ding.byKey()
        .forEach(
            (german, entry) -> {
              for (int i = 0; i < entry.size(); i++) {
                pivot.addEnglish(german, entry.term(i).english(), entry.weight(i));
              }
            });
    return entries(pivot, language);
  }

  /**
   * Takes FreeDict's dictionaries from Polish into a language and into English. Both come from the
   * Polish Wiktionary and quote its definitions, so the pivot is one sense of a word.
   */
  public static DictionaryEntries throughPolish(Language language, List<TextSource> files)
      throws IOException {
    Pivot pivot = new Pivot();
    forEachSense(files.get(0), (sense, words) -> addForeignSense(sense, words, pivot));
    forEachSense(files.get(1), (sense, glosses) -> addEnglishSense(sense, glosses, pivot));
    return entries(pivot, language);
  }

  /**
   * Takes Apertium's Spanish-Catalan and Catalan-English lexicons, and uses those of the opposite
   * directions if they are beside them. The pivot is a lemma with its part of speech.
   */
  public static DictionaryEntries throughCatalan(List<TextSource> files) throws IOException {
    Pivot pivot = new Pivot();
    forEachPair(
        files.get(0),
        "cat-spa.autobil.bin",
        (foreign, catalan, weight) ->
            catalanKey(catalan).ifPresent(key -> addForeign(foreign.lemma(), key, weight, pivot)));
    forEachPair(
        files.get(1),
        "eng-cat.autobil.bin",
        (catalan, english, weight) ->
            catalanKey(catalan).ifPresent(key -> addEnglish(key, english.lemma(), weight, pivot)));
    return entries(pivot, Language.SPANISH);
  }

  private interface PairAction {
    void accept(Analysis from, Analysis to, double weight);
  }

  private static void forEachPair(TextSource lexicon, String opposite, PairAction action)
      throws IOException {
    LttoolboxTransducer.forEach(
        lexicon, (from, to) -> action.accept(Analysis.of(from), Analysis.of(to), 1));
    Optional<TextSource> reverse = ApertiumReader.beside(lexicon, opposite);
    if (reverse.isPresent()) {
      LttoolboxTransducer.forEach(
          reverse.get(),
          (to, from) ->
              action.accept(Analysis.of(from), Analysis.of(to), ApertiumReader.REVERSE_WEIGHT));
    }
  }

  private static Optional<String> catalanKey(Analysis word) {
    Matcher tag = CONTENT_TAGS.matcher(word.tags());
    return tag.lookingAt() ? Optional.of(word.lemma() + "\t" + tag.group(1)) : Optional.empty();
  }

  private static String germanKey(String word) {
    return HeadwordKeys.of(EnglishGlosses.withoutBrackets(word), Language.GERMAN);
  }

  private static void forEachSense(TextSource index, BiConsumer<String, List<String>> action)
      throws IOException {
    for (String text : DictdReader.open(index).articles()) {
      WikDictArticle article = WikDictArticle.parse(text);
      for (int i = 0; i < article.senses().size(); i++) {
        action.accept(
            article.headword() + "\t" + article.definitions().get(i), article.senses().get(i));
      }
    }
  }

  private static void addForeignSense(String sense, List<String> words, Pivot pivot) {
    forEach(List.of(words), (word, weight) -> addForeign(word, sense, weight, pivot));
  }

  private static void addEnglishSense(String sense, List<String> glosses, Pivot pivot) {
    forEach(List.of(glosses), (gloss, weight) -> addEnglish(sense, gloss, weight, pivot));
  }

  /** Reports each translation with a weight that falls with its sense's number and its place. */
  private static void forEach(List<List<String>> senses, BiConsumer<String, Double> action) {
    for (int sense = 0; sense < senses.size(); sense++) {
      List<String> words = senses.get(sense);
      for (int i = 0; i < words.size(); i++) {
        action.accept(words.get(i), 1 / ((sense + 1) * Math.sqrt(i + 1)));
      }
    }
  }

  private static void addForeign(String text, String key, double weight, Pivot pivot) {
    String word = ARTICLE.matcher(EnglishGlosses.withoutBrackets(text).strip()).replaceFirst("");
    String[] parts = word.toLowerCase(Locale.ROOT).split(" ", -1);
    if (WORDS.matcher(word).matches()
        && parts.length <= MAX_WORDS
        && !FUNCTION_WORDS.contains(parts[0])
        && !FUNCTION_WORDS.contains(parts[parts.length - 1])) {
      pivot.addWord(word, key, weight);
    }
  }

  private static void addEnglish(String key, String gloss, double weight, Pivot pivot) {
    for (String term : EnglishGlosses.terms(gloss)) {
      pivot.addEnglish(key, term, weight * EnglishGlosses.plausibility(term));
    }
  }

  private static DictionaryEntries entries(Pivot pivot, Language language) {
    DictionaryEntries entries = new DictionaryEntries(language);
    pivot.addTo(entries);
    entries.finish();
    return entries;
  }
}
