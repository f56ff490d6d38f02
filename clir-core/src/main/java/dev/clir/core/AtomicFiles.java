package dev.clir.core;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/**
 * Writes files atomically. The content goes to a temporary file in the same folder, is forced to
 * disk and is then renamed, so a failure or a crash leaves the previous file as it was.
 */
public final class AtomicFiles {
  /** Writes content to {@code out}, which it need not flush or close. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private static final AtomicLong SEQUENCE = new AtomicLong();

  private AtomicFiles() {}

  /** Writes UTF-8 text, gzipped if the file's name ends in {@code .gz}. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    write(
        file,
        bytes -> {
          OutputStream out =
              file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes, 1 << 16) : bytes;
          try (Writer text =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16)) {
            content.writeTo(text);
          }
        });
  }

  /**
   * Writes bytes. A link is followed, and a device or pipe is written in place.
   *
   * @throws InputException if the file is a folder, or its folder is missing or read-only
   */
  public static void write(Path file, Content<OutputStream> content) throws IOException {
    checkWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile()))) {
        content.writeTo(out);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    String prefix = "." + target.getFileName() + ".";
    removeAbandoned(target.resolveSibling("."), prefix);
    Path temporary =
        target.resolveSibling(
            prefix + ProcessHandle.current().pid() + "-" + SEQUENCE.incrementAndGet() + ".tmp");
    try {
      writeAndForce(temporary, content);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AccessDeniedException e) {
      throw InputException.in(file.toString(), "permission denied", "write somewhere else")
          .causedBy(e);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Checks that a file can be created, so that long work can fail before it starts.
   *
   * @throws InputException if the file is a folder, or its folder is missing
   */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file.toString(), "is a folder", "name a file to write");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw InputException.in(
          file.toString(), "the folder " + folder + " does not exist", "create it first");
    }
  }

  private static void writeAndForce(Path file, Content<OutputStream> content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(new KeptOpen(out));
      out.flush();
      channel.force(true);
    }
  }

  /** Removes the temporary files of writers that were killed. */
  private static void removeAbandoned(Path folder, String prefix) throws IOException {
    Pattern name = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})-\\d+\\.tmp");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.tmp")) {
      for (Path file : files) {
        Matcher owner = name.matcher(String.valueOf(file.getFileName()));
        if (owner.matches() && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
