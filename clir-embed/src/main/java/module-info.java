/** Turns texts into vectors with a sentence-transformers model, on a CPU. */
@SuppressWarnings("requires-automatic")
module dev.clir.embed {
  requires transitive dev.clir.core;
  requires com.fasterxml.jackson.core;
  requires com.microsoft.onnxruntime;
  requires java.logging; // ONNX Runtime uses it, and an automatic module cannot say so.

  exports dev.clir.embed;
}
