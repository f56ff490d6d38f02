package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.foreign.KeywordCounts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Loads the data that each language's profile calls for, so that a missing file fails the build.
 */
class EntityProfileTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void everyLanguageHasItsData(Language language) {
    assertThat(Recognizers.rules(language).recognize("1934-07-17"))
        .map(Entity::type)
        .containsExactly(Entity.Type.DATE);
    assertThat(Recognizers.forLanguage(language).recognize("1934-07-17"))
        .map(Entity::type)
        .containsExactly(Entity.Type.DATE);
    if (!EntityProfile.of(language).isSpaced()) {
      assertThat(KeywordCounts.shipped(language).after()).isNotEmpty();
    }
  }
}
