package dev.clir.embed;

import static dev.clir.core.TextEncoder.Purpose.DOCUMENT;
import static dev.clir.core.TextEncoder.Purpose.QUERY;
import static dev.clir.embed.fixtures.TinyModel.MAX_TOKENS;
import static dev.clir.embed.fixtures.TinyModel.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Embedding;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.fixtures.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceEncoderTest {
  private static final String[] WORDS = {
    "ship boat", "dog chien", "lake", "on", "query", "passage"
  };
  private static final TinyModel BERT = TinyModel.bert(WORDS);
  private static final PlainBert REFERENCE = new PlainBert(BERT);

  @TempDir Path folder;
  private Path model;
  private EncoderInstaller installer;

  @BeforeEach
  void writeModel() throws IOException {
    model = BERT.writeTo(folder.resolve("tiny"));
    installer = EncoderInstaller.into(ResourceStore.at(folder.resolve("home")));
  }

  private SentenceEncoder open() throws IOException {
    return SentenceEncoder.open(installer.installFrom(model).folder());
  }

  private Embedding inFloats(String text, Purpose purpose) throws IOException {
    try (SentenceEncoder encoder =
        SentenceEncoder.open(installer.inFloats().installFrom(model).folder())) {
      return encoder.encode(List.of(text), purpose).get(0);
    }
  }

  private static double[] mean(double[][] tokens, int from) {
    return PlainBert.vector(
        WIDTH, i -> PlainBert.sum(tokens.length - from, t -> tokens[from + t][i]));
  }

  private static void assertDirection(float[] actual, double[] expected, double tolerance) {
    double length = Math.sqrt(Arrays.stream(expected).map(x -> x * x).sum());
    assertThat(PlainBert.vector(actual.length, i -> actual[i]))
        .containsExactly(PlainBert.vector(WIDTH, i -> expected[i] / length), within(tolerance));
  }

  private static void assertDirection(float[] actual, double[] expected) {
    assertDirection(actual, expected, 2e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void floatsGiveTheReferenceVectors(boolean bert) throws IOException {
    TinyModel tiny = bert ? BERT : TinyModel.xlmRoberta(WORDS);
    tiny.writeTo(model);
    double[][] expected = new PlainBert(tiny).run("ship", "on", "xyz", "lake");

    Embedding found = inFloats("Ship on xyz LAKE", QUERY);

    assertDirection(found.vector(), mean(expected, 0));
    assertThat(found.tokens()).extracting(Embedding.Token::start).containsExactly(0, 5, 8, 12);
    assertThat(found.tokens()).extracting(Embedding.Token::end).containsExactly(4, 7, 11, 16);
    for (int t = 0; t < 4; t++) {
      assertDirection(found.tokens().get(t).vector(), expected[t + 1]);
    }
  }

  @Test
  void eightBitsStayCloseToTheReference() throws IOException {
    try (SentenceEncoder encoder = open()) {
      float[] found = encoder.encode(List.of("dog on boat"), DOCUMENT).get(0).vector();

      assertDirection(found, mean(REFERENCE.run("dog", "on", "boat"), 0), 0.005);
      assertThat(encoder.dimensions()).isEqualTo(WIDTH);
      assertThat(encoder.name()).isEqualTo("tiny");
    }
  }

  @Test
  void theTinyModelKnowsItsSynonyms() throws IOException {
    try (SentenceEncoder encoder = open()) {
      List<Embedding> found = encoder.encode(List.of("ship", "lake boat", "dog"), QUERY);

      assertThat(found.get(0).similarity(found.get(1))).isGreaterThan(0.6);
      assertThat(found.get(0).similarity(found.get(2))).isLessThan(0.4);
    }
  }

  @Test
  void poolsAsTheModelSays() throws IOException {
    double[][] tokens = REFERENCE.run("dog", "lake");
    Path pooling = model.resolve("1_Pooling/config.json");

    Files.writeString(pooling, "{\"pooling_mode_cls_token\": true}");
    assertDirection(inFloats("dog lake", QUERY).vector(), tokens[0]);

    Files.writeString(pooling, "{\"pooling_mode\": \"max\"}");
    assertDirection(
        inFloats("dog lake", QUERY).vector(),
        PlainBert.vector(
            WIDTH, i -> Arrays.stream(tokens).mapToDouble(t -> t[i]).max().orElseThrow()));
  }

  @Test
  void promptsGoBeforeTheTextButAreNotItsTokens() throws IOException {
    Files.writeString(
        model.resolve("config_sentence_transformers.json"),
        "{\"prompts\": {\"query\": \"query \", \"document\": \"passage on \"}}");

    Embedding query = inFloats("dog", QUERY);
    assertDirection(query.vector(), mean(REFERENCE.run("query", "dog"), 0));
    assertThat(query.tokens()).extracting(Embedding.Token::end).containsExactly(3);

    Files.writeString(model.resolve("1_Pooling/config.json"), "{\"include_prompt\": false}");
    assertDirection(
        inFloats("dog", DOCUMENT).vector(), mean(REFERENCE.run("passage", "on", "dog"), 3));
  }

  @Test
  void e5ModelsGetThePromptsOfTheirCards() throws IOException {
    model = BERT.writeTo(folder.resolve("e5-small-v2"));

    assertDirection(
        inFloats("dog", DOCUMENT).vector(), mean(REFERENCE.run("passage", ":", "dog"), 0));
  }

  @Test
  void aLongTextIsCutAndAnEmptyOneHasAVector() throws IOException {
    String[] kept = Collections.nCopies(MAX_TOKENS - 2, "dog").toArray(String[]::new);

    assertDirection(inFloats("dog ".repeat(100_000), QUERY).vector(), mean(REFERENCE.run(kept), 0));
    assertDirection(inFloats("", QUERY).vector(), mean(REFERENCE.run(), 0), 2e-5);
  }

  @Test
  void aVectorDoesNotDependOnTheOtherTexts() throws IOException {
    List<String> texts =
        IntStream.range(0, 40).mapToObj(i -> "lake ".repeat(i % 5) + WORDS[i % 6]).toList();
    try (SentenceEncoder encoder = open()) {
      List<Embedding> together = encoder.encode(texts, DOCUMENT);

      for (int i = 0; i < texts.size(); i++) {
        assertThat(encoder.encode(List.of(texts.get(i)), DOCUMENT).get(0).vector())
            .isEqualTo(together.get(i).vector());
      }
    }
  }

  @Test
  void theFingerprintFollowsWhatDecidesTheVectors() throws IOException {
    String first = open().fingerprint();
    model = BERT.writeTo(folder.resolve("renamed"));
    assertThat(open().fingerprint()).isEqualTo(first);

    Files.writeString(model.resolve("sentence_bert_config.json"), "{\"max_seq_length\": 9}");
    assertThat(open().fingerprint()).isNotEqualTo(first);
  }

  @Test
  void aClosedEncoderRefusesWork() throws IOException {
    SentenceEncoder encoder = open();
    encoder.encode(List.of("dog"), QUERY);
    encoder.close();
    encoder.close();

    assertThatIllegalStateException().isThrownBy(() -> encoder.encode(List.of("dog"), QUERY));
  }
}
