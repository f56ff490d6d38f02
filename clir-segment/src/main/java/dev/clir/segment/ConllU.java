package dev.clir.segment;

import dev.clir.core.support.Printable;
import java.util.List;

/** Writes tokens in CoNLL-U, the format of Universal Dependencies. */
public final class ConllU {
  private ConllU() {}

  /**
   * Returns a sentence as a {@code # text} comment and a ten-column row for each token, or the
   * empty string if it has no tokens. The rows give the form, the first base form, the universal
   * part of speech and {@code SpaceAfter=No}. Control characters become spaces, and tokens that
   * have nothing else are omitted. Each line ends in LF; the caller adds the blank line between
   * sentences.
   */
  public static String format(String sentence, List<Token> tokens) {
    List<Token> words =
        tokens.stream()
            .filter(token -> token.isWord() || !Printable.line(token.text()).isBlank())
            .toList();
    StringBuilder rows = new StringBuilder();
    if (!words.isEmpty()) {
      rows.append("# text = ").append(Printable.line(sentence).strip()).append('\n');
    }
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      boolean joined = i + 1 < words.size() && words.get(i + 1).start() == word.end();
      rows.append(i + 1).append('\t').append(Printable.line(word.text()));
      rows.append('\t').append(Printable.line(word.baseForms().get(0)));
      rows.append('\t').append(universalTag(word.partOfSpeech())).append("\t_\t_\t_\t_\t_\t");
      rows.append(joined ? "SpaceAfter=No\n" : "_\n");
    }
    return rows.toString();
  }

  private static String universalTag(PartOfSpeech type) {
    return switch (type) {
      case NOUN, CLASSIFIER -> "NOUN";
      case PROPER_NOUN -> "PROPN";
      case VERB -> "VERB";
      case ADJECTIVE -> "ADJ";
      case ADVERB -> "ADV";
      case NUMBER -> "NUM";
      case DETERMINER -> "DET";
      case PREPOSITION -> "ADP";
      case PRONOUN -> "PRON";
      case CONJUNCTION -> "CCONJ";
      case AUXILIARY -> "AUX";
      case PARTICLE -> "PART";
      case PUNCTUATION -> "PUNCT";
      case UNKNOWN -> "_";
    };
  }
}
