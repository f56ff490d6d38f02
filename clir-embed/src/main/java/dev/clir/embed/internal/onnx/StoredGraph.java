package dev.clir.embed.internal.onnx;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The constants and the nodes of an ONNX file, without attributes or subgraphs.
 *
 * @param constants by name, those that an {@code Identity} node gives a second name included
 */
public record StoredGraph(Map<String, Constant> constants, List<Node> nodes) {
  /** How a constant's numbers are stored. */
  public enum Storage {
    FLOAT,
    FLOAT16,
    BFLOAT16,
    /** In another file, or as another type. */
    OTHER
  }

  /** A tensor, whose data is little-endian and in row-major order. */
  public record Constant(Storage storage, List<Integer> shape, ByteBuffer data) {}

  /** An operator, applied to named values. */
  public record Node(String operator, List<String> inputs, List<String> outputs) {}

  /**
   * Parses a model. Constants stay in its buffer.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static StoredGraph parse(ByteBuffer model) {
    List<ProtoReader> graphs = new ProtoReader(model).messages(Fields.MODEL_GRAPH);
    if (graphs.size() != 1) {
      throw new IllegalArgumentException("not one graph");
    }
    Map<String, Constant> constants = new LinkedHashMap<>();
    for (ProtoReader tensor : graphs.get(0).messages(Fields.GRAPH_INITIALIZER)) {
      constants.put(String.join("", tensor.strings(Fields.TENSOR_NAME)), constant(tensor));
    }
    List<Node> nodes =
        graphs.get(0).messages(Fields.GRAPH_NODE).stream().map(StoredGraph::node).toList();
    for (Node node : nodes) {
      // PyTorch stores equal tensors once.
      if (node.operator.equals("Identity") && node.inputs.size() == 1) {
        node.outputs.forEach(
            alias -> constants.computeIfAbsent(alias, any -> constants.get(node.inputs.get(0))));
      }
    }
    return new StoredGraph(constants, nodes);
  }

  private static Node node(ProtoReader node) {
    return new Node(
        String.join("", node.strings(Fields.NODE_OPERATOR)),
        node.strings(Fields.NODE_INPUT),
        node.strings(Fields.NODE_OUTPUT));
  }

  private static Constant constant(ProtoReader tensor) {
    List<Integer> shape = tensor.integers(Fields.TENSOR_DIMS).stream().map(Long::intValue).toList();
    List<Long> type = tensor.integers(Fields.TENSOR_TYPE);
    List<ByteBuffer> raw = tensor.bytes(Fields.TENSOR_RAW_DATA);
    // Packed floats have the layout of raw ones.
    List<ByteBuffer> data = raw.isEmpty() ? tensor.bytes(Fields.TENSOR_FLOAT_DATA) : raw;
    if (type.size() != 1 || data.size() != 1) {
      return new Constant(Storage.OTHER, shape, ByteBuffer.allocate(0));
    }
    Storage storage =
        switch (type.get(0).intValue()) {
          case Fields.TENSOR_TYPE_FLOAT -> Storage.FLOAT;
          case Fields.TENSOR_TYPE_FLOAT16 -> Storage.FLOAT16;
          case Fields.TENSOR_TYPE_BFLOAT16 -> Storage.BFLOAT16;
          default -> Storage.OTHER;
        };
    return new Constant(storage, shape, data.get(0));
  }
}
