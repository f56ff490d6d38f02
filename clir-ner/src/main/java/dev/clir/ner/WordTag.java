package dev.clir.ner;

import dev.clir.segment.PartOfSpeech;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tag of a word in {@link TaggedText}.
 *
 * @param continues whether the word continues the entity of the previous word
 */
record WordTag(PartOfSpeech kind, Entity.@Nullable Type type, boolean continues) {
  /** Returns the tag that ends an item such as 河/n. */
  static Optional<WordTag> ending(String item) {
    int slash = item.lastIndexOf('/');
    if (slash < 1) {
      return Optional.empty();
    }
    String written = item.substring(slash + 1);
    if (written.equals("NR") || written.equals("NT") || written.equals("M")) {
      // The Treebank's upper-case tags are less specific than Peking University's with the same
      // letters.
      PartOfSpeech kind =
          written.equals("NR")
              ? PartOfSpeech.PROPER_NOUN
              : written.equals("NT") ? PartOfSpeech.NOUN : PartOfSpeech.CLASSIFIER;
      return Optional.of(new WordTag(kind, null, false));
    }
    String name = written.toLowerCase(Locale.ROOT);
    boolean continues = name.startsWith("i-");
    Entity.Type type = type(continues || name.startsWith("b-") ? name.substring(2) : name);
    if (type == null) {
      return Optional.ofNullable(kind(name)).map(kind -> new WordTag(kind, null, false));
    }
    PartOfSpeech kind = type == Entity.Type.NUM ? PartOfSpeech.NUMBER : PartOfSpeech.NOUN;
    return Optional.of(
        new WordTag(type.isName() ? PartOfSpeech.PROPER_NOUN : kind, type, continues));
  }

  private static Entity.@Nullable Type type(String name) {
    return switch (name) {
      case "per", "person", "nr", "nrf" -> Entity.Type.PER;
      case "loc", "location", "gpe", "ns", "nsf" -> Entity.Type.LOC;
      case "org", "organization", "nt" -> Entity.Type.ORG;
      case "date" -> Entity.Type.DATE;
      case "num" -> Entity.Type.NUM;
      default -> null;
    };
  }

  private static @Nullable PartOfSpeech kind(String name) {
    return switch (name) {
      case "n", "ng", "vn", "an", "s", "t", "nn", "noun" -> PartOfSpeech.NOUN;
      case "nz", "propn" -> PartOfSpeech.PROPER_NOUN;
      case "v", "vg", "vv", "ve", "verb" -> PartOfSpeech.VERB;
      case "a", "ag", "b", "z", "va", "jj", "adj" -> PartOfSpeech.ADJECTIVE;
      case "d", "ad", "adv" -> PartOfSpeech.ADVERB;
      case "m", "cd", "od" -> PartOfSpeech.NUMBER;
      case "dt", "det" -> PartOfSpeech.DETERMINER;
      case "p", "f", "lc", "ba", "lb", "sb", "adp" -> PartOfSpeech.PREPOSITION;
      case "r", "pn", "pron" -> PartOfSpeech.PRONOUN;
      case "c", "cc", "cs", "cconj", "sconj" -> PartOfSpeech.CONJUNCTION;
      case "vc", "aux" -> PartOfSpeech.AUXILIARY;
      case "u", "y", "dec", "deg", "der", "dev", "as", "sp", "msp", "etc", "part" ->
          PartOfSpeech.PARTICLE;
      case "q" -> PartOfSpeech.CLASSIFIER;
      case "w", "pu", "punct", "sym" -> PartOfSpeech.PUNCTUATION;
      case "o", "x", "i", "j", "l", "k", "e", "nx", "fw", "ij", "intj" -> PartOfSpeech.UNKNOWN;
      default -> null;
    };
  }
}
