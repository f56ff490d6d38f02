package dev.clir.embed.internal.model;

import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.core.format.StoredFormat;
import dev.clir.core.support.Sha256;
import dev.clir.embed.internal.onnx.GraphRunner;
import dev.clir.embed.internal.onnx.NativeRuntime;
import dev.clir.embed.internal.tokenize.Tokenizer;
import dev.clir.embed.internal.tokenize.TokenizerFormat;
import dev.clir.embed.internal.weights.Weights;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A folder that holds a compiled model. Its files are each a {@link StoredFormat}:
 *
 * <ul>
 *   <li>{@code encoder.bin}: only a header, with the name, the dimensions and the fingerprint;
 *   <li>{@code tokenizer.bin}: the {@link Settings} and a {@link TokenizerFormat};
 *   <li>{@code words.bin}: an {@link InputTable};
 *   <li>{@code graph.bin}: a {@link BertGraph}.
 * </ul>
 *
 * @param fingerprint a digest of the last three, which hold all that decides the vectors
 */
public record InstalledModel(Path folder, String name, String fingerprint, int dimensions) {
  private static final String REINSTALL = "run 'clir resources install meaning' again";
  private static final StoredFormat FORMAT = new StoredFormat("encoder", 1, REINSTALL);
  private static final String MANIFEST = "encoder.bin";
  private static final String TOKENIZER = "tokenizer.bin";
  private static final String WORDS = "words.bin";
  private static final String GRAPH = "graph.bin";

  /**
   * Compiles a model into an empty folder, and tries the result on a text.
   *
   * @throws InputException if the model is damaged or not supported
   */
  public static void write(ModelFolder model, boolean quantized, Path folder, Progress progress)
      throws IOException {
    Architecture shape = model.architecture;
    byte[] tokenizer = TokenizerFormat.compile(model.tokenizer(), shape.words());
    Weights weights = Weights.open(model.weights());
    List<String> digests =
        List.of(
            writePart(
                folder.resolve(TOKENIZER),
                out -> {
                  model.settings.write(out);
                  out.write(tokenizer);
                }),
            writePart(
                folder.resolve(GRAPH), out -> BertGraph.write(shape, weights, quantized, out)),
            writePart(
                folder.resolve(WORDS),
                out -> InputTable.write(model, weights, quantized, progress, out)));
    Map<String, String> header =
        Map.of(
            "name",
            model.name,
            "dimensions",
            Integer.toString(shape.width()),
            "bits",
            quantized ? "8" : "32",
            "fingerprint",
            String.join("", digests));
    FORMAT.write(folder.resolve(MANIFEST), header, out -> {});
    try (Network network = open(folder).load()) {
      network.embed("A first text.", Purpose.DOCUMENT);
    }
  }

  /** Writes a file, and returns its share of the fingerprint. */
  private static String writePart(Path file, AtomicFiles.Content<DataOutputStream> body)
      throws IOException {
    FORMAT.write(file, Map.of(), body);
    return Sha256.of(file, done -> {}).substring(0, 16);
  }

  /** Reads a folder's manifest, and nothing else. */
  public static InstalledModel open(Path folder) throws IOException {
    if (Files.exists(folder.resolve("config.json"))) {
      throw InputException.in(
          folder.toString(),
          "holds a model that is not compiled",
          "install it with 'clir resources install meaning --model " + folder + "'");
    }
    Path file = folder.resolve(MANIFEST);
    Map<String, String> header = part(file).header();
    String name = header.get("name");
    String fingerprint = header.get("fingerprint");
    String dimensions = header.getOrDefault("dimensions", "");
    if (name == null || fingerprint == null || !dimensions.matches("\\d{1,9}")) {
      throw FORMAT.damaged(file.toString());
    }
    return new InstalledModel(folder, name, fingerprint, Integer.parseInt(dimensions));
  }

  /**
   * Loads the model. Every checksum is verified before native code reads anything.
   *
   * @throws InputException if it is damaged, or cannot be run here
   */
  public Network load() {
    NativeRuntime.preload();
    try {
      Path tokenizerFile = folder.resolve(TOKENIZER);
      ByteBuffer text = part(tokenizerFile).body();
      Settings settings = Settings.read(text);
      Tokenizer tokenizer = TokenizerFormat.open(tokenizerFile.toString(), text);
      InputTable words = new InputTable(part(folder.resolve(WORDS)).body());
      Path graph = folder.resolve(GRAPH);
      GraphRunner runner = new GraphRunner(graph.toString(), part(graph).body());
      return new Network(settings, tokenizer, words, runner, dimensions);
    } catch (IOException e) {
      throw InputException.in(
              folder.toString(),
              "the model cannot be read (" + e.getMessage() + ")",
              "check its permissions, or " + REINSTALL)
          .causedBy(e);
    }
  }

  private static StoredFormat.Contents part(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw InputException.in(file.toString(), "this file of the model is missing", REINSTALL);
    }
    return FORMAT.open(file);
  }
}
