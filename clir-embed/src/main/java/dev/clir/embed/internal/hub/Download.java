package dev.clir.embed.internal.hub;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.embed.internal.hub.HubClient.RemoteFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * The download of one file, which goes on from whatever an earlier one wrote. The file is its only
 * state, so it resumes after a kill too; the checksum tells whether what was there was right.
 */
record Download(HubClient hub, RemoteFile remote, Path file, Progress progress) {
  /** A broken connection is opened again until this many in a row have brought nothing new. */
  private static final int FRUITLESS_TRIES = 3;

  /**
   * Completes the file.
   *
   * @throws InputException if it does not all arrive, or arrives damaged
   */
  void run() throws IOException {
    Files.createDirectories(file.getParent());
    if (Files.exists(file) && remote.checksum().size() >= 0 && complete()) {
      return;
    }
    Files.deleteIfExists(file);
    if (!complete()) {
      Files.delete(file);
      throw InputException.in(
          remote.address().toString(),
          "the download has the wrong size or checksum",
          "try again, or use --model DIR with a copy that you trust");
    }
  }

  /** Fetches what the file lacks, and returns whether the whole is right. */
  private boolean complete() throws IOException {
    long size = remote.checksum().size();
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      long most = out.size();
      for (int tries = 1; size < 0 || out.size() < size; tries++) {
        Optional<Exception> failure = append(out);
        if (failure.isEmpty()) {
          break;
        } else if (out.size() > most) {
          most = out.size();
          tries = 0;
        } else if (tries == FRUITLESS_TRIES) {
          throw hub.failed(remote.address(), failure.get());
        }
      }
    }
    String task = "Checking " + file.getFileName();
    return remote.checksum().matches(file, done -> progress.update(task, done, size));
  }

  /** Makes one request. A failure of the network is returned, and one of the disk is thrown. */
  private Optional<Exception> append(FileChannel out) throws IOException {
    long size = remote.checksum().size();
    HubClient.Body body;
    try {
      body = hub.open(remote, out.size());
    } catch (IOException | IllegalArgumentException e) {
      return Optional.of(e);
    }
    try (InputStream in = body.bytes()) {
      out.truncate(body.offset()).position(body.offset());
      byte[] buffer = new byte[1 << 16];
      while (size < 0 || out.position() < size) {
        progress.update("Downloading " + file.getFileName(), out.position(), size);
        int count;
        try {
          count = in.read(buffer);
        } catch (IOException e) {
          return Optional.of(e);
        }
        if (count < 0) {
          String problem = "only " + out.position() + " of " + size + " bytes came";
          return size < 0 ? Optional.empty() : Optional.of(new IOException(problem));
        }
        for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count); bytes.hasRemaining(); ) {
          out.write(bytes);
        }
      }
      return Optional.empty();
    }
  }
}
