package dev.clir.dict;

import static dev.clir.core.Language.CHINESE;
import static dev.clir.core.Language.GERMAN;
import static dev.clir.core.Language.JAPANESE;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ProperNamesTest {
  @Test
  void namesOfSeveralWordsSurviveReading() throws IOException {
    Dictionary ding =
        read(GERMAN, "Vierwaldstätter See {m}; Vierwaldstättersee {m} [Schw.] :: Lake Lucerne\n");
    assertThat(english(ding, "Vierwaldstättersee")).containsExactly("Lake Lucerne");
    assertThat(english(ding, "vierwaldstaetter see")).containsExactly("Lake Lucerne");
    Dictionary cedict = read(CHINESE, "勃朗峰 勃朗峰 [Bo2 lang3 Feng1] /Mont Blanc (a peak)/\n");
    assertThat(english(cedict, "勃朗峰")).containsExactly("Mont Blanc");
    assertThat(english(Dictionaries.builtIn(CHINESE), "拉斐爾前派")).contains("Pre-Raphaelites");
  }

  @Test
  void aLongDefinitionGivesThePlaceThatItStartsWith() throws IOException {
    Dictionary cedict =
        read(CHINESE, "泰湖 泰湖 [Tai4 hu2] /Loch Tay in the hills to the west of Perth/\n");
    assertThat(english(cedict, "泰湖")).containsExactly("Loch Tay");
  }

  @Test
  void aNameIsFoundWithoutItsDots() throws IOException {
    assertThat(english(read(CHINESE, "亨利·摩尔\tHenry Moore\n"), "亨利摩爾"))
        .containsExactly("Henry Moore");
    Dictionary japanese = read(JAPANESE, "ジョン・レイ\tJohn Ray\nパン・ダ\tPan Da\nパンダ\tpanda\n");
    assertThat(english(japanese, "ジョンレイ")).containsExactly("John Ray");
    assertThat(english(japanese, "パンダ")).containsExactly("panda");
  }
}
