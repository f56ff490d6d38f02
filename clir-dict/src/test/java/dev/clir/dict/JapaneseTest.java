package dev.clir.dict;

import static dev.clir.core.Language.JAPANESE;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JapaneseTest {
  private static final String EDICT =
      """
      　？？？ /EDICT, a sample/
      箸 [はし] /(n) chopsticks/
      橋 [はし] /(n) bridge/(P)/
      走る [はしる] /(v5r,vi) (1) to run (of a person/animal)/(v5r,vi) (2) (arch) to flee/(P)/
      匹 [ひき] /(ctr) counter for small animals/
      バス /(n) bass (fish)/
      バス /(n) bus/(P)/
      ４° [しど] /
      """;

  @Test
  void entersAWordUnderItsKanjiAndItsKana() throws IOException {
    Dictionary edict = read(JAPANESE, EDICT);
    assertThat(english(edict, "走る")).containsExactly("run", "flee");
    assertThat(english(edict, "はしる")).containsExactly("run", "flee");
    assertThat(edict.contains("匹")).isFalse();
  }

  @Test
  void aCommonWordsReadingOutweighsARareWordThatIsWrittenInKana() throws IOException {
    String words = "海 [うみ] /(n) sea/(P)/\n産み [うみ] /(n) (uk) birth/\n";
    assertThat(english(read(JAPANESE, words), "うみ")).containsExactly("sea", "birth");
  }

  @Test
  void commonWordsComeFirst() throws IOException {
    Dictionary edict = read(JAPANESE, EDICT);
    assertThat(english(edict, "はし")).containsExactly("bridge", "chopsticks");
    assertThat(english(edict, "ﾊﾞｽ")).containsExactly("bus", "bass");
  }

  @Test
  void readsEucJp(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("edict"), EDICT, Charset.forName("EUC-JP"));
    assertThat(english(Dictionaries.read(TextSource.of(file), JAPANESE), "橋"))
        .containsExactly("bridge");
  }

  @Test
  void readsEdict2() throws IOException {
    Dictionary edict2 =
        read(JAPANESE, "林檎(P);苹果(rK) [りんご(P);へいか(苹果)] /(n) (uk) {food} apple/(P)/EntL1X/");
    for (String spelling : new String[] {"林檎", "苹果", "りんご", "へいか"}) {
      assertThat(english(edict2, spelling)).containsExactly("apple");
    }
  }

  @Test
  void readsNamesAndPrefersTheSpellingThatEnglishKnows() throws IOException {
    Dictionary names = read(JAPANESE, "ロンドン /(p) Rondon/London (UK)/\n山田 [やまだ] /(p,s) Yamada/\n");
    assertThat(english(names, "ロンドン")).containsExactly("London", "Rondon");
    assertThat(english(names, "山田")).containsExactly("Yamada");
  }

  @Test
  void namesTheDamagedLine() {
    assertThatThrownBy(() -> read(JAPANESE, EDICT + "犬 [いぬ /dog/"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:9: not an EDICT entry");
  }
}
