package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The strings, such as {@code [SEP]}, that are one token wherever they stand. Immutable. */
final class AddedTokens {
  private record Added(int id, boolean stripLeft, boolean stripRight) {}

  private final Map<String, Added> byContent = new HashMap<>();
  private final Pattern pattern;

  /** Takes entries of {@code added_tokens}, and the form in which a text will have them. */
  AddedTokens(List<Json> specs, UnaryOperator<String> form) {
    for (Json spec : specs) {
      if (spec.get("single_word").flag(false)) {
        throw spec.get("single_word").unsupported();
      }
      byContent.put(
          form.apply(spec.get("content").text()),
          new Added(
              spec.get("id").count(),
              spec.get("lstrip").flag(false),
              spec.get("rstrip").flag(false)));
    }
    byContent.remove("");
    String longestFirst =
        byContent.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    pattern = Pattern.compile(byContent.isEmpty() ? "(?!)" : longestFirst);
  }

  /** Passes on a text's added tokens and the stretches between them, in order. */
  void split(AlignedText text, Consumer<Token> tokens, Consumer<AlignedText> stretches) {
    String chars = text.text();
    int done = 0;
    for (Matcher match = pattern.matcher(chars); match.find(done); ) {
      Added added = Objects.requireNonNull(byContent.get(match.group()));
      int start = added.stripLeft ? WhiteSpace.skipBack(chars, done, match.start()) : match.start();
      if (start > done) {
        stretches.accept(text.slice(done, start));
      }
      tokens.accept(text.token(added.id, match.start(), match.end()));
      done = added.stripRight ? WhiteSpace.skip(chars, match.end()) : match.end();
    }
    if (done < chars.length()) {
      stretches.accept(text.slice(done, chars.length()));
    }
  }
}
