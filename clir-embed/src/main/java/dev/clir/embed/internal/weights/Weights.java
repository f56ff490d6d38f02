package dev.clir.embed.internal.weights;

import dev.clir.core.InputException;
import java.io.IOException;
import java.nio.file.Path;

/** A model's tensors, by the names and in the shapes that PyTorch gives them. */
public interface Weights {
  /**
   * Returns a tensor, such as {@code embeddings.LayerNorm.bias}.
   *
   * @throws InputException if it is missing or damaged
   */
  Tensor get(String name);

  /** Opens a safetensors or an ONNX file. */
  static Weights open(Path file) throws IOException {
    return file.toString().endsWith(".onnx") ? OnnxWeights.open(file) : Safetensors.open(file);
  }
}
