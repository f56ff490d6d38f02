package dev.clir.embed;

import dev.clir.embed.fixtures.TinyModel;
import dev.clir.embed.internal.onnx.ProtoWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stores a tiny model's weights as PyTorch's ONNX export does. The numbers are onnx.proto's. */
final class OnnxExport {
  static final int FLOAT = 1;
  static final int INT8 = 3;

  private OnnxExport() {}

  /** Saves the model with {@code onnx/model.onnx} for its weights, and returns that file. */
  static Path write(TinyModel model, int matrixType, Path folder) throws IOException {
    Files.delete(model.writeTo(folder).resolve("model.safetensors"));
    ProtoWriter graph = new ProtoWriter();
    model
        .tensors()
        .forEach(
            (name, values) -> {
              if (name.startsWith("encoder") && values.length > 1) {
                String matrix = "onnx::MatMul_" + name.hashCode();
                String bias = "bert." + name.replace(".weight", ".bias");
                graph.message(5, tensor(matrix, matrixType, transpose(values), 9));
                graph.message(1, node("MatMul", "x", matrix).string(2, matrix + "_out"));
                graph.message(1, node("Add", bias, matrix + "_out").string(2, bias + "_out"));
              } else if (name.endsWith("LayerNorm.bias")) {
                String shared = "shared_" + name.hashCode();
                graph.message(5, tensor(shared, FLOAT, values, 4));
                graph.message(1, node("Identity", shared).string(2, "bert." + name));
              } else {
                graph.message(5, tensor("bert." + name, FLOAT, values, 9));
              }
            });
    Path file = Files.createDirectories(folder.resolve("onnx")).resolve("model.onnx");
    try (OutputStream out = Files.newOutputStream(file)) {
      new ProtoWriter().integer(1, 8).message(7, graph).writeTo(out);
    }
    return file;
  }

  private static ProtoWriter tensor(String name, int type, float[][] values, int dataField) {
    ProtoWriter tensor = new ProtoWriter();
    if (values.length > 1) {
      tensor.integer(1, values.length);
    }
    tensor.integer(1, values[0].length).integer(2, type).string(8, name);
    return tensor.bytes(dataField, TinyModel.bytes(values));
  }

  private static ProtoWriter node(String operator, String... inputs) {
    ProtoWriter node = new ProtoWriter().string(4, operator);
    for (String input : inputs) {
      node.string(1, input);
    }
    return node;
  }

  private static float[][] transpose(float[][] matrix) {
    float[][] transposed = new float[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < matrix[0].length; column++) {
        transposed[column][row] = matrix[row][column];
      }
    }
    return transposed;
  }
}
