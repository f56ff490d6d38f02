package dev.clir.retrieval.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopicsTest {
  private static List<Topic> read(String text) throws IOException {
    return Topics.read(TextSource.of("t", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01\t泰橋\n2\tR&B, avión\n",
        " 01 \t 泰橋\u3000\r\n\r\n2\tR&B, avio\u0301n\t\r\n\t\r\n",
        "01,泰橋\n2,\"R&B, avión\"",
        "01,泰橋\n2,R&B, avión",
        "sep=;\n01;泰橋\r2;R&B, avión",
        "01 泰橋\n2 R&B, avión",
        "My topics\n\nID \tQuery\n01\t泰橋\n2\tR&B, avión\n",
        "Exported:\tMonday\n# a comment\n01\t泰橋\n2\tR&B, avión\n",
        "text;notes;qid\n泰橋;a bridge;01\nR&B, avión;;2",
        """
        <top>
        <num> Number: 01 </num>
        <title> 泰橋 </title>
        <narr> Any bridge. </narr>
        </top>
        <top><num> Number: 2
        <title> Topic: R&B,
          avi&oacute;n
        <desc> Description: Music.
        </top>
        """,
        "<?xml version='1.0'?><topics><topic number='01'><query>泰橋</query></topic>"
            + "<TOP><NUM>2</NUM><ES-title>R&amp;B, avi&#243;n</ES-title></TOP></topics>",
      })
  void everyFormGivesTheSameTopics(String text) throws IOException {
    assertThat(read(text)).containsExactly(new Topic("01", "泰橋"), new Topic("2", "R&B, avión"));
  }

  @Test
  void aTopicMayBeEmpty() throws IOException {
    assertThat(read("1\t\n2\n3\tdog\n"))
        .containsExactly(new Topic("1", ""), new Topic("2", ""), new Topic("3", "dog"));
    assertThat(read("first\t\nsecond\tdog\n"))
        .containsExactly(new Topic("first", ""), new Topic("second", "dog"));
  }

  @Test
  void idsNeedNotBeNumbers() throws IOException {
    assertThat(read("#N/A\tdog\n")).containsExactly(new Topic("#N/A", "dog"));
    assertThat(read("my dog\ta dog, running\n"))
        .containsExactly(new Topic("my dog", "a dog, running"));
    assertThat(read("dog,狗\ncat,猫\n"))
        .containsExactly(new Topic("dog", "狗"), new Topic("cat", "猫"));
  }

  @Test
  void faultsAreReportedAtTheirLine() {
    assertThatThrownBy(() -> read("1\ta\n2 b\n3\tc")).hasMessageStartingWith("t:2: expected an id");
    assertThatThrownBy(() -> read("1 a\n2\tb\n3\tc")).hasMessageStartingWith("t:1: expected an id");
    assertThatThrownBy(() -> read("1\ta\n1\tb")).hasMessageStartingWith("t:2: duplicate topic");
    assertThatThrownBy(() -> read("1\ta\tb")).hasMessageStartingWith("t:1: expected 2 columns");
    assertThatThrownBy(() -> read("a dog\nthe cat")).hasMessageContaining("no topics");
    assertThatThrownBy(() -> read("\n<top><title>a</top>"))
        .hasMessageStartingWith("t:2: the topic");
    assertThatThrownBy(() -> read("<top><num>1<title>a")).hasMessageContaining("ends before");
  }

  @Provide
  Arbitrary<String> fragments() {
    return Arbitraries.of(
            "1|2|a| |\t|,|;|\"|\n|\r|#|id|query|<top>|</top>|<num>|<title>|&|Q0|0|.|1e9|1 0 a 1\n|1 Q0 a 1 2 t\n"
                .split("\\|", -1))
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  private interface Parser {
    Object read(TextSource source) throws IOException;
  }

  @Property(seed = "1", tries = 1500)
  void anyTextGivesAResultOrAMessage(@ForAll("fragments") String text) throws IOException {
    for (Parser parser : List.<Parser>of(Topics::read, Qrels::read, Run::read)) {
      try {
        assertThat(parser.read(TextSource.of("t", text))).isNotNull();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("t:");
      }
    }
  }
}
