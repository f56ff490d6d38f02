package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.translit.internal.TrainingPair;
import dev.clir.translit.internal.TransliterationProfile;
import dev.clir.translit.internal.script.NameScript;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhonemeTest {
  private static int pair(String foreign, String english) {
    return Phonemes.parse(foreign)[0] * SIZE + Phonemes.parse(english)[0];
  }

  @Test
  void pronouncesByDictionaryAndByRule() {
    assertThat(EnglishPronouncer.ipa("clyde")).isEqualTo("k l aɪ d");
    assertThat(EnglishPronouncer.ipa("blimzat")).startsWith("b l ɪ m z");
  }

  @Test
  void everyCharacterAndMoraHasKnownPhonemes() {
    NameScript han = TransliterationProfile.of(Language.CHINESE).script();
    for (char c = 0x3400; c < 0xA000; c++) {
      assertThat(Transcription.PHONEMES.foreign(han, han.read("" + c))).isNotEmpty();
    }
    NameScript kana = TransliterationProfile.of(Language.JAPANESE).script();
    for (char c = 'ァ'; c <= 'ヺ'; c++) {
      for (char small : "ァィゥェォャュョヮー".toCharArray()) {
        assertThat(Transcription.PHONEMES.foreign(kana, kana.read("" + c + small)).get(0))
            .isNotEmpty();
      }
    }
  }

  @Test
  void findsTheBestGlobalAlignment() {
    float[] scores = new float[SIZE * SIZE];
    Arrays.fill(scores, -1);
    scores[SIZE + 1] = 2;
    scores[3 * SIZE + 3] = 3;
    GlobalAligner aligner = new GlobalAligner(scores);
    // 1:1 2:_ 3:3 _:4 scores 2 - 1 + 3 - 1 over four pairs.
    assertThat(aligner.align(new byte[] {1, 2, 3}, new byte[] {1, 3, 4})).isEqualTo(0.75f);
    assertThat(aligner.pairs()).containsExactly(SIZE + 1, 2 * SIZE, 3 * SIZE + 3, 4);
  }

  @Test
  void expandsByMutualInformation() {
    double[] counts = new double[SIZE * SIZE];
    counts[pair("k", "ɡ")] = 80;
    counts[pair("k", "s")] = 20;
    counts[pair("s", "s")] = 100;
    float[] weights = CandidateFilter.expansions(counts);
    // p(k,g) / (p(k) p(g)) = 0.4 / (0.5 × 0.4); for k and s it is 0.1 / (0.5 × 0.6), below 1.
    assertThat((double) weights[pair("k", "ɡ")])
        .isCloseTo(Math.log(2) * Math.log(80), within(1e-5));
    assertThat(weights[pair("k", "s")]).isZero();
  }

  @Test
  void learningRaisesThePairsOfTrueNamesAndLowersThoseOfWrongOnes() {
    NameScript kana = TransliterationProfile.of(Language.JAPANESE).script();
    List<TrainingPair> examples =
        List.of(new TrainingPair(kana.read("リ"), "lee"), new TrainingPair(kana.read("ミ"), "me"));
    float[] before = Phonemes.featureSimilarities();
    float[] after =
        new PhonemeModel(WidrowHoffTrainer.train(kana, examples, List.of(), null, Progress.NONE))
            .scores;
    assertThat(after[pair("ɾ", "l")]).isGreaterThan(before[pair("ɾ", "l")]);
    assertThat(after[pair("i", "i")]).isLessThan(before[pair("i", "i")]);
    assertThat(after[pair("k", "k")]).isEqualTo(before[pair("k", "k")]);
  }
}
