package dev.clir.ner;

import static dev.clir.core.Language.CHINESE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Token;
import org.junit.jupiter.api.Test;

class TaggedTextTest {
  @Test
  void givesTheWordsAndEntitiesOfTheUntaggedText() {
    TaggedText tagged = TaggedText.parse("1900年/t 克萊德/LOC 河/n 的/u 船", CHINESE);
    assertThat(tagged.text()).isEqualTo("1900年克萊德河的船");
    assertThat(tagged.tokens())
        .map(Token::toString)
        .containsExactly("1900年[0,5)", "克萊德[5,8)", "河[8,9)", "的[9,10)", "船[10,11)");
    assertThat(tagged.tokens().get(1).baseForms()).containsExactly("克莱德");
    assertThat(tagged.tokens().get(3).partOfSpeech()).isEqualTo(PartOfSpeech.PARTICLE);
    assertThat(tagged.entities())
        .map(Entity::toString)
        .containsExactly("1900年/DATE[0,5)", "克萊德/LOC[5,8)");
  }

  @Test
  void joinsTheWordsOfOneEntity() {
    assertThat(TaggedText.parse("AC/DC in/O New/B-LOC York/I-LOC", Language.ENGLISH).entities())
        .containsExactly(Entity.of(Entity.Type.LOC, "New York", 9));
  }

  @Test
  void refusesAContinuationOfNothing() {
    assertThatThrownBy(() -> TaggedText.parse("的/u 河/I-LOC", CHINESE))
        .isInstanceOf(InputException.class)
        .hasMessage("'河/I-LOC' continues no entity; tag an entity's first word B-LOC");
  }

  @Test
  void tellsTaggedTextFromSlashes() {
    assertThat(TaggedText.isTagged("克萊德/ns 河")).isTrue();
    assertThat(TaggedText.isTagged("河/n 船/n")).isTrue();
    assertThat(TaggedText.isTagged("dog w/o collar")).isFalse();
    assertThat(TaggedText.isTagged("4/7/1934")).isFalse();
  }
}
