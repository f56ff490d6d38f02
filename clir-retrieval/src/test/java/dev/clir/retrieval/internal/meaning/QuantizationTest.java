package dev.clir.retrieval.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Embedding;
import dev.clir.core.TextEncoder;
import dev.clir.core.fixtures.WordEncoder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantizationTest {
  private static float[] gaussian(int dimensions, Random random) {
    float[] vector = new float[dimensions];
    IntStream.range(0, dimensions).forEach(i -> vector[i] = (float) random.nextGaussian());
    return Vectors.normalize(vector);
  }

  private static double dot(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> (double) a[i] * b[i]).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 384, 768})
  void storedVectorsKeepTheirCosines(int dimensions) {
    Random random = new Random(dimensions);
    double error = 0;
    int trials = 200;
    for (int trial = 0; trial < trials; trial++) {
      float[] a = gaussian(dimensions, random);
      float[] b =
          Vectors.normalize(
              Vectors.add(gaussian(dimensions, random), 0.3f + random.nextFloat(), a));
      TokenCodes tokens = TokenCodes.of(List.of(gaussian(dimensions, random), b), dimensions);
      Encoded stored = Encoded.of(new Encoded("b", b, tokens, new float[2], 0.5f).toStored());

      assertThat((double) Vectors.dot(a, stored.vector)).isCloseTo(dot(a, b), within(0.003));
      assertThat(stored.nonsense).isCloseTo(0.5f, within(0.005f));
      double closest = TokenCodes.of(List.of(a), dimensions).closestIn(stored.tokens)[0];
      assertThat(closest).isCloseTo(dot(a, b), within(2 / Math.sqrt(dimensions)));
      error += closest - dot(a, b);
    }
    assertThat(error / trials).isCloseTo(0, within(0.01));
  }

  /** Like E5, it puts all texts into one narrow cone. */
  private record Crowded(WordEncoder words) implements TextEncoder {
    @Override
    public String name() {
      return "crowded";
    }

    @Override
    public String fingerprint() {
      return name();
    }

    @Override
    public int dimensions() {
      return words.dimensions();
    }

    @Override
    public List<Embedding> encode(List<String> texts, Purpose purpose) {
      float[] common = gaussian(dimensions(), new Random(1));
      return words.encode(texts, purpose).stream()
          .map(plain -> Embedding.of(Vectors.add(plain.vector(), 2, common), List.of()))
          .toList();
    }
  }

  @Test
  void aModelThatCrowdsAllTextsTogetherIsCentred() {
    Crowded model = new Crowded(new WordEncoder("words"));
    List<Embedding> raw =
        model.encode(List.of("steamer", "puffboat", "goat"), TextEncoder.Purpose.QUERY);
    Calibration calibration = Calibration.of(Calibration.measure(model));
    List<Encoded> centred = raw.stream().map(each -> calibration.encoded("", each)).toList();

    assertThat(raw.get(0).similarity(raw.get(2))).isGreaterThan(0.7);
    assertThat(centred.get(0).cosine(centred.get(2))).isLessThan(0.3f);
    assertThat(centred.get(0).cosine(centred.get(1))).isCloseTo(1, within(1e-4f));
  }
}
