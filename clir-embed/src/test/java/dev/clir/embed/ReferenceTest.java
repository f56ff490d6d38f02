package dev.clir.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Embedding;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.internal.json.Json;
import dev.clir.embed.internal.model.InstalledModel;
import dev.clir.embed.internal.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares real models with the results that .ci/checks/encoder.sh has Python write. */
@Tag("external")
class ReferenceTest {
  @TempDir Path home;

  static Stream<Arguments> models() throws IOException {
    Path file = Path.of(System.getProperty("clir.reference"));
    Json models = Json.parse(file.toString(), Files.readAllBytes(file));
    return models.names().stream()
        .map(name -> Arguments.of(name, Named.of("its results", models.get(name).items())));
  }

  @ParameterizedTest
  @MethodSource("models")
  void agreesWithSentenceTransformers(String name, List<Json> rows) throws IOException {
    EncoderInstaller installer = EncoderInstaller.into(ResourceStore.at(home));
    try (Network floats = InstalledModel.open(installer.inFloats().install(name).folder()).load()) {
      assertThat(differingIds(floats, rows)).isEmpty();
      assertThat(cosines(name + " in floats", floats, rows).getMin()).isGreaterThan(0.999);
    }
    try (Network bytes = InstalledModel.open(installer.install(name).folder()).load()) {
      assertThat(cosines(name + " in 8 bits", bytes, rows).getMin()).isGreaterThan(0.98);
    }
  }

  private static Purpose purpose(Json row) {
    return Purpose.valueOf(row.get("purpose").text());
  }

  private static List<String> differingIds(Network network, List<Json> rows) {
    List<String> differences = new ArrayList<>();
    for (Json row : rows) {
      String text = row.get("text").text();
      int[] expected = row.get("ids").items().stream().mapToInt(Json::count).toArray();
      int[] found = network.ids(text, purpose(row));
      if (!Arrays.equals(found, expected)) {
        differences.add(
            text.codePoints().mapToObj(Integer::toHexString).toList()
                + (" gave " + Arrays.toString(found) + ", not " + Arrays.toString(expected)));
      }
    }
    return differences;
  }

  private static DoubleSummaryStatistics cosines(String title, Network network, List<Json> rows) {
    DoubleSummaryStatistics cosines =
        rows.parallelStream()
            .filter(row -> row.get("vector").isPresent())
            .mapToDouble(
                row -> network.embed(row.get("text").text(), purpose(row)).similarity(vector(row)))
            .summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%s: mean cosine %.6f, lowest %.6f, on %d texts%n",
        title,
        cosines.getAverage(),
        cosines.getMin(),
        cosines.getCount());
    assertThat(cosines.getCount()).isGreaterThan(100);
    return cosines;
  }

  private static Embedding vector(Json row) {
    List<Json> numbers = row.get("vector").items();
    float[] vector = new float[numbers.size()];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = (float) numbers.get(i).number();
    }
    return Embedding.of(vector, List.of());
  }
}
