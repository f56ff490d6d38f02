package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A step that splits a text into words, which no token crosses: Hugging Face's pre-tokenizer. */
@FunctionalInterface
interface WordSplitter {
  /** Returns the words of a text that is not empty. None of them is empty. */
  List<AlignedText> split(AlignedText text);

  /** Returns the splitter that a part of {@code tokenizer.json} describes. */
  static WordSplitter of(Json spec) {
    if (!spec.isPresent()) {
      return List::of;
    }
    Json type = spec.get("type");
    return switch (type.text()) {
      case "Sequence" ->
          spec.get("pretokenizers").items().stream()
              .map(WordSplitter::of)
              .reduce(List::of, WordSplitter::then);
      case "WhitespaceSplit" -> matching("\\P{IsWhite_Space}+");
      case "BertPreTokenizer" ->
          matching("[\\p{P}\\p{Punct}]|[^\\p{P}\\p{Punct}\\p{IsWhite_Space}]+");
      case "Metaspace" -> metaspace(spec);
      default -> throw type.unsupported();
    };
  }

  private static WordSplitter then(WordSplitter first, WordSplitter second) {
    return text -> first.split(text).stream().flatMap(word -> second.split(word).stream()).toList();
  }

  private static WordSplitter matching(String regex) {
    Pattern word = Pattern.compile(regex);
    return text -> {
      List<AlignedText> words = new ArrayList<>();
      for (Matcher match = word.matcher(text.text()); match.find(); ) {
        words.add(text.slice(match.start(), match.end()));
      }
      return words;
    };
  }

  /** SentencePiece's way: a marker takes the place of each space, and starts a word. */
  private static WordSplitter metaspace(Json spec) {
    Json replacement = spec.get("replacement");
    Json scheme = spec.get("prepend_scheme");
    if (replacement.text().length() != 1) {
      throw replacement.unsupported();
    } else if (!List.of("always", "never").contains(scheme.text("always"))) {
      throw scheme.unsupported();
    }
    char marker = replacement.text().charAt(0);
    boolean prepend =
        spec.get("add_prefix_space").flag(true) && scheme.text("always").equals("always");
    String quoted = "\\x{" + Integer.toHexString(marker) + "}";
    WordSplitter words =
        spec.get("split").flag(true) ? matching("(?s).[^" + quoted + "]*") : List::of;
    return text -> words.split(marked(text, marker, prepend));
  }

  private static AlignedText marked(AlignedText text, char marker, boolean prepend) {
    String chars = text.text();
    AlignedText.Rewriter out = text.rewriter();
    if (prepend && chars.charAt(0) != ' ' && chars.charAt(0) != marker) {
      out.mark(0, marker);
    }
    for (int at = 0; at < chars.length(); at++) {
      if (chars.charAt(at) == ' ') {
        out.mark(at + 1, marker);
      } else {
        out.keep(at, at + 1);
      }
    }
    return out.finish();
  }
}
