package dev.clir.dict.phrase;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.StringTable;
import dev.clir.dict.Dictionary;
import dev.clir.dict.internal.DictionaryProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A lexicon of noun phrases, indexed by their words. Immutable and thread-safe. */
public final class PhraseLexicon {
  private static final StoredFormat FORMAT =
      new StoredFormat("phrase-lexicon", 1, "make it again with 'clir dict phrases --output'");

  private static final Comparator<Phrase> COMMONEST_FIRST =
      Comparator.comparingInt((Phrase phrase) -> -phrase.foreign().orElse(phrase.english()).count())
          .thenComparing(Phrase::toString)
          .thenComparing(phrase -> phrase.english().words().toString());

  private final Language language;
  private final PhraseTable table;

  private PhraseLexicon(Language language, PhraseTable table) {
    this.language = language;
    this.table = table;
  }

  private static PhraseLexicon of(Language language, List<Phrase> phrases) {
    return new PhraseLexicon(
        language, PhraseTable.of(phrases.stream().sorted(COMMONEST_FIRST).toList()));
  }

  /**
   * Returns the phrases that occur at least {@code minCount} times in an English corpus.
   *
   * @throws IllegalArgumentException if the corpus is not English, or the count is not positive
   */
  public static PhraseLexicon of(PhraseCounter english, int minCount) {
    check(english, minCount);
    return of(
        Language.ENGLISH,
        english.phrases(minCount).stream().map(side -> new Phrase(side, null)).toList());
  }

  /**
   * Returns the pairs of phrases from two corpora on the same subjects whose words the dictionary
   * translates one to one, and which are about equally common. No phrase is in two pairs.
   *
   * @param minCount how often a phrase must occur in its corpus
   * @throws IllegalArgumentException unless just the second corpus is English, and the count is
   *     positive
   */
  public static PhraseLexicon align(
      PhraseCounter foreign, PhraseCounter english, Dictionary dictionary, int minCount) {
    check(english, minCount);
    if (DictionaryProfile.of(foreign.language()).isTarget()) {
      throw new IllegalArgumentException("the foreign corpus must not be English");
    }
    return of(foreign.language(), PhraseAligner.align(foreign, english, dictionary, minCount));
  }

  private static void check(PhraseCounter english, int minCount) {
    if (!DictionaryProfile.of(english.language()).isTarget()) {
      throw new IllegalArgumentException("expected English, not " + english.language().code());
    } else if (minCount < 1) {
      throw new IllegalArgumentException("minCount must be at least 1, not " + minCount);
    }
  }

  /**
   * Opens a lexicon that {@link #save} wrote. The file is memory-mapped.
   *
   * @throws dev.clir.core.InputException if it is missing, damaged or from a newer release
   */
  public static PhraseLexicon open(Path file) throws IOException {
    StoredFormat.Contents contents = FORMAT.open(file);
    try {
      return new PhraseLexicon(
          Language.fromCode(contents.header().getOrDefault("language", "")),
          new PhraseTable(new StringTable(contents.body())));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw FORMAT.damaged(file.toString()).causedBy(e);
    }
  }

  /** Writes the lexicon atomically. The same phrases give the same bytes. */
  public void save(Path file) throws IOException {
    FORMAT.write(
        file,
        Map.of("language", language.code(), "phrases", Integer.toString(phrases().size())),
        table::write);
  }

  /** Returns the language of the foreign phrases, or English if there are none. */
  public Language language() {
    return language;
  }

  /** Returns all the phrases, commonest first. */
  public List<Phrase> phrases() {
    return table.all();
  }

  /** Returns the phrases whose English holds a word, commonest first. Give its base form. */
  public List<Phrase> withEnglishWord(String baseForm) {
    return table.find(PhraseTable.englishKey(fold(baseForm, Language.ENGLISH)));
  }

  /** Returns the phrases whose foreign side holds a word, commonest first. Give its base form. */
  public List<Phrase> withForeignWord(String baseForm) {
    return table.find(PhraseTable.foreignKey(fold(baseForm, language)));
  }

  private static String fold(String word, Language language) {
    return FoldedText.fold(word, language).toLowerCase(Locale.ROOT);
  }
}
