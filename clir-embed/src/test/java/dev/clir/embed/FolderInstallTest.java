package dev.clir.embed;

import static dev.clir.core.TextEncoder.Purpose.QUERY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.support.Folders;
import dev.clir.embed.fixtures.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderInstallTest {
  private static final TinyModel TINY = TinyModel.bert("ship", "dog");

  @TempDir Path folder;
  private Path model;
  private ResourceStore store;
  private Resource previous;

  @BeforeEach
  void installOnce() throws IOException {
    model = TINY.writeTo(folder.resolve("model"));
    store = ResourceStore.at(folder.resolve("home"));
    previous = install();
  }

  private Resource install() throws IOException {
    return EncoderInstaller.into(store).installFrom(model);
  }

  private float[] embed() throws IOException {
    try (SentenceEncoder encoder = SentenceEncoder.installed(store).orElseThrow()) {
      return encoder.encode(List.of("a ship"), QUERY).get(0).vector();
    }
  }

  private AbstractThrowableAssert<?, ?> assertRejected() throws IOException {
    float[] before = embed();
    var failure = assertThatThrownBy(this::install).isInstanceOf(InputException.class);
    assertThat(embed()).isEqualTo(before);
    return failure;
  }

  @Test
  void theFolderIsNotNeededAfterwards() throws IOException {
    Folders.delete(model);

    assertThat(embed()).hasSize(TinyModel.WIDTH);
    assertRejected().hasMessageContaining("no such folder");
  }

  @Test
  void onnxCompilesToTheSameModelAsSafetensors() throws IOException {
    String expected = SentenceEncoder.open(previous.folder()).fingerprint();
    OnnxExport.write(TINY, OnnxExport.FLOAT, model);

    assertThat(SentenceEncoder.open(install().folder()).fingerprint()).isEqualTo(expected);
  }

  @Test
  void quantisedOnnxIsNotSupported() throws IOException {
    OnnxExport.write(TINY, OnnxExport.INT8, model);

    assertRejected().hasMessageContainingAll("model.onnx", "query.weight", "quantised");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ---~tags:~- x~license: apache-2.0~---~ | apache-2.0
          ---~license:~- cc-by-4.0~- mit~---~    | cc-by-4.0
          ---~license: ["mit"]~---~              | mit
          ---~license:~tags: x~---~license: mit  | unknown
          license: mit                           | unknown
          """)
  void theLicenceComesFromTheCardsMetadata(String card, String licence) throws IOException {
    Files.writeString(model.resolve("README.md"), card.replace("~", "\r\n"));

    assertThat(install().licence()).isEqualTo(licence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          config.json           | "bert"            | "mpnet"         | model_type is 'mpnet'
          config.json           | "gelu"            | "swish"         | hidden_act is 'swish'
          config.json           | _size": 96        | _size": 95      | config.json implies 95 by 64
          config.json           | _layers": 2       | _layers": 3     | has no tensor encoder.layer.2
          config.json           | _heads": 4        | _heads": 5      | should divide hidden_size
          config.json           | "vocab_size": 6   | "vocab_size": 5 | more tokens than the 5
          config.json           | 1e-12,            | 1e-12           | config.json:3: not valid JSON
          modules.json          | models.Pooling    | models.Dense    | models.Dense
          1_Pooling/config.json | mean_tokens       | lasttoken       | pooling_mode_lasttoken
          tokenizer.json        | "WordPiece"       | "BPE"           | model.type is 'BPE'
          tokenizer.json        | "BertNormalizer"  | "ByteLevel"     | normalizer.type is 'ByteLevel'
          """)
  void aWrongSettingIsNamed(String name, String from, String to, String message)
      throws IOException {
    Path file = model.resolve(name);
    Files.writeString(file, Files.readString(file).replace(from, to));

    assertRejected().hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"config.json", "tokenizer.json", "1_Pooling/config.json", "model.safetensors"})
  void aMissingFileIsNamed(String name) throws IOException {
    Files.delete(model.resolve(name));

    assertRejected().hasMessageContaining(name);
  }

  @Test
  void weightsThatAreNotThereOrNotNumbersAreRejected() throws IOException {
    Path weights = model.resolve("model.safetensors");
    byte[] bytes = Files.readAllBytes(weights);
    Arrays.fill(bytes, bytes.length - 4, bytes.length, (byte) -1);
    Files.write(weights, bytes);
    assertRejected().hasMessageContaining("not finite");

    Files.writeString(weights, "version https://git-lfs.github.com/spec/v1\n");
    assertRejected().hasMessageContaining("git lfs pull");
  }

  /** A changed byte may leave a valid model. Nothing but an InputException may come of it. */
  @ParameterizedTest
  @ValueSource(strings = {"config.json", "tokenizer.json", "model.safetensors", "onnx/model.onnx"})
  void randomDamageIsReportedAsBadInput(String name) throws IOException {
    Path file =
        name.endsWith(".onnx")
            ? OnnxExport.write(TINY, OnnxExport.FLOAT, model)
            : model.resolve(name);
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(name.hashCode());
    int rejected = 0;
    for (int trial = 0; trial < 80; trial++) {
      byte[] bytes =
          trial % 4 == 0 ? Arrays.copyOf(sound, random.nextInt(sound.length)) : sound.clone();
      int structure = Math.min(bytes.length, name.endsWith(".onnx") ? 70 : 4000);
      if (trial % 4 != 0) {
        bytes[random.nextInt(structure)] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(file, bytes);
      try {
        install();
      } catch (InputException e) {
        rejected++;
      }
    }

    assertThat(rejected).isGreaterThanOrEqualTo(20);
    assertThat(embed()).hasSize(TinyModel.WIDTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"encoder.bin", "tokenizer.bin", "words.bin", "graph.bin"})
  void damageToAnInstalledFileIsFoundAndReinstallingMendsIt(String name) throws IOException {
    Path file = previous.folder().resolve(name);
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < 20; trial++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Files.write(
          file, trial % 2 == 0 ? bytes : Arrays.copyOf(sound, random.nextInt(sound.length)));
      assertThatThrownBy(this::embed).isInstanceOf(InputException.class).hasMessageContaining(name);
    }
    Files.delete(file);
    assertThatThrownBy(this::embed).hasMessageContainingAll(name, "resources install meaning");

    install();
    assertThat(embed()).hasSize(TinyModel.WIDTH);
  }

  @Test
  void aModelMustBeInstalledToBeOpened() {
    assertThatThrownBy(() -> SentenceEncoder.open(model)).hasMessageContaining("--model " + model);
  }
}
