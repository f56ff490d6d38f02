package dev.clir.embed.internal.model;

import dev.clir.core.Embedding;
import dev.clir.core.InputException;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.internal.onnx.GraphRunner;
import dev.clir.embed.internal.tokenize.Template;
import dev.clir.embed.internal.tokenize.Token;
import dev.clir.embed.internal.tokenize.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A loaded model, which embeds one text. Any number of threads may use it until it is closed. */
public final class Network implements AutoCloseable {
  /** A text is cut at this many chars a token before it is tokenized, to bound the work. */
  private static final int CHARS_PER_TOKEN = 256;

  private final Settings settings;
  private final Tokenizer tokenizer;
  private final InputTable inputs;
  private final GraphRunner graph;
  private final int width;

  Network(Settings settings, Tokenizer tokenizer, InputTable inputs, GraphRunner graph, int width) {
    this.settings = settings;
    this.tokenizer = tokenizer;
    this.inputs = inputs;
    this.graph = graph;
    this.width = width;
  }

  /** Returns the ids that the network reads for a text. */
  public int[] ids(String text, Purpose purpose) {
    return tokenizer.template().ids(tokenize(settings.prompt(purpose) + text));
  }

  public Embedding embed(String text, Purpose purpose) {
    String prompt = settings.prompt(purpose);
    Template template = tokenizer.template();
    List<Token> tokens = tokenize(prompt + text);
    int[] ids = template.ids(tokens);
    float[] rows = graph.run(inputs.lookUp(ids), 1, ids.length, width);
    requireFinite(rows);

    List<Embedding.Token> own = new ArrayList<>();
    int row = template.before().size();
    for (Token token : tokens) {
      int start = token.start() - prompt.length();
      int end = token.end() - prompt.length();
      if (end > 0 || (start == 0 && !text.isEmpty())) {
        float[] vector = Arrays.copyOfRange(rows, row * width, (row + 1) * width);
        own.add(Embedding.Token.of(Math.max(0, start), end, vector));
      }
      row++;
    }
    int from =
        settings.poolPrompt() || prompt.isEmpty()
            ? 0
            : Math.min(template.before().size() + tokenize(prompt).size(), ids.length - 1);
    return Embedding.of(settings.pooling().pool(rows, width, from), own);
  }

  private List<Token> tokenize(String text) {
    int limit = Math.max(0, settings.maxTokens() - tokenizer.template().size());
    String start = text.substring(0, Math.min(text.length(), limit * CHARS_PER_TOKEN));
    return tokenizer.tokenize(start, settings.lowerCase(), limit);
  }

  private static void requireFinite(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
        throw InputException.of(
            "the model gives numbers that are not finite, so its weights are damaged",
            "download it again, and run 'clir resources install meaning'");
      }
    }
  }

  @Override
  public void close() {
    graph.close();
  }
}
