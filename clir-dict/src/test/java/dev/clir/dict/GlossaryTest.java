package dev.clir.dict;

import static dev.clir.core.Language.CHINESE;
import static dev.clir.core.Language.SPANISH;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static dev.clir.dict.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.InputException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlossaryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "湖\tloch\t3\n湖\tlake\n",
        "# ours\r\n\r\n湖\tloch\t0.75\r\n湖\tlake\t.25\r\n<eps>\tthe\t1",
        "Chinese,English,weight\n\"湖\",\"loch\",3\n,,\n湖,lake,\n",
        "sep=;\nOur terms, 2020\nnote;weight;English;;Chinese\nScots;3;loch;;湖\n;;lake;;湖",
        "湖;loch;1,5\n湖;lake;0,5",
        "湖 loch\n湖 loch\n湖 lake\n湖 loch\n",
        " 湖\u00a0\t loch \t3\t\n湖\tlake\t1"
      })
  void mergesAHeadwordThatComesTwice(String text) throws IOException {
    Dictionary glossary = read(CHINESE, text);
    assertThat(english(glossary, "湖")).containsExactly("loch", "lake");
    assertThat(weight(glossary, "湖", "loch")).isCloseTo(0.75, within(1e-9));
    assertThat(glossary.contains("chinese")).isFalse();
  }

  @Test
  void mergesRepeatsInAVeryLongEntry() throws IOException {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      table.append("el\tw" + i % 200 + "\n");
    }
    assertThat(read(SPANISH, table.toString()).lookup("el")).hasSize(200);
  }

  @Test
  void readsMuseLists() throws IOException {
    assertThat(english(read(SPANISH, "perro dog\nperro dogs\n"), "perro"))
        .containsExactly("dog", "dogs");
  }

  @Test
  void aWordKeepsItsOwnSenseAheadOfAnAccentedTwins() throws IOException {
    Dictionary glossary = read(SPANISH, "papá\tdad\npapa\tpotato\n");
    assertThat(english(glossary, "papa")).containsExactly("potato", "dad");
    assertThat(english(glossary, "papá")).containsExactly("dad");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          湖,loch|船 = test:2: expected 2 or 3 columns, found 1
          湖,loch|船,boat,ship = test:2: the weight 'ship' is not a number
          湖,loch,-1 = test:1: the weight '-1' is not a number
          湖,loch,NaN = test:1: the weight 'NaN' is not a number
          湖,loch|,boat = test:2: a word is missing
          loch,湖|boat,船 = test: has no English where it is expected
          chinese,weight|湖,1 = test:2: the English is missing
          湖,"loch|more" = test:1: a quoted cell does not end
          |#| = test: has no entries
          """)
  void saysWhatIsWrong(String rows, String message) {
    assertThatThrownBy(() -> read(CHINESE, rows.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }
}
