package dev.clir.retrieval.internal.wordnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.clir.retrieval.internal.wordnet.WordNet.Related;
import dev.clir.retrieval.internal.wordnet.WordNet.Relation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WordNetTest {
  @Test
  void relatesSynonymsAndCloseKindsButNotVagueOnes() {
    assertThat(WordNet.related("sofa"))
        .extracting(Related::text, Related::relation)
        .contains(tuple("couch", Relation.SYNONYM));
    assertThat(WordNet.related("Roads"))
        .extracting(Related::text, Related::relation)
        .contains(tuple("street", Relation.NARROWER));
    assertThat(WordNet.related("street"))
        .extracting(Related::text, Related::relation)
        .contains(tuple("road", Relation.BROADER));
    assertThat(WordNet.related("dog")).extracting(Related::text).doesNotContain("animal", "dog");
  }

  @Test
  void tellsWhatAPictureCanShow() {
    assertThat(new String[] {"bridge", "boats", "red", "children", "walking", "snow"})
        .allMatch(word -> WordNet.concreteness(word) > 0.5);
    assertThat(new String[] {"substantial", "background", "view", "idea", "xyzzy", ""})
        .allMatch(word -> WordNet.concreteness(word) < 0.1);
  }

  @Test
  void findsBaseForms() {
    assertThat(new String[] {"boats", "churches", "geese", "RUNNING", "building", "grass", "Luss"})
        .extracting(WordNet::baseForm)
        .containsExactly("boat", "church", "goose", "run", "building", "grass", "Luss");
    assertThat(WordNet.isNoun("geese")).isTrue();
    assertThat(WordNet.isNoun("sitting")).isFalse();
    assertThat(WordNet.contains("edinburgh")).isFalse();
  }

  @Property(seed = "30")
  void anyTextCanBeLookedUp(@ForAll String text) {
    assertThat(WordNet.concreteness(text)).isBetween(0.0, 1.0);
    assertThat(WordNet.related(text)).allMatch(r -> r.weight() > 0 && r.weight() < 1);
  }
}
