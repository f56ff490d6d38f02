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

  /** Keeps a token whose activations are all zero from being divided by zero. */
  private static final float LEAST_SCALE = 1e-6f;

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
    Linear projections =
        linear(width, width, name + ".self.query", name + ".self.key", name + ".self.value");
    List<String> parts =
        graph.node("Split", apply(projections, tokens)).with("axis", -1).outputs(3);
    String attended =
        graph
            .node(FUSED + "MultiHeadAttention", parts.toArray(String[]::new))
            .with("num_heads", shape.heads())
            .output();
    return endBlock(name, apply(linear(width, width, name + ".output.dense"), attended), tokens);
  }

  private String feedForward(String name, String tokens) {
    Linear widen = linear(shape.width(), shape.innerWidth(), name + ".intermediate.dense");
    Linear narrow = linear(shape.innerWidth(), shape.width(), name + ".output.dense");
    String inner = graph.node(shape.activation(), applyByToken(widen, tokens)).output();
    return endBlock(name, applyByToken(narrow, inner), tokens);
  }

  /** Adds a block's input to its result, and normalises the sum. */
  private String endBlock(String block, String result, String input) {
    return normalize(FUSED + "SkipLayerNormalization", block + ".output", result, input);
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

  /** A linear layer: the weights of each of its outputs, and the name of their biases. */
  private record Linear(List<float[]> columns, String bias) {}

  /** Reads linear layers of one shape, and joins their outputs. */
  private Linear linear(int inWidth, int outWidth, String... layers) {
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
    return new Linear(columns, graph.constant(joined, joined.length));
  }

  private String apply(Linear layer, String input) {
    return quantized
        ? quantizedProduct(input, layer.columns, layer.bias)
        : graph.node("Add", product(input, layer.columns), layer.bias).output();
  }

  /**
   * Applies a layer with each token quantised on a scale of its own, as {@code m (x / m) W + b}
   * where {@code m} is the token's largest magnitude. ONNX Runtime gives a whole text one scale,
   * and in a feed-forward block one token's outliers would leave the others few levels.
   */
  private String applyByToken(Linear layer, String input) {
    if (!quantized) {
      return apply(layer, input);
    }
    String largest =
        graph.node("ReduceMax", graph.node("Abs", input).output()).withList("axes", -1).output();
    String scale = graph.node("Max", largest, graph.constant(new float[] {LEAST_SCALE})).output();
    String product = quantizedProduct(graph.node("Div", input, scale).output(), layer.columns, "");
    return graph.node("Add", graph.node("Mul", product, scale).output(), layer.bias).output();
  }

  private String product(String input, List<float[]> columns) {
    int height = columns.get(0).length;
    int width = columns.size();
    float[] matrix = new float[height * width];
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < height; row++) {
        matrix[row * width + column] = columns.get(column)[row];
      }
    }
    return graph.node("MatMul", input, graph.constant(matrix, height, width)).output();
  }

  private String quantizedProduct(String input, List<float[]> columns, String bias) {
    int height = columns.get(0).length;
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
