package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.util.ArrayList;
import java.util.List;

/** The ids of the special tokens that a model expects before and after a text. */
public record Template(List<Integer> before, List<Integer> after) {
  /** Reads the {@code post_processor} of {@code tokenizer.json}. */
  static Template of(Json spec) {
    Json type = spec.get("type");
    return switch (type.text()) {
      case "BertProcessing", "RobertaProcessing" ->
          new Template(
              List.of(spec.get("cls").get(1).count()), List.of(spec.get("sep").get(1).count()));
      case "TemplateProcessing" -> listed(spec);
      default -> throw type.unsupported();
    };
  }

  private static Template listed(Json spec) {
    List<Integer> before = new ArrayList<>();
    List<Integer> after = new ArrayList<>();
    List<Integer> side = before;
    for (Json part : spec.get("single").items()) {
      if (part.get("Sequence").isPresent()) {
        side = after;
        continue;
      }
      String name = part.get("SpecialToken").get("id").text();
      for (Json id : spec.get("special_tokens").get(name).get("ids").items()) {
        side.add(id.count());
      }
    }
    if (before.isEmpty()) {
      throw spec.get("single").invalid("should start with a special token");
    }
    return new Template(List.copyOf(before), List.copyOf(after));
  }

  /** Returns the number of special tokens. */
  public int size() {
    return before.size() + after.size();
  }

  /** Returns the ids that the model reads for a text's tokens. */
  public int[] ids(List<Token> tokens) {
    List<Integer> ids = new ArrayList<>(before);
    tokens.forEach(token -> ids.add(token.id()));
    ids.addAll(after);
    return ids.stream().mapToInt(Integer::intValue).toArray();
  }
}
