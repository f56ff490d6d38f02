package dev.clir.embed.internal.weights;

import dev.clir.core.InputException;
import dev.clir.embed.internal.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** A safetensors file: the length of a JSON header, the header, and the data that it indexes. */
record Safetensors(Path file, Json header, ByteBuffer data) implements Weights {
  private static final int LONGEST_HEADER = 100_000_000;

  static Safetensors open(Path file) throws IOException {
    ByteBuffer bytes = WeightFiles.map(file);
    long length = bytes.remaining() < Long.BYTES ? -1 : bytes.getLong();
    if (length < 0 || length > Math.min(bytes.remaining(), LONGEST_HEADER)) {
      throw WeightFiles.damaged(file);
    }
    byte[] header = new byte[(int) length];
    bytes.get(header);
    return new Safetensors(file, Json.parse(file.toString(), header), bytes.slice());
  }

  @Override
  public Tensor get(String name) {
    Json entry =
        header.get(WeightFiles.find(name, header.names()).orElseThrow(() -> missing(name)));
    int start = entry.get("data_offsets").get(0).count();
    int end = entry.get("data_offsets").get(1).count();
    if (start > end || end > data.limit()) {
      throw WeightFiles.damaged(file);
    }
    List<Integer> shape = entry.get("shape").items().stream().map(Json::count).toList();
    return Tensor.of(
        file.toString(), name, type(entry.get("dtype")), shape, data.slice(start, end - start));
  }

  private static Tensor.Type type(Json name) {
    try {
      return Tensor.Type.valueOf(name.text());
    } catch (IllegalArgumentException e) {
      throw name.unsupported().causedBy(e);
    }
  }

  private InputException missing(String name) {
    return InputException.in(
        file.toString(), "has no tensor " + name, "check that it belongs with config.json");
  }
}
