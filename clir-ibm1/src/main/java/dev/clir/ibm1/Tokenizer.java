package dev.clir.ibm1;

import java.util.List;

/** Splits one side of a sentence pair into the words that a model is trained on. */
@FunctionalInterface
public interface Tokenizer {
  /** Returns the words in order. A word that holds spaces or tabs is split at them. */
  List<String> tokenize(String sentence);
}
