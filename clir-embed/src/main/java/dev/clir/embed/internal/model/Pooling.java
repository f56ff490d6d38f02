package dev.clir.embed.internal.model;

import dev.clir.embed.internal.json.Json;
import java.util.Arrays;
import java.util.List;

/** How the vectors of a text's tokens become one. The result's length does not matter. */
enum Pooling {
  MEAN,
  FIRST,
  MAX;

  private static final String FLAG = "pooling_mode_";

  /** Reads a pooling module's {@code config.json}. Without one, the mean is taken. */
  static Pooling of(Json config) {
    Json mode = config.get("pooling_mode");
    List<Json> modes = mode.isArray() ? mode.items() : List.of(mode);
    List<String> flags =
        config.names().stream()
            .filter(name -> name.startsWith(FLAG) && config.get(name).flag(false))
            .toList();
    if (modes.size() != 1 || flags.size() > 1) {
      throw (modes.size() != 1 ? mode : config.get(flags.get(1))).unsupported();
    }
    String flagged = flags.isEmpty() ? "mean" : flags.get(0).substring(FLAG.length());
    return switch (modes.get(0).text(flagged)) {
      case "mean", "mean_tokens", "mean_sqrt_len_tokens" -> MEAN;
      case "cls", "cls_token" -> FIRST;
      case "max", "max_tokens" -> MAX;
      default -> throw (mode.isPresent() ? mode : config.get(FLAG + flagged)).unsupported();
    };
  }

  /** Pools the rows of a matrix. The mean and the maximum leave out those before {@code from}. */
  float[] pool(float[] rows, int width, int from) {
    if (this == FIRST) {
      return Arrays.copyOf(rows, width);
    }
    float[] pooled = Arrays.copyOfRange(rows, from * width, (from + 1) * width);
    for (int row = (from + 1) * width; row < rows.length; row += width) {
      for (int i = 0; i < width; i++) {
        pooled[i] = this == MEAN ? pooled[i] + rows[row + i] : Math.max(pooled[i], rows[row + i]);
      }
    }
    return pooled;
  }
}
