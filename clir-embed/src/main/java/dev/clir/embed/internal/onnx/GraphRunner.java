package dev.clir.embed.internal.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.OrtSession.SessionOptions;
import dev.clir.core.InputException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Map;

/**
 * Runs a {@link GraphBuilder}'s graph on ONNX Runtime, in the calling thread. Any number of threads
 * may run it at once, but none while it is closed.
 */
public final class GraphRunner implements AutoCloseable {
  private final String source;
  private final OrtEnvironment environment;
  private final OrtSession session;

  /**
   * Loads the native libraries, if this is the first graph, and then the graph.
   *
   * @param source the graph's file, for errors
   * @param graph a direct buffer
   * @throws InputException if either cannot be loaded
   */
  public GraphRunner(String source, ByteBuffer graph) {
    this.source = source;
    this.environment = NativeRuntime.environment();
    try (SessionOptions options = new SessionOptions()) {
      options.setIntraOpNumThreads(1);
      // The graph is written with its operators fused, and texts differ in length.
      options.setOptimizationLevel(SessionOptions.OptLevel.NO_OPT);
      options.setMemoryPatternOptimization(false);
      session = environment.createSession(graph, options);
    } catch (OrtException e) {
      throw failed(e);
    }
  }

  /** Returns the output for an input of a shape, both in row-major order. */
  public float[] run(float[] input, long... shape) {
    try (OnnxTensor tensor = OnnxTensor.createTensor(environment, FloatBuffer.wrap(input), shape);
        OrtSession.Result result = session.run(Map.of(GraphBuilder.INPUT, tensor))) {
      return ((OnnxTensor) result.get(0)).getFloatBuffer().array();
    } catch (OrtException e) {
      throw failed(e);
    }
  }

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw failed(e);
    }
  }

  private InputException failed(OrtException e) {
    return InputException.in(
            source,
            "ONNX Runtime cannot run the model (" + e.getMessage() + ")",
            "check that memory is free, or run 'clir resources install meaning' again")
        .causedBy(e);
  }
}
