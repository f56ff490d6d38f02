package dev.clir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, run out of disk or memory, or meet another writer. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class FaultsTest {
  /** Writes fail past 16 blocks, as they do on a full disk. */
  private static final String FULL_DISK = "16";

  private static final String ROOM = "$(ulimit -f)";
  private static final int KILLED = 128 + 9;

  @TempDir Path folder;
  private Cli cli;
  private final List<Process> processes = new ArrayList<>();

  @BeforeEach
  void makeCli() {
    cli = new Cli(folder);
  }

  @AfterEach
  void stopProcesses() {
    processes.forEach(Process::destroyForcibly);
  }

  private Process start(String fileLimit, String heap, Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f " + fileLimit + "; exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLIR_HOME", folder.resolve("home").toString());
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  private static void assertFails(Process process, String message) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(1);
    assertThat(output).contains(message).doesNotContain("Exception", "\tat ");
  }

  /** Waits until the process has begun a file that was not in the folder before. */
  private static void awaitWriting(Process process, Path folder, List<Path> before)
      throws Exception {
    while (process.isAlive() && before.containsAll(Folders.list(folder))) {
      Thread.sleep(1);
    }
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns a different word of letters for each number. */
  private static String word(int number) {
    return Integer.toString(number, 26)
        .chars()
        .mapToObj(digit -> Character.toString('a' + Character.digit(digit, 26)))
        .collect(Collectors.joining("", "w", "x"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path oldIndex() {
    Path index = folder.resolve("index");
    cli.pipe("id,title\n0,old\n", "index", "--index", index, "-");
    return index;
  }

  private static String records() {
    return "id,title\n" + lines(10_000, i -> i + ",new " + word(i));
  }

  private void assertOldIndexIsUsable(Path index) {
    assertThat(cli.run("info", "--index", index).lines()).contains("records\t1", "checksums\tok");
    assertThat(cli.run("search", "--index", index, "--lang", "en", "old").out()).contains("old");
    assertThat(cli.pipe("id,title\nx,later\n", "index", "--index", index, "-").status()).isZero();
    assertThat(cli.run("export", "--index", index).lines()).hasSize(2);
  }

  @Test
  void aSecondWriterIsRefusedAndAKilledOneLeavesTheIndexWhole() throws Exception {
    Path index = oldIndex();
    List<Path> before = Folders.list(index);
    Process writer = start(ROOM, "256m", "index", "--index", index, "-");
    writer.getOutputStream().write(records().getBytes(UTF_8));
    writer.getOutputStream().flush(); // The pipe stays open, so it cannot commit.
    awaitWriting(writer, index, before);

    Cli.Result second = cli.pipe("title\nx\n", "index", "--index", index, "-");
    assertThat(second.status()).isEqualTo(1);
    assertThat(second.err()).contains("another writer");
    assertThat(writer.destroyForcibly().waitFor()).isEqualTo(KILLED);
    assertOldIndexIsUsable(index);
  }

  @Test
  void aFullDiskLeavesTheIndexWhole() throws Exception {
    Path index = oldIndex();
    Path file = write("new.csv", records());
    assertFails(start(FULL_DISK, "256m", "index", "--index", index, file), "disk");
    assertOldIndexIsUsable(index);
  }

  @Test
  void failedTrainingLeavesTheOldTable() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path table = Files.writeString(out.resolve("table.tsv"), "perro\tdog\t1\n");
    Path corpus = write("corpus", lines(40_000, i -> "a" + i + " b" + i + "\tc" + i + " d" + i));
    Object[] train = {"ibm1", "train", corpus, "--output", table, "--iterations", 1};

    assertFails(start(FULL_DISK, "256m", train), "disk");
    assertThat(table).hasContent("perro\tdog\t1\n");
    assertThat(Folders.list(out)).containsExactly(table);

    Process trainer = start(ROOM, "256m", train);
    awaitWriting(trainer, out, List.of(table));
    trainer.destroyForcibly().waitFor();
    String left = Files.readString(table);
    assertThat(cli.run(train).status()).isZero();
    // The signal may come just too late, and then the new table must be whole.
    assertThat(List.of("perro\tdog\t1\n", Files.readString(table)).contains(left)).isTrue();
    assertThat(Folders.list(out)).containsExactly(table);
  }

  @Test
  void aFailedInstallationLeavesTheOldDictionary() throws Exception {
    cli.run("resources", "install", "de", "--from", write("old", "Raddampfer {m} :: paddler\n"));
    Path home = folder.resolve("home/ding");
    List<Path> before = Folders.list(home);
    String entries = lines(20_000, i -> word(i) + " {m} :: " + word(i + 1));
    Path file = write("new", entries + "Raddampfer {m} :: paddler\n");
    Object[] install = {"resources", "install", "de", "--from", file};
    String listed = cli.run("resources", "list").out();

    assertFails(start(FULL_DISK, "256m", install), "disk");
    assertThat(cli.run("resources", "list").out()).isEqualTo(listed);
    assertThat(Folders.list(home)).isEqualTo(before);

    Process installer = start(ROOM, "256m", install);
    awaitWriting(installer, home, before);
    installer.destroyForcibly().waitFor();
    assertThat(cli.run("dict", "lookup", "--lang", "de", "Raddampfer").out()).contains("paddler");
    assertThat(cli.run(install).status()).isZero();
    assertThat(Folders.list(home)).hasSameSizeAs(before);
  }

  @Test
  void anEndlessRecordIsRefusedInASmallHeap() throws Exception {
    Path file = write("huge.json", "[{\"title\": \"" + "x".repeat(70_000_000));
    assertFails(start(ROOM, "48m", "index", "--index", folder.resolve("i"), file), "too long");
  }

  @Test
  void infoFindsDamageThatOpeningDoesNot() throws IOException {
    Path index = folder.resolve("index");
    cli.pipe(records(), "index", "--index", index, "-");
    Path data =
        Folders.list(index).stream().filter(f -> f.toString().endsWith(".cfs")).findAny().get();
    byte[] bytes = Files.readAllBytes(data);
    bytes[bytes.length / 2] ^= 1;
    Files.write(data, bytes);
    assertThat(cli.run("info", "--index", index).err()).contains("the index is damaged");
  }
}
