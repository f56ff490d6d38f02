package dev.clir.retrieval.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.collection.Caption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static List<String> texts(Caption.Builder record, boolean titlesOnly) {
    return Values.of(record.build(), new CaptionAnalyzer(titlesOnly, true));
  }

  @Test
  void aRecordIsCutIntoItsTitleSentencesTagsAndPlaces() {
    Caption.Builder record =
        Caption.builder("1")
            .title("Oban. The pier")
            .description(
                "Mrs. J. Reid at St. Andrews in 1905. a 3.5 ton boat!  Why?\r\nNo stop\n1906")
            .categories(List.of("boat, fishing", "1905"))
            .location("Scotland > Fife; Crail")
            .author("Ada Reid");

    assertThat(texts(record, false))
        .containsExactly(
            "Oban. The pier",
            "Mrs. J. Reid at St. Andrews in 1905.",
            "a 3.5 ton boat!",
            "Why?",
            "No stop",
            "boat, fishing",
            "Scotland",
            "Fife",
            "Crail");
    assertThat(texts(record, true)).containsExactly("Oban. The pier");
  }

  @Test
  void valuesAreBoundedAndLoseNoLetter() {
    Random random = new Random(1);
    List<String> pieces =
        List.of("a", "St", "𠮷", " ", ". ", "\n", "word".repeat(60), "𠮷".repeat(150));
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(30), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));

      List<String> values = texts(Caption.builder("1").description(text.toString()), false);

      assertThat(values)
          .allMatch(value -> value.length() <= 400 && !Character.isLowSurrogate(value.charAt(0)));
      assertThat(String.join("", values).replaceAll("\\P{L}", ""))
          .isEqualTo(text.toString().replaceAll("\\P{L}", ""));
    }
  }
}
