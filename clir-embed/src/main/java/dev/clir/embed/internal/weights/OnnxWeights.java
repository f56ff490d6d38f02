package dev.clir.embed.internal.weights;

import dev.clir.core.InputException;
import dev.clir.embed.internal.onnx.StoredGraph;
import dev.clir.embed.internal.onnx.StoredGraph.Constant;
import dev.clir.embed.internal.onnx.StoredGraph.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The weights in an ONNX file that PyTorch exported. The file's own graph is never run: the weights
 * go into ours, as those of a safetensors file do.
 *
 * <p>The export keeps the name of every tensor but a linear layer's matrix, which it transposes and
 * numbers. That is found from the layer's bias, in {@code Add(bias, MatMul(x, matrix))}.
 */
record OnnxWeights(Path file, StoredGraph graph) implements Weights {
  static OnnxWeights open(Path file) throws IOException {
    try {
      return new OnnxWeights(file, StoredGraph.parse(WeightFiles.map(file)));
    } catch (IllegalArgumentException e) {
      throw WeightFiles.damaged(file).causedBy(e);
    }
  }

  @Override
  public Tensor get(String name) {
    return stored(name)
        .map(found -> tensor(name, found))
        .or(() -> matrix(name).map(found -> tensor(name, found).transpose()))
        .orElseThrow(() -> unreadable(name));
  }

  private Optional<String> stored(String name) {
    return WeightFiles.find(name, graph.constants().keySet());
  }

  private Optional<String> matrix(String name) {
    return stored(name.replaceFirst("\\.weight$", ".bias")).stream()
        .flatMap(bias -> nodes("Add").filter(sum -> sum.inputs().contains(bias)))
        .flatMap(sum -> sum.inputs().stream())
        .flatMap(term -> nodes("MatMul").filter(product -> product.outputs().contains(term)))
        .flatMap(product -> product.inputs().stream().skip(1))
        .distinct()
        .reduce((one, another) -> "") // Layers that share a bias cannot be told apart.
        .filter(graph.constants()::containsKey);
  }

  private Stream<Node> nodes(String operator) {
    return graph.nodes().stream().filter(node -> node.operator().equals(operator));
  }

  private Tensor tensor(String name, String stored) {
    Constant constant = Objects.requireNonNull(graph.constants().get(stored));
    Tensor.Type type =
        switch (constant.storage()) {
          case FLOAT -> Tensor.Type.F32;
          case FLOAT16 -> Tensor.Type.F16;
          case BFLOAT16 -> Tensor.Type.BF16;
          case OTHER -> throw unreadable(name);
        };
    return Tensor.of(file.toString(), name, type, constant.shape(), constant.data());
  }

  private InputException unreadable(String name) {
    return InputException.in(
        file.toString(),
        "does not hold " + name + " as plain floats",
        "use an export that is one file and neither quantised nor optimised, or safetensors");
  }
}
