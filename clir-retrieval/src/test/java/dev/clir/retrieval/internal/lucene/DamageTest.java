package dev.clir.retrieval.internal.lucene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  @TempDir Path folder;

  @BeforeEach
  void copyAnIndexOfTheFirstFormat() throws IOException {
    for (Path file : Folders.list(Path.of("src/test/fixtures/index-1"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  private void search() throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      Searcher.builder(index).language(Language.ENGLISH).build().search("steamers", 5);
    }
  }

  @Test
  void aTruncatedOrMissingFileIsDamage() throws IOException {
    Path file = folder.resolve("_0.cfs");
    byte[] bytes = Files.readAllBytes(file);

    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(this::search).hasMessageContaining("the index is damaged");
    Files.delete(file);
    assertThatThrownBy(this::search).hasMessageContaining("the index is damaged");
  }

  @Test
  void aRecordWhoseLengthIsDamagedIsReported() throws IOException {
    Path file = folder.resolve("_0.cfs");
    String latin = Files.readString(file, ISO_8859_1);
    String damaged = latin.replace("\u0014Steame", "\u00ff\u00ff\u00ff\u00ff\u0007le");
    Files.writeString(file, damaged, ISO_8859_1);

    assertThatThrownBy(this::search)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the index is damaged");
  }
}
