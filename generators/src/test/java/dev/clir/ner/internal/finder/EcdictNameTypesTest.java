package dev.clir.ner.internal.finder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.TextSource;
import dev.clir.ner.internal.EcdictPairs;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcdictNameTypesTest {
  /** 1 is a person, 2 a place and 4 an organisation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Turin    | n. a large city in the north of Italy | n. 都灵         | 2
          suzhou   | n. a city of canals in China          | n. 苏州         | 2
          Fife     |                                       | 法夫(英国郡名)  | 2
          Turner   | n. painter of the sea (1775-1851)     | n. 透纳         | 1
          Interpol | n. an organization of police forces   | n. 国际刑警     | 4
          Roman    | n. a native of the city               | n. 罗马人       | 0
          hamlet   | n. a small village                    | n. 小村         | 0
          """)
  void readsANamesType(String english, String definition, String sense, int flags)
      throws IOException {
    String row =
        english + ",," + (definition == null ? "" : definition) + "," + sense + ",,,,,,,,,\n";
    assertThat(EcdictPairs.read(TextSource.of("ecdict.csv", row)))
        .map(EcdictNameTypes::flags)
        .containsExactly(flags);
  }
}
