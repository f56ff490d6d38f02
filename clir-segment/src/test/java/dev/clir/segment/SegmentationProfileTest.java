package dev.clir.segment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.segment.internal.SegmentationProfile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Loads the data that each language's profile calls for, so that a missing file fails the build.
 */
class SegmentationProfileTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void everyLanguageHasItsData(Language language) {
    SegmentationProfile profile = SegmentationProfile.of(language);
    assertThat(profile.morphology() != null)
        .isEqualTo(profile.engine() == SegmentationProfile.Engine.SPACED);
    assertThat(Segmenters.forLanguage(language).segment("Clyde, 1908"))
        .map(Token::text)
        .containsExactly("Clyde", ",", "1908");
  }
}
