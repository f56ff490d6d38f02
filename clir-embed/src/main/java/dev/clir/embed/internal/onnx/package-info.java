/** Writes, reads and runs ONNX graphs. It knows nothing of transformers. */
@NullMarked
package dev.clir.embed.internal.onnx;

import org.jspecify.annotations.NullMarked;
