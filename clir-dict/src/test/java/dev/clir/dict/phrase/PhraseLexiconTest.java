package dev.clir.dict.phrase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhraseLexiconTest {
  private static final Path FIXTURE = Path.of("src/test/resources/phrase-lexicon-1.bin");
  private static final String GLOSSARY =
      "copa\tglass\ncopa\tcup\nvino\twine\ntinto\tred\ncasa\thouse\nblanca\twhite\n";

  @TempDir Path folder;

  private static void tokenize(String text, PhraseTokenizer.Sink sink) {
    for (Matcher token = Pattern.compile("\\p{L}+|\\S").matcher(text); token.find(); ) {
      String word = token.group().toLowerCase(Locale.ROOT);
      if (Set.of("of", "the", "in", "de", "la").contains(word)) {
        sink.link();
      } else if (Character.isLetter(word.charAt(0))) {
        sink.content(token.start(), token.end(), List.of(word.replaceFirst("(?<=[^s])s$", "")));
      } else {
        sink.boundary();
      }
    }
  }

  private static PhraseCounter corpus(Language language, String text) {
    return PhraseCounter.of(language, PhraseLexiconTest::tokenize).add(text);
  }

  private static PhraseLexicon english(String text, int minCount) {
    return PhraseLexicon.of(corpus(Language.ENGLISH, text), minCount);
  }

  private static PhraseLexicon align(String spanish, String english) throws IOException {
    return PhraseLexicon.align(
        corpus(Language.SPANISH, spanish),
        corpus(Language.ENGLISH, english),
        Dictionaries.read(TextSource.of("es.tsv", GLOSSARY), Language.SPANISH),
        1);
  }

  private static List<String> texts(List<Phrase> phrases) {
    return phrases.stream().map(Phrase::toString).toList();
  }

  @Test
  void aPhraseIsTwoOrThreeContentWordsWithAtMostTwoLinksBetween() {
    assertThat(texts(english("the old stone bridge of the town. dog in the of park", 1).phrases()))
        .containsExactlyInAnyOrder(
            "old stone",
            "stone bridge",
            "bridge of the town",
            "old stone bridge",
            "stone bridge of the town");
  }

  @Test
  void inflectionsAreCountedTogetherUnderTheCommonestSpelling() {
    PhraseLexicon lexicon = english("Red doors. red door. red doors. red car. red car. red hat", 2);
    assertThat(lexicon.withEnglishWord("RED"))
        .extracting(Phrase::english)
        .containsExactly(
            new Phrase.Side("red doors", List.of("red", "door"), 3),
            new Phrase.Side("red car", List.of("red", "car"), 2));
    assertThat(lexicon.withEnglishWord("hat")).isEmpty();
    assertThat(lexicon.withForeignWord("red")).isEmpty();
  }

  @Test
  void aFullCounterForgetsTheRarest() {
    PhraseCounter counter = new PhraseCounter(Language.ENGLISH, PhraseLexiconTest::tokenize, 2);
    counter.add("red door. red door").add("red car").add("red hat");
    assertThat(texts(PhraseLexicon.of(counter, 1).phrases())).containsExactly("red door");
  }

  @Test
  void wordsMustCorrespondOneToOneInAnyOrder() throws IOException {
    PhraseLexicon lexicon =
        align(
            "copa de vino tinto. casa blanca. casa de Tom",
            "glass of red wine. white wine. Tom house");
    assertThat(texts(lexicon.phrases()))
        .containsExactlyInAnyOrder(
            "copa de vino tinto = glass of red wine",
            "vino tinto = red wine",
            "casa de Tom = Tom house");
    assertThat(lexicon.withForeignWord("vino")).hasSize(2);
  }

  @Test
  void theTranslationIsTheOneThatIsAboutAsCommon() throws IOException {
    String spanish = "copa de vino. ".repeat(6);
    assertThat(texts(align(spanish, "cup of wine. " + "glass of wine. ".repeat(5)).phrases()))
        .containsExactly("copa de vino = glass of wine");
    assertThat(align(spanish, "cup of wine. " + "red door. ".repeat(9)).phrases()).isEmpty();
  }

  @Test
  void aSavedLexiconIsTheSame() throws IOException {
    PhraseLexicon lexicon = align("vino tinto. casa blanca", "red wine. white house");
    lexicon.save(folder.resolve("es.phrases"));
    PhraseLexicon opened = PhraseLexicon.open(folder.resolve("es.phrases"));
    assertThat(opened.language()).isEqualTo(Language.SPANISH);
    assertThat(opened.phrases()).hasSize(2).isEqualTo(lexicon.phrases());
  }

  @Test
  void opensALexiconOfFormatOne() throws IOException {
    assertThat(texts(PhraseLexicon.open(FIXTURE).withForeignWord("vino")))
        .containsExactly("vino tinto = red wine");
  }

  @Test
  void refusesDamagedAndNewerLexicons() throws IOException {
    String bytes = Files.readString(FIXTURE, ISO_8859_1);
    assertRefused(bytes.replace("tinto", "tonto"), "the phrase-lexicon is damaged");
    assertRefused(bytes.replace("phrase-lexicon 1", "phrase-lexicon 2"), "from a newer release");
    assertRefused("red wine\t2\n", "not a clir phrase-lexicon");
  }

  private void assertRefused(String bytes, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.phrases"), bytes, ISO_8859_1);
    assertThatThrownBy(() -> PhraseLexicon.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesCorporaInTheWrongLanguage() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhraseLexicon.of(corpus(Language.SPANISH, ""), 1));
    assertThatIllegalArgumentException().isThrownBy(() -> english("", 0));
  }

  @Property(seed = "7", tries = 100)
  void everyPhraseIsInTheTextAndIsFoundByItsWords(@ForAll List<Character> letters) {
    StringBuilder text = new StringBuilder();
    letters.forEach(letter -> text.append(letter % 3 == 0 ? " " : letter));
    PhraseLexicon lexicon = english("old mill. " + text + " old mill", 1);
    assertThat(lexicon.phrases())
        .allMatch(phrase -> (text + " old mill").contains(phrase.english().text()));
    assertThat(texts(lexicon.withEnglishWord("mill"))).contains("old mill");
  }
}
