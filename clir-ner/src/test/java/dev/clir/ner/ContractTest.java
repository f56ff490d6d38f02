package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What {@link Recognizer} promises, on text made of pieces that the grammars react to. */
class ContractTest {
  private static final String PIECES =
      "1900|19|0|7|60|1,|.|-|/|'|s|er| | | |\u3000|\u00A0|\u200B|\u0301|ﬁ|𨨏|🐶|\uD800|before|and|to|the|early|"
          + "century|April|BC|million|hundred|one|und|ein|siglo|XIX|de|años|St.|J.|Rome|von|年|月|代|世紀|"
          + "民國|元|十|万|億|零|两|点|廿|至|以前|初|から|克萊德|河|聖|·|・|クライド|ｶﾞ|川|/LOC|/I-LOC|/n";

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.of(PIECES.split("\\|", -1))
            .list()
            .ofMaxSize(12)
            .map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(20));
  }

  @Property(seed = "1", tries = 3000)
  void entitiesAreInOrderAndCutTheText(@ForAll("texts") String text, @ForAll Language language) {
    check(text, Recognizers.rules(language).recognize(text));
    check(text, Recognizers.dates(language).recognize(text));
    check(text, Recognizers.forLanguage(language).recognize(text));
  }

  @Property(seed = "1", tries = 2000)
  void taggedTextIsReadOrRefused(@ForAll("texts") String text, @ForAll Language language) {
    try {
      TaggedText tagged = TaggedText.parse(text, language);
      check(tagged.text(), tagged.entities());
      assertThat(tagged.tokens())
          .allMatch(token -> tagged.text().startsWith(token.text(), token.start()));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("continues no entity");
    }
  }

  private static void check(String text, List<Entity> entities) {
    int end = 0;
    for (Entity entity : entities) {
      assertThat(entity.start()).isGreaterThanOrEqualTo(end);
      assertThat(text.substring(entity.start(), entity.end())).isEqualTo(entity.text());
      end = entity.end();
      for (int offset : new int[] {entity.start(), end}) {
        assertThat(offset > 0 && Character.isSupplementaryCodePoint(text.codePointAt(offset - 1)))
            .isFalse();
      }
    }
  }
}
