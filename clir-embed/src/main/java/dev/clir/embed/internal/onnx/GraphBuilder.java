package dev.clir.embed.internal.onnx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds an ONNX graph with one input and one output, both of floats. Each method returns the names
 * of the values that it adds, to be given to later ones.
 */
public final class GraphBuilder {
  /** The name of the graph's input. */
  public static final String INPUT = "input";

  /** What starts the name of an operator that is ONNX Runtime's own. */
  public static final String FUSED = "com.microsoft.";

  private static final int IR_VERSION = 8;
  private static final int OPSET = 17;

  private final ProtoWriter graph = new ProtoWriter().string(Fields.GRAPH_NAME, "encoder");
  private int values;

  public String constant(float[] data, int... shape) {
    ByteBuffer bytes =
        ByteBuffer.allocate(data.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(data);
    return constant(Fields.TENSOR_TYPE_FLOAT, bytes.array(), shape);
  }

  public String constant(byte[] data, int... shape) {
    return constant(Fields.TENSOR_TYPE_INT8, data, shape);
  }

  private String constant(int type, byte[] data, int[] shape) {
    String name = newName();
    ProtoWriter tensor = new ProtoWriter();
    for (int size : shape) {
      tensor.integer(Fields.TENSOR_DIMS, size);
    }
    tensor.integer(Fields.TENSOR_TYPE, type).string(Fields.TENSOR_NAME, name);
    graph.message(Fields.GRAPH_INITIALIZER, tensor.bytes(Fields.TENSOR_RAW_DATA, data));
    return name;
  }

  /** Starts a node. An empty name skips an optional input. */
  public Node node(String operator, String... inputs) {
    return new Node(operator, inputs);
  }

  /** Ends the graph at a value, and writes the model. */
  public void write(String output, OutputStream out) throws IOException {
    graph.message(Fields.GRAPH_INPUT, floats(INPUT)).message(Fields.GRAPH_OUTPUT, floats(output));
    new ProtoWriter()
        .integer(Fields.MODEL_IR_VERSION, IR_VERSION)
        .message(Fields.MODEL_OPSET, opset("", OPSET))
        .message(Fields.MODEL_OPSET, opset("com.microsoft", 1))
        .message(Fields.MODEL_GRAPH, graph)
        .writeTo(out);
  }

  private static ProtoWriter opset(String domain, int version) {
    return new ProtoWriter()
        .string(Fields.OPSET_DOMAIN, domain)
        .integer(Fields.OPSET_VERSION, version);
  }

  private static ProtoWriter floats(String name) {
    ProtoWriter tensor = new ProtoWriter().integer(Fields.TYPE_ELEMENT, Fields.TENSOR_TYPE_FLOAT);
    return new ProtoWriter()
        .string(Fields.VALUE_NAME, name)
        .message(Fields.VALUE_TYPE, new ProtoWriter().message(Fields.TYPE_TENSOR, tensor));
  }

  private String newName() {
    return "v" + values++;
  }

  /** A node, which joins the graph when its outputs are asked for. */
  public final class Node {
    private final ProtoWriter node = new ProtoWriter();

    private Node(String operator, String[] inputs) {
      for (String input : inputs) {
        node.string(Fields.NODE_INPUT, input);
      }
      int dot = operator.lastIndexOf('.');
      node.string(Fields.NODE_OPERATOR, operator.substring(dot + 1));
      node.string(Fields.NODE_DOMAIN, operator.substring(0, Math.max(0, dot)));
    }

    public Node with(String name, int value) {
      return with(attribute(name, Fields.ATTRIBUTE_TYPE_INT).integer(Fields.ATTRIBUTE_INT, value));
    }

    public Node with(String name, float value) {
      return with(attribute(name, Fields.ATTRIBUTE_TYPE_FLOAT).real(Fields.ATTRIBUTE_FLOAT, value));
    }

    /** Sets an attribute that is a list, to a list of one. */
    public Node withList(String name, int only) {
      return with(attribute(name, Fields.ATTRIBUTE_TYPE_INTS).integer(Fields.ATTRIBUTE_INTS, only));
    }

    private Node with(ProtoWriter attribute) {
      node.message(Fields.NODE_ATTRIBUTE, attribute);
      return this;
    }

    private static ProtoWriter attribute(String name, int type) {
      return new ProtoWriter()
          .string(Fields.ATTRIBUTE_NAME, name)
          .integer(Fields.ATTRIBUTE_TYPE, type);
    }

    public String output() {
      return outputs(1).get(0);
    }

    public List<String> outputs(int count) {
      List<String> names = Stream.generate(GraphBuilder.this::newName).limit(count).toList();
      names.forEach(name -> node.string(Fields.NODE_OUTPUT, name));
      graph.message(Fields.GRAPH_NODE, node);
      return names;
    }
  }
}
