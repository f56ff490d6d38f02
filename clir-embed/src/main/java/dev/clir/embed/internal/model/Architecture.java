package dev.clir.embed.internal.model;

import dev.clir.embed.internal.json.Json;

/**
 * The shape of a BERT or XLM-R network, from its {@code config.json}.
 *
 * @param width the length of a token's vector
 * @param innerWidth that length within a feed-forward block
 * @param positions the rows of the table of positions
 * @param firstPosition the row of the first token: XLM-R leaves those up to its padding id unused
 * @param activation the ONNX operator of the feed-forward blocks
 */
record Architecture(
    int words,
    int width,
    int innerWidth,
    int layers,
    int heads,
    int positions,
    int firstPosition,
    float epsilon,
    String activation) {

  static Architecture of(Json config) {
    Json type = config.get("model_type");
    int firstPosition =
        switch (type.text()) {
          case "bert" -> 0;
          case "xlm-roberta" -> config.get("pad_token_id").count() + 1;
          default -> throw type.unsupported();
        };
    Json positionType = config.get("position_embedding_type");
    if (!positionType.text("absolute").equals("absolute")) {
      throw positionType.unsupported();
    }
    int width = positive(config.get("hidden_size"));
    Json heads = config.get("num_attention_heads");
    if (width % positive(heads) != 0) {
      throw heads.invalid("should divide hidden_size");
    }
    return new Architecture(
        positive(config.get("vocab_size")),
        width,
        positive(config.get("intermediate_size")),
        positive(config.get("num_hidden_layers")),
        heads.count(),
        positive(config.get("max_position_embeddings")),
        firstPosition,
        (float) config.get("layer_norm_eps").number(1e-12),
        activation(config.get("hidden_act")));
  }

  private static String activation(Json name) {
    return switch (name.text("gelu")) {
      case "gelu" -> "com.microsoft.Gelu";
      case "gelu_new", "gelu_pytorch_tanh" -> "com.microsoft.FastGelu";
      case "relu" -> "Relu";
      default -> throw name.unsupported();
    };
  }

  private static int positive(Json number) {
    if (number.count() == 0) {
      throw number.invalid("should be positive");
    }
    return number.count();
  }
}
