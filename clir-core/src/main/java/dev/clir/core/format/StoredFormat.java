package dev.clir.core.format;

import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.internal.StoredHeader;
import dev.clir.core.support.Mapped;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The container format of every binary file that clir writes. A text header, which {@code head} can
 * show, names the kind of file and its version; the body follows a blank line; the last four bytes
 * are the CRC-32C of all the others.
 *
 * <pre>
 * clir dictionary 1
 * licence: MIT
 *
 * (body)(checksum)
 * </pre>
 *
 * @param kind one word for what the file holds
 * @param version the version that this release writes, and the newest that it reads
 * @param remedy what the user can do about a damaged file
 */
public record StoredFormat(String kind, int version, String remedy) {

  /** An opened file: the version that it was written in, its header's fields and its body. */
  public record Contents(int version, Map<String, String> header, ByteBuffer body) {}

  /** Writes a file atomically, in the current version. */
  public void write(
      Path file, Map<String, String> header, AtomicFiles.Content<DataOutputStream> body)
      throws IOException {
    StringBuilder text = new StringBuilder("clir " + kind + " " + version + "\n");
    new TreeMap<>(header)
        .forEach((key, value) -> text.append(key + ": " + value.replace('\n', ' ') + "\n"));
    AtomicFiles.write(
        file,
        bytes -> {
          CRC32C checksum = new CRC32C();
          DataOutputStream out =
              new DataOutputStream(
                  new BufferedOutputStream(new CheckedOutputStream(bytes, checksum), 1 << 16));
          out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
          body.writeTo(out);
          out.flush();
          new DataOutputStream(bytes).writeInt((int) checksum.getValue());
        });
  }

  /**
   * Memory-maps a file and verifies its checksum.
   *
   * @throws InputException if it is missing, of another kind, damaged or from a newer release
   */
  public Contents open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw InputException.in(file.toString(), "no such file", "check the path");
    }
    if (Files.size(file) > Integer.MAX_VALUE) {
      throw InputException.in(file.toString(), "is larger than 2 GB", "check the path");
    }
    ByteBuffer bytes = Mapped.file(file);
    Contents contents = parse(file.toString(), bytes);
    int end = bytes.limit() - Integer.BYTES;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(0, end));
    if ((int) checksum.getValue() != bytes.getInt(end)) {
      throw damaged(file.toString());
    }
    return contents;
  }

  /**
   * Memory-maps a file that ships in a jar. Its checksum is not verified, so only the pages used
   * are read.
   */
  public Contents openResource(Class<?> owner, String name) {
    return parse(name, Mapped.resource(owner, name));
  }

  /** Returns whether the bytes start as a file of this kind does. */
  public boolean matches(ByteBuffer bytes) {
    ByteBuffer magic = StandardCharsets.UTF_8.encode("clir " + kind + " ");
    return bytes.limit() >= magic.limit() && bytes.slice(0, magic.limit()).equals(magic);
  }

  /** Returns the error for a file of this kind that does not hold what it should. */
  public InputException damaged(String name) {
    return InputException.in(name, "the " + kind + " is damaged", remedy);
  }

  private Contents parse(String name, ByteBuffer bytes) {
    if (!matches(bytes)) {
      throw InputException.in(name, "not a clir " + kind + ", or a damaged one", remedy);
    }
    int limit = bytes.limit() - Integer.BYTES;
    int start = StoredHeader.bodyStart(bytes);
    if (start < 0) {
      throw damaged(name);
    }
    String[] lines =
        StandardCharsets.UTF_8.decode(bytes.slice(0, start - 2)).toString().split("\n", -1);
    int found;
    try {
      found = Integer.parseInt(lines[0].substring(lines[0].lastIndexOf(' ') + 1));
    } catch (NumberFormatException e) {
      throw damaged(name).causedBy(e);
    }
    if (found > version) {
      throw newer(name, kind, found, version);
    }
    Map<String, String> header = new LinkedHashMap<>();
    for (String line : lines) {
      int colon = line.indexOf(": ");
      if (colon > 0) {
        header.put(line.substring(0, colon), line.substring(colon + 2));
      }
    }
    return new Contents(
        found, Collections.unmodifiableMap(header), bytes.slice(start, limit - start));
  }

  /** Returns the error for stored data that a newer release wrote. */
  public static InputException newer(String name, String kind, int found, int supported) {
    return InputException.in(name, StoredHeader.tooNew(kind, found, supported), "upgrade clir");
  }
}
