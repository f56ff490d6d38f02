package dev.clir.corenlp;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import dev.clir.segment.Segmenter;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Installs and opens CoreNLP's Chinese engines. The models are read when an engine is first asked
 * for, which takes tens of seconds and 3 GB of heap, and are then kept for the life of the process.
 * The engines accept Simplified and Traditional text, and are thread-safe.
 */
public final class CoreNlp {
  /** The name of the engine, and of its resource in a store. */
  public static final String NAME = "corenlp";

  private CoreNlp() {}

  /**
   * Fetches CoreNLP and its Chinese models by running {@code mvn}, whose settings therefore apply,
   * and checks them against known digests.
   *
   * @throws InputException if Maven is missing or fails, or a jar is not the expected one
   */
  public static ResourceStore.Resource install(ResourceStore store, Progress progress)
      throws IOException {
    return CoreNlpInstaller.standard().fetch(store, progress);
  }

  /**
   * Installs the same two jars from a folder, for a machine without a network.
   *
   * @throws InputException if a jar is missing or is not the expected one
   */
  public static ResourceStore.Resource install(ResourceStore store, Path folder, Progress progress)
      throws IOException {
    return CoreNlpInstaller.standard().copy(store, folder, progress);
  }

  /**
   * Returns the segmenter, whose tokens have parts of speech.
   *
   * @throws InputException saying how to get CoreNLP, if neither store nor class path has it
   */
  public static Segmenter segmenter(ResourceStore store) throws IOException {
    return new CoreNlpAdapter(ReflectivePipeline.open(store, ReflectivePipeline.Task.TAG))::tokens;
  }

  /**
   * Returns the recogniser. Names are CoreNLP's; dates and numbers are {@link Recognizers#dates}'s.
   *
   * @throws InputException saying how to get CoreNLP, if neither store nor class path has it
   */
  public static Recognizer recognizer(ResourceStore store) throws IOException {
    return new CoreNlpAdapter(ReflectivePipeline.open(store, ReflectivePipeline.Task.FIND_NAMES))
        .recognizer();
  }
}
