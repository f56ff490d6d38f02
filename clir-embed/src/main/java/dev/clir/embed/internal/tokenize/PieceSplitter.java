package dev.clir.embed.internal.tokenize;

import java.util.List;

/** A way of splitting a word into pieces of the vocabulary: Hugging Face's tokenizer model. */
interface PieceSplitter {
  List<Token> split(AlignedText word);
}
