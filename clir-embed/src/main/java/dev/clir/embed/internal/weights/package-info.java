/** Reads a model's tensors from a safetensors or an ONNX file. */
@NullMarked
package dev.clir.embed.internal.weights;

import org.jspecify.annotations.NullMarked;
