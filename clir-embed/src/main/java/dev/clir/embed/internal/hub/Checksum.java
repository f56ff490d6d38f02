package dev.clir.embed.internal.hub;

import dev.clir.core.support.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.LongConsumer;

/**
 * What the hub says of a file's content.
 *
 * @param size -1 if it is not known
 * @param etag the SHA-256 of a large file, or Git's id of a small one. A mirror may give something
 *     else, and then only the size is checked
 */
record Checksum(long size, String etag) {
  /** Returns whether a file exists and has this content, reporting the bytes that it reads. */
  boolean matches(Path file, LongConsumer progress) throws IOException {
    if (!Files.isRegularFile(file) || (size >= 0 && Files.size(file) != size)) {
      return false;
    } else if (etag.matches("[0-9a-f]{64}")) {
      return etag.equals(Sha256.of(file, progress));
    }
    return !etag.matches("[0-9a-f]{40}") || etag.equals(gitId(file));
  }

  private static String gitId(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      digest.update(("blob " + Files.size(file) + "\0").getBytes(StandardCharsets.US_ASCII));
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-1", e);
    }
  }
}
