package dev.clir.embed.internal.model;

import dev.clir.core.InputException;
import dev.clir.embed.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model as sentence-transformers saves it. A plain Transformers model gets that library's
 * defaults: the mean of the tokens, the longest input that it can take, and no prompts.
 */
public final class ModelFolder {
  /** Where the weights may be, best first. */
  public static final List<String> WEIGHTS =
      List.of("model.safetensors", "onnx/model.onnx", "model.onnx");

  /** The other files that are read. Only the first two must be there. */
  public static final List<String> DESCRIPTIONS =
      List.of(
          "config.json",
          "tokenizer.json",
          "tokenizer_config.json",
          "modules.json",
          "sentence_bert_config.json",
          "config_sentence_transformers.json",
          "1_Pooling/config.json");

  /** These models were trained with prompts that only their model cards give. */
  private static final Pattern E5 =
      Pattern.compile("(?i)(.*/)?(multilingual-)?e5-(small|base|large)(-v2|-unsupervised)?");

  private static final int LONGEST_PROMPT = 10_000;

  private final Path folder;
  final String name;
  final Architecture architecture;
  final Settings settings;

  /**
   * Reads a model's configuration, but not yet its weights.
   *
   * @throws InputException if it is missing, damaged or not supported
   */
  public ModelFolder(Path folder, String name) throws IOException {
    this.folder = folder;
    this.name = name;
    architecture = Architecture.of(Json.read(folder.resolve("config.json")));
    Json transformer = optional("sentence_bert_config.json");
    Json pooling = poolingModule();
    Json library = optional("config_sentence_transformers.json");
    boolean e5 = E5.matcher(name).matches();
    settings =
        new Settings(
            maxTokens(transformer.get("max_seq_length")),
            transformer.get("do_lower_case").flag(false),
            Pooling.of(pooling),
            pooling.get("include_prompt").flag(true),
            prompt(library, "query").orElse(e5 ? "query: " : ""),
            prompt(library, "document", "passage", "corpus").orElse(e5 ? "passage: " : ""));
  }

  Json tokenizer() throws IOException {
    return Json.read(folder.resolve("tokenizer.json"));
  }

  Path weights() {
    return WEIGHTS.stream()
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> noWeights(folder.toString()));
  }

  /** Returns the error for a model that has none of {@link #WEIGHTS}. */
  public static InputException noWeights(String model) {
    return InputException.in(
        model,
        "has none of " + String.join(", ", WEIGHTS),
        "save the model as safetensors or ONNX, or choose another");
  }

  private Json optional(String file) throws IOException {
    return Json.readIfPresent(folder.resolve(file));
  }

  /** Checks that the model has no module that we would leave out, and finds how it pools. */
  private Json poolingModule() throws IOException {
    Json pooling = optional("1_Pooling/config.json");
    for (Json module : optional("modules.json").items()) {
      Json type = module.get("type");
      Json path = module.get("path");
      switch (type.text().substring(type.text().lastIndexOf('.') + 1)) {
        case "Transformer", "Normalize" -> {}
        case "Pooling" -> {
          if (!path.text().matches("\\w+")) {
            throw path.unsupported();
          }
          pooling = Json.read(folder.resolve(path.text()).resolve("config.json"));
        }
        default -> throw type.unsupported();
      }
    }
    return pooling;
  }

  private int maxTokens(Json given) throws IOException {
    int room = architecture.positions() - architecture.firstPosition();
    Json limit =
        given.isPresent() ? given : optional("tokenizer_config.json").get("model_max_length");
    int tokens = (int) Math.min(room, limit.number(room));
    if (tokens < 3) {
      throw limit.invalid("leaves no room for a text");
    }
    return tokens;
  }

  /** Returns the first of the named prompts that is not empty, or else the default one. */
  private static Optional<String> prompt(Json library, String... names) {
    Json prompts = library.get("prompts");
    Optional<String> prompt =
        Stream.concat(Stream.of(names), Stream.of(library.get("default_prompt_name").text("")))
            .map(key -> prompts.get(key).text(""))
            .filter(text -> !text.isEmpty())
            .findFirst();
    if (prompt.orElse("").length() > LONGEST_PROMPT) {
      throw prompts.invalid("has one of more than " + LONGEST_PROMPT + " characters");
    }
    return prompt;
  }
}
