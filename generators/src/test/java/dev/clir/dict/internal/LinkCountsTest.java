package dev.clir.dict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.clir.ibm1.Alignment;
import dev.clir.ibm1.TranslationTable.Translation;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkCountsTest {
  private final LinkCounts links = new LinkCounts(0.8);

  @Test
  void aWordSeenOnceKeepsOnlyWhatBothDirectionsAgreeOn() {
    links.addUnion(firstWord("granero azafata", "barn stewardess", 0, 1));
    links.addAgreed(firstWord("granero azafata", "barn stewardess", 0));
    assertThat(links.attested("granero", List.of(t("stewardess", 0.7), t("barn", 0.3))))
        .containsOnlyKeys("barn");
  }

  @Test
  void oneDirectionsLinkMustBeRepeated() {
    links.addUnion(firstWord("gato uno", "cat various", 0, 1));
    links.addAgreed(firstWord("gato uno", "cat various", 0));
    // A second translation of the same sentence is no further evidence.
    links.addUnion(firstWord("gato uno", "cat various kinds", 0, 1));
    links.addUnion(firstWord("gato dos", "cat two", 0));
    assertThat(links.attested("gato", List.of(t("cat", 0.5), t("various", 0.25))))
        .containsOnly(entry("cat", 2.0));
  }

  @Test
  void aLikelyTranslationNeedsNoLink() {
    assertThat(links.attested("aldea", List.of(t("village", 0.9), t("map", 0.1))))
        .containsOnly(entry("village", 1.0));
  }

  @Test
  void aNumeralTranslatesNoWord() {
    links.addUnion(firstWord("guerra a", "war ii 91", 0, 1, 2));
    links.addUnion(firstWord("guerra b", "war ii 91 ended", 0, 1, 2));
    assertThat(links.attested("guerra", List.of(t("ii", 0.6), t("91", 0.2), t("war", 0.2))))
        .containsOnlyKeys("war");
  }

  private static Translation t(String english, double probability) {
    return new Translation(english, probability);
  }

  private static Alignment firstWord(String foreign, String english, Integer... linked) {
    return new Alignment(
        List.of(foreign.split(" ", -1)),
        List.of(english.split(" ", -1)),
        List.of(linked).stream().map(e -> new Alignment.Link(0, e)).toList());
  }
}
