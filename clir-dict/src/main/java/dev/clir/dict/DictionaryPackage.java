package dev.clir.dict;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.internal.CompiledDictionary;
import dev.clir.dict.internal.Tune;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A large dictionary that its licence keeps out of the jar, and that can be installed. */
public enum DictionaryPackage {
  /** CC-CEDICT, for Chinese. */
  CC_CEDICT(Language.CHINESE, "CC BY-SA 4.0", 1);

  static final String FILE = "dictionary.bin";

  private final Language language;
  private final String licence;
  private final double weight;

  DictionaryPackage(Language language, String licence, double weight) {
    this.language = language;
    this.licence = licence;
    this.weight = weight;
  }

  /** Returns the packages for a language; English has none. */
  public static List<DictionaryPackage> of(Language language) {
    return Arrays.stream(values()).filter(offer -> offer.language == language).toList();
  }

  /**
   * Returns its name in the resource store, which is also the source that its translations give.
   */
  public String resourceName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the language of its headwords. */
  public Language language() {
    return language;
  }

  /** Returns the name of its licence. */
  public String licence() {
    return licence;
  }

  double weight() {
    return Tune.get(resourceName(), weight);
  }

  Dictionary open(ResourceStore.Resource installed) throws IOException {
    return CompiledDictionary.open(installed.folder().resolve(FILE), language);
  }
}
