package dev.clir.embed.internal.weights;

import dev.clir.core.InputException;
import dev.clir.core.support.Mapped;
import dev.clir.embed.internal.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** What the readers of the two formats share. */
final class WeightFiles {
  private static final String LFS_POINTER = "version https://git-lfs";

  private WeightFiles() {}

  /** Maps a file as little-endian. */
  static ByteBuffer map(Path file) throws IOException {
    if (Files.size(file) > Integer.MAX_VALUE) {
      throw InputException.in(file.toString(), "is larger than 2 GB", "choose a smaller model");
    }
    ByteBuffer bytes = Mapped.file(file);
    ByteBuffer start = bytes.slice(0, Math.min(bytes.limit(), LFS_POINTER.length()));
    if (start.equals(StandardCharsets.US_ASCII.encode(LFS_POINTER))) {
      throw InputException.in(
          file.toString(), "is a Git LFS pointer, not the weights", "run 'git lfs pull' there");
    }
    return bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Finds a name among a file's, where it may have a prefix such as {@code bert.}. */
  static Optional<String> find(String name, Collection<String> names) {
    // Checkpoints that came from TensorFlow name a normalisation's tensors otherwise.
    String old = name.replace("Norm.weight", "Norm.gamma").replace("Norm.bias", "Norm.beta");
    return names.stream()
        .filter(stored -> ("." + stored).endsWith("." + name) || ("." + stored).endsWith("." + old))
        .findFirst();
  }

  static InputException damaged(Path file) {
    return InputException.in(file.toString(), "is damaged or cut short", Json.REPLACE);
  }
}
