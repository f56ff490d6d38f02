package dev.clir.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Atomic writes, the envelope of binary files, and the resource store. */
class StorageTest {
  private static final StoredFormat TABLE = new StoredFormat("table", 1, "train it again");

  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.writeText(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(Folders.list(folder)).containsExactly(file);
  }

  @Test
  void textIsGzippedByNameAndAKilledWritersFileIsCleared() throws IOException {
    Files.writeString(folder.resolve(".a.gz.999999999-1.tmp"), "half");
    Path file = folder.resolve("a.gz");
    AtomicFiles.writeText(file, out -> out.write("桥"));
    assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
    assertThat(EncodingTest.read(TextSource.of(file))).isEqualTo("桥");
    assertThat(Folders.list(folder)).containsExactly(file);
  }

  @Test
  void aMissingFolderIsNamedBeforeWorkStarts() {
    assertThatThrownBy(() -> AtomicFiles.checkWritable(folder.resolve("no/a.txt")))
        .hasMessageContaining("does not exist; create it first");
  }

  @Test
  void aStoredFileGivesBackItsHeaderAndBody() throws IOException {
    Path file = folder.resolve("t.bin");
    TABLE.write(file, Map.of("licence", "MIT"), out -> out.writeInt(42));
    StoredFormat.Contents contents = TABLE.open(file);
    assertThat(contents.header()).isEqualTo(Map.of("licence", "MIT"));
    assertThat(contents.body().remaining()).isEqualTo(4);
    assertThat(contents.body().getInt()).isEqualTo(42);
  }

  @Test
  void everyFlippedOrMissingByteIsNoticed() throws IOException {
    Path file = folder.resolve("t.bin");
    TABLE.write(file, Map.of("licence", "MIT"), out -> out.writeLong(42));
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 0x10;
      Path damaged = Files.write(folder.resolve("flipped" + i), flipped);
      Path cut = Files.write(folder.resolve("cut" + i), Arrays.copyOf(whole, i));
      assertThatThrownBy(() -> TABLE.open(damaged)).hasMessageContaining("damaged");
      assertThatThrownBy(() -> TABLE.open(cut)).hasMessageContaining("damaged");
    }
  }

  @Test
  void aFileFromANewerReleaseSaysSo() throws IOException {
    Path file = folder.resolve("t.bin");
    new StoredFormat("table", 2, "").write(file, Map.of(), out -> {});
    assertThatThrownBy(() -> TABLE.open(file)).hasMessageContaining("from a newer release");
  }

  private Resource install(String version, AtomicFiles.Content<Path> files) throws IOException {
    return ResourceStore.at(folder).install("words", "a publisher", version, "CC0", files);
  }

  @Test
  void anInstallationReplacesTheLastOnlyIfItSucceeds() throws IOException {
    Resource first = install("1", files -> Files.writeString(files.resolve("a"), "one"));
    assertThatThrownBy(() -> install("2", files -> Files.readString(files.resolve("none"))))
        .isInstanceOf(IOException.class);
    assertThat(ResourceStore.at(folder).list()).containsExactly(first);
    assertThat(first.folder().resolve("a")).hasContent("one");

    Resource third = install("3", files -> {});
    assertThat(ResourceStore.at(folder).find("words")).contains(third);
    assertThat(first.folder()).doesNotExist();
  }

  @Test
  void aSecondInstallerIsRefused() {
    assertThatThrownBy(() -> install("1", files -> install("2", inner -> {})))
        .hasMessageContaining("another installation is under way");
  }

  @Test
  void manifestsOfFormatOneOpenAndOthersSayWhyNot() throws IOException {
    Path manifest = Files.createDirectory(folder.resolve("words")).resolve("manifest.properties");
    ResourceStore store = ResourceStore.at(folder);
    Files.writeString(manifest, "format=1\nsource=s\nversion=7\nlicence=CC0\nfolder=files-1\n");
    assertThat(store.find("words"))
        .contains(new Resource("words", "s", "7", "CC0", manifest.resolveSibling("files-1")));
    Files.writeString(manifest, "format=2\n");
    assertThatThrownBy(() -> store.find("words")).hasMessageContaining("newer release");
    Files.writeString(manifest, "form");
    assertThatThrownBy(() -> store.find("words")).hasMessageContaining("damaged");
  }
}
