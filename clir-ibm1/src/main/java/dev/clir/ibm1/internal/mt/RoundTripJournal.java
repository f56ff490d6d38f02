package dev.clir.ibm1.internal.mt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.clir.core.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An append-only log of a round trip's finished batches: a header, then lines of sentence,
 * translation and back-translation. A crash can damage only its end, which recovery truncates.
 * Recovery needs byte offsets, so it does not use {@code RowReader}.
 */
public final class RoundTripJournal implements Closeable {
  public record Entry(String foreign, String back) {}

  private final Path path;
  private final FileChannel file;
  private final byte[] header;
  private final Map<String, Entry> entries = new HashMap<>();

  private RoundTripJournal(Path path, FileChannel file, String name) {
    this.path = path;
    this.file = file;
    this.header = ("# clir round-trip 1: " + name + "\n").getBytes(UTF_8);
  }

  public static RoundTripJournal open(Path path, String name) throws IOException {
    FileChannel file = FileChannel.open(path, CREATE, READ, WRITE);
    try {
      RoundTripJournal journal = new RoundTripJournal(path, file, name);
      journal.lock();
      journal.recover();
      return journal;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void lock() throws IOException {
    InputException busy =
        InputException.in(path.toString(), "another run is using it", "wait for that run to end");
    try {
      if (file.tryLock() == null) {
        throw busy;
      }
    } catch (OverlappingFileLockException e) {
      throw busy.causedBy(e);
    }
  }

  private void recover() throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(file));
    byte[] start = in.readNBytes(header.length);
    if (!Arrays.equals(start, 0, start.length, header, 0, start.length)) {
      throw InputException.in(
          path.toString(),
          "holds unfinished work of another translator, language or release",
          "repeat the command that began it, or delete it to start afresh");
    }
    long validLength = start.length == header.length ? header.length : 0;
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0; b = in.read()) {
      if (b != '\n') {
        line.write(b);
        continue;
      }
      String[] cells = line.toString(UTF_8).split("\t", -1);
      if (cells.length != 3) {
        break;
      }
      entries.put(cells[0], new Entry(cells[1], cells[2]));
      validLength += line.size() + 1;
      line.reset();
    }
    file.truncate(validLength).position(validLength);
  }

  public @Nullable Entry find(String sentence) {
    return entries.get(sentence);
  }

  public void append(List<String> english, List<String> foreign, List<String> back)
      throws IOException {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    if (file.position() == 0) {
      lines.writeBytes(header);
    }
    for (int i = 0; i < english.size(); i++) {
      entries.put(english.get(i), new Entry(foreign.get(i), back.get(i)));
      lines.writeBytes(
          (english.get(i) + '\t' + foreign.get(i) + '\t' + back.get(i) + '\n').getBytes(UTF_8));
    }
    for (ByteBuffer bytes = ByteBuffer.wrap(lines.toByteArray()); bytes.hasRemaining(); ) {
      file.write(bytes);
    }
    file.force(false);
  }

  /** Makes closing delete the file. */
  public void discard() {
    entries.clear();
  }

  /** Keeps the file only if it has work in it. */
  @Override
  public void close() throws IOException {
    try (file) {
      if (entries.isEmpty()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
