package dev.clir.retrieval.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.retrieval.internal.meaning.Choices.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChoicesTest {
  /** The second feature nearly repeats the first, as one cosine does another. */
  @Test
  void recoversTheModelThatMadeTheChoices() {
    Random random = new Random(1);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      double[] option = Weight.newArray();
      double record = random.nextGaussian();
      double tokens = record + 0.3 * random.nextGaussian();
      Weight.RECORD.set(option, record);
      Weight.TOKENS.set(option, tokens);
      boolean chosen = random.nextDouble() < 1 / (1 + Math.exp(2 * tokens - 3 * record));
      double[] gains = {chosen ? 1 : 0, chosen ? 0 : 1};
      examples.add(new Example("set", 0, 1, List.of(option, Weight.newArray()), gains));
    }

    Weights fitted = Choices.fit(examples);

    assertThat(fitted.get(Weight.RECORD)).isCloseTo(3, within(0.4));
    assertThat(fitted.get(Weight.TOKENS)).isCloseTo(-2, within(0.4));
    assertThat(fitted.get(Weight.HUB)).isZero();
  }
}
