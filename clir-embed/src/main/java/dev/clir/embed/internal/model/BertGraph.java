package dev.clir.embed.internal.model;

import static dev.clir.embed.internal.onnx.GraphBuilder.FUSED;

import dev.clir.embed.internal.onnx.GraphBuilder;
import dev.clir.embed.internal.weights.Tensor;
import dev.clir.embed.internal.weights.Weights;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes BERT's layers as an ONNX graph, from the rows of an {@link InputTable} to the tokens'
 * vectors. It reads one text at a time, so it has no padding and no mask.
 */
final class BertGraph {
  /**
   * The largest quantised weight. AVX2 without VNNI adds two products of a byte and a weight in 16
   * bits, which saturate unless weights have seven.
   */
  private static final int WEIGHT_LIMIT = 64;

  private final GraphBuilder graph = new GraphBuilder();
  private final Architecture shape;
  private final Weights weights;
  private final boolean quantized;

  private BertGraph(Architecture shape, Weights weights, boolean quantized) {
    this.shape = shape;
    this.weights = weights;
    this.quantized = quantized;
  }

  static void write(Architecture shape, Weights weights, boolean quantized, OutputStream out)
      throws IOException {
    BertGraph bert = new BertGraph(shape, weights, quantized);
    String tokens = bert.normalize("LayerNormalization", "embeddings", GraphBuilder.INPUT);
    for (int layer = 0; layer < shape.layers(); layer++) {
      String name = "encoder.layer." + layer;
      tokens = bert.feedForward(name, bert.attention(name + ".attention", tokens));
    }
    bert.graph.write(tokens, out);
  }

  private String attention(String name, String tokens) {
    int width = shape.width();
    // One product for the three, so that the input is quantised once.
    String joined =
        linear(
            tokens, width, width, name + ".self.query", name + ".self.key", name + ".self.value");
    List<String> parts = graph.node("Split", joined).with("axis", -1).outputs(3);
    String attended =
        graph
            .node(FUSED + "MultiHeadAttention", parts.toArray(String[]::new))
            .with("num_heads", shape.heads())
            .output();
    return output(name, attended, width, tokens);
  }

  private String feedForward(String name, String tokens) {
    String inner = linear(tokens, shape.width(), shape.innerWidth(), name + ".intermediate.dense");
    return output(name, graph.node(shape.activation(), inner).output(), shape.innerWidth(), tokens);
  }

  /** Ends a block: projects its result, adds its input and normalises the sum. */
  private String output(String block, String result, int resultWidth, String input) {
    String projected = linear(result, resultWidth, shape.width(), block + ".output.dense");
    return normalize(FUSED + "SkipLayerNormalization", block + ".output", projected, input);
  }

  private String normalize(String operator, String owner, String... inputs) {
    Stream<String> constants =
        Stream.of(".LayerNorm.weight", ".LayerNorm.bias")
            .map(part -> graph.constant(vector(owner + part, shape.width()), shape.width()));
    return graph
        .node(operator, Stream.concat(Stream.of(inputs), constants).toArray(String[]::new))
        .with("epsilon", shape.epsilon())
        .output();
  }

  /** Applies linear layers of one shape to an input, and joins their outputs. */
  private String linear(String input, int inWidth, int outWidth, String... layers) {
    List<float[]> columns = new ArrayList<>();
    List<float[]> biases = new ArrayList<>();
    for (String layer : layers) {
      Tensor matrix = weights.get(layer + ".weight").expect(outWidth, inWidth);
      for (int output = 0; output < outWidth; output++) {
        columns.add(matrix.row(output));
      }
      biases.add(vector(layer + ".bias", outWidth));
    }
    float[] joined = new float[columns.size()];
    for (int i = 0; i < joined.length; i++) {
      joined[i] = biases.get(i / outWidth)[i % outWidth];
    }
    String bias = graph.constant(joined, joined.length);
    return quantized
        ? quantizedProduct(input, inWidth, columns, bias)
        : graph.node("Add", product(input, inWidth, columns), bias).output();
  }

  private String product(String input, int height, List<float[]> columns) {
    int width = columns.size();
    float[] matrix = new float[height * width];
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < height; row++) {
        matrix[row * width + column] = columns.get(column)[row];
      }
    }
    return graph.node("MatMul", input, graph.constant(matrix, height, width)).output();
  }

  private String quantizedProduct(String input, int height, List<float[]> columns, String bias) {
    int width = columns.size();
    byte[] matrix = new byte[height * width];
    float[] scales = new float[width];
    for (int column = 0; column < width; column++) {
      scales[column] = Quantized.scale(columns.get(column), WEIGHT_LIMIT);
      for (int row = 0; row < height; row++) {
        matrix[row * width + column] = Quantized.round(columns.get(column)[row], scales[column]);
      }
    }
    String integers = graph.constant(matrix, height, width);
    return graph
        .node(
            FUSED + "DynamicQuantizeMatMul",
            input,
            integers,
            graph.constant(scales, width),
            "",
            bias)
        .output();
  }

  private float[] vector(String name, int length) {
    return weights.get(name).expect(1, length).row(0);
  }
}
