package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A tokenizer that gives the same ids as Hugging Face's. Immutable. */
public final class Tokenizer {
  private final Normalizer normalizer;
  private final AddedTokens asTyped;
  private final AddedTokens normalized;
  private final WordSplitter words;
  private final PieceSplitter pieces;
  private final Template template;

  Tokenizer(Json spec, PieceSplitter pieces) {
    Normalizer steps = Normalizer.of(spec.get("normalizer"));
    Map<Boolean, List<Json>> added =
        spec.get("added_tokens").items().stream()
            .collect(Collectors.partitioningBy(token -> token.get("normalized").flag(false)));
    this.normalizer = steps;
    this.asTyped = new AddedTokens(added.getOrDefault(false, List.of()), UnaryOperator.identity());
    this.normalized =
        new AddedTokens(
            added.getOrDefault(true, List.of()),
            content -> steps.normalize(AlignedText.of(content)).text());
    this.words = WordSplitter.of(spec.get("pre_tokenizer"));
    this.pieces = pieces;
    this.template = Template.of(spec.get("post_processor"));
  }

  /** Returns the special tokens that go around a text. */
  public Template template() {
    return template;
  }

  /**
   * Returns a text's first tokens, up to a limit, without those of the template.
   *
   * @param lowerCase whether to put the text in lower case first
   */
  public List<Token> tokenize(String text, boolean lowerCase, int limit) {
    AlignedText typed = AlignedText.of(text);
    List<Token> tokens = new ArrayList<>();
    asTyped.split(
        lowerCase ? typed.map(BertNormalizer::lowerCase) : typed,
        tokens::add,
        stretch ->
            normalized.split(
                normalizer.normalize(stretch), tokens::add, plain -> split(plain, limit, tokens)));
    return List.copyOf(tokens.subList(0, Math.min(limit, tokens.size())));
  }

  private void split(AlignedText text, int limit, List<Token> tokens) {
    for (AlignedText word : words.split(text)) {
      if (tokens.size() >= limit) {
        return;
      }
      tokens.addAll(pieces.split(word));
    }
  }
}
