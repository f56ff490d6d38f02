package dev.clir.dict;

import static dev.clir.core.Language.CHINESE;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergerTest {
  private static Dictionary source(String name, String text) throws IOException {
    return Dictionaries.read(TextSource.of(name, text), CHINESE);
  }

  @Test
  void takesTheWeightedMeanAndNamesEachSource() throws IOException {
    Dictionary merged =
        Dictionaries.merger()
            .add(source("a", "船,boat,0.5\n船,ship,0.5"), 3)
            .add(source("b", "船,Boat\n船长,captain"), 1)
            .build();
    assertThat(weight(merged, "船", "boat")).isCloseTo(0.625, within(1e-9));
    assertThat(merged.lookup("船").get(0).sources()).containsExactly("a", "b");
    assertThat(merged.lookup("船").get(1).sources()).containsExactly("a");
    assertThat(weight(merged, "船长", "captain")).isEqualTo(1);
    assertThat(Fixtures.ends(merged, "老船长", 1)).containsExactly(2, 3);
  }

  @Test
  void aSourceWithLittleEvidenceHasLessSay() throws IOException {
    Dictionary merged =
        Dictionaries.merger()
            .add(source("a", "船,boat,1"), 1)
            .add(source("b", "船,ship,0.2"), 1)
            .build();
    assertThat(weight(merged, "船", "ship")).isCloseTo(0.2 / 1.2, within(0.01));
  }

  @Test
  void everyOneOfTheUsersEntriesOutranksOurs() throws IOException {
    Dictionary merged =
        Dictionaries.merger()
            .add(Dictionaries.builtIn(CHINESE), 1)
            .prefer(source("ours", "湖,loch,99\n湖,lochan,1"))
            .build();
    assertThat(english(merged, "湖")).startsWith("loch", "lochan", "lake");
    assertThat(english(merged, "桥")).startsWith("bridge");
  }

  @ParameterizedTest
  @CsvSource({
    "zh, 紐西蘭, New Zealand",
    "zh, 奈洛比, Nairobi",
    "ja, リスボン, Lisbon",
    "es, Bucarest, Bucharest",
    "de, Warschau, Warsaw"
  })
  void placesAreBuiltIn(String language, String place, String expected) {
    assertThat(english(Dictionaries.builtIn(Language.fromCode(language)), place))
        .contains(expected);
  }

  @Test
  void englishHasAnEmptyDictionary() {
    assertThat(Dictionaries.builtIn(Language.ENGLISH).lookup("dog")).isEmpty();
  }

  @Test
  void refusesAWeightThatIsNotPositive() {
    Dictionary empty = Dictionaries.merger().build();
    assertThatIllegalArgumentException().isThrownBy(() -> Dictionaries.merger().add(empty, 0));
  }
}
