package dev.clir.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundSplitterTest {
  private static final List<String> WORDS =
      List.of(
          "geburtstag",
          "geburt",
          "tag",
          "kuchen",
          "wolle",
          "mütze",
          "sonne",
          "schirm",
          "buch",
          "regal",
          "schwimmen",
          "weste",
          "straße",
          "schild",
          "fuß",
          "ball",
          "feld",
          "ei",
          "becher",
          "mäd",
          "chen",
          "eis",
          "bär");
  private static final CompoundSplitter SPLITTER = CompoundSplitter.german(Lexicon.of(WORDS));

  @ParameterizedTest
  @CsvSource({
    "Geburtstagskuchen, geburtstag kuchen",
    "Wollmützen, wolle mütze",
    "Wollmuetze, wolle mütze",
    "Sonnenschirmen, sonne schirm",
    "Bücherregal, buch regal",
    "Schwimmweste, schwimmen weste",
    "Strassenschilder, straße schild",
    "Fussballfeld, fuß ball feld",
    "Eierbecher, ei becher",
    "Eis-Bären, eis bär"
  })
  void splitsIntoBaseForms(String word, String parts) {
    assertThat(String.join(" ", SPLITTER.split(word))).isEqualTo(parts);
  }

  @Test
  void leavesWhatIsNoCompoundOfItsWords() {
    for (String word : List.of("", "Kuchen", "Mädchen", "Apfelkuchen", "ball".repeat(21))) {
      assertThat(SPLITTER.split(word)).as(word).isEmpty();
    }
  }

  @Test
  void frequenciesSettleAmbiguity() {
    Lexicon dust = Lexicon.of(Map.of("staub", 1e6, "ecken", 1e6, "stau", 1, "becken", 1));
    Lexicon water = Lexicon.of(Map.of("staub", 1, "ecken", 1, "stau", 1e6, "becken", 1e6));
    assertThat(CompoundSplitter.german(dust).split("Staubecken")).containsExactly("staub", "ecken");
    assertThat(CompoundSplitter.german(water).split("Staubecken"))
        .containsExactly("stau", "becken");
  }

  @Property(seed = "4")
  void anyTextGivesListedWordsOrNone(@ForAll String text) {
    assertThat(SPLITTER.split(text + "ball")).isSubsetOf(WORDS);
  }
}
