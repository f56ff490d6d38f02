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
  private static final List<String> WEIGHTS =
      List.of("model.safetensors", "onnx/model.onnx", "model.onnx");

  /** These models were trained with prompts that only their model cards give. */
  private static final Pattern E5 =
      Pattern.compile("(?i)(.*/)?(multilingual-)?e5-(small|base|large)(-v2|-unsupervised)?");

  private static final int LONGEST_PROMPT = 10_000;

  private final ModelFiles files;
  final String name;
  final Architecture architecture;
  final Settings settings;

  /**
   * Reads a model's configuration, but not yet its weights.
   *
   * @throws InputException if it is missing, damaged or not supported
   */
  public ModelFolder(ModelFiles files, String name) throws IOException {
    this.files = files;
    this.name = name;
    architecture = Architecture.of(required("config.json"));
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
    return required("tokenizer.json");
  }

  Path weights() throws IOException {
    for (String file : WEIGHTS) {
      Optional<Path> found = files.find(file);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw InputException.in(
        files.location(),
        "has none of " + String.join(", ", WEIGHTS),
        "save the model as safetensors or ONNX, or choose another");
  }

  private Json required(String file) throws IOException {
    Json content = optional(file);
    if (!content.isPresent()) {
      throw InputException.in(
          files.location(),
          "has no " + file,
          "name a model that a recent sentence-transformers has saved");
    }
    return content;
  }

  private Json optional(String file) throws IOException {
    String source = files.location() + "/" + file;
    Optional<Path> found = files.find(file);
    return found.isEmpty()
        ? Json.absent(source)
        : Json.parse(source, Files.readAllBytes(found.get()));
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
          pooling = required(path.text() + "/config.json");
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
