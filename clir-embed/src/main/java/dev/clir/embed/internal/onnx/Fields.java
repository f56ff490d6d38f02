package dev.clir.embed.internal.onnx;

/** The numbers of the fields and constants of {@code onnx.proto} that we use, by message. */
final class Fields {
  static final int MODEL_IR_VERSION = 1;
  static final int MODEL_GRAPH = 7;
  static final int MODEL_OPSET = 8;

  static final int OPSET_DOMAIN = 1;
  static final int OPSET_VERSION = 2;

  static final int GRAPH_NODE = 1;
  static final int GRAPH_NAME = 2;
  static final int GRAPH_INITIALIZER = 5;
  static final int GRAPH_INPUT = 11;
  static final int GRAPH_OUTPUT = 12;

  static final int NODE_INPUT = 1;
  static final int NODE_OUTPUT = 2;
  static final int NODE_OPERATOR = 4;
  static final int NODE_ATTRIBUTE = 5;
  static final int NODE_DOMAIN = 7;

  static final int ATTRIBUTE_NAME = 1;
  static final int ATTRIBUTE_FLOAT = 2;
  static final int ATTRIBUTE_INT = 3;
  static final int ATTRIBUTE_INTS = 8;
  static final int ATTRIBUTE_TYPE = 20;
  static final int ATTRIBUTE_TYPE_FLOAT = 1;
  static final int ATTRIBUTE_TYPE_INT = 2;
  static final int ATTRIBUTE_TYPE_INTS = 7;

  static final int TENSOR_DIMS = 1;
  static final int TENSOR_TYPE = 2;
  static final int TENSOR_FLOAT_DATA = 4;
  static final int TENSOR_NAME = 8;
  static final int TENSOR_RAW_DATA = 9;
  static final int TENSOR_TYPE_FLOAT = 1;
  static final int TENSOR_TYPE_INT8 = 3;
  static final int TENSOR_TYPE_FLOAT16 = 10;
  static final int TENSOR_TYPE_BFLOAT16 = 16;

  static final int VALUE_NAME = 1;
  static final int VALUE_TYPE = 2;
  static final int TYPE_TENSOR = 1;
  static final int TYPE_ELEMENT = 1;

  private Fields() {}
}
