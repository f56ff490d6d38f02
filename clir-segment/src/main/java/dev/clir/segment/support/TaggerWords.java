package dev.clir.segment.support;

import dev.clir.segment.internal.tagger.TaggerModel;
import java.util.Set;

/** The word list inside the shipped Chinese model, which benchmarks use as a large lexicon. */
public final class TaggerWords {
  private TaggerWords() {}

  /** Returns the 200,000 or so words that come from ECDICT, folded and in lower case. */
  public static Set<String> shipped() {
    return TaggerModel.shipped().dictionary().keySet();
  }
}
