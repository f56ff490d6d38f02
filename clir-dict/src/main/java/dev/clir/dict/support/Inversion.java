package dev.clir.dict.support;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.DictionaryPackage;
import dev.clir.dict.Translation;
import dev.clir.dict.internal.BuiltInSource;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.CompiledLexicon;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.ReverseIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A dictionary searched in reverse, from English to its headwords. Thread-safe. */
public final class Inversion {
  /**
   * A headword, folded and in lower case.
   *
   * @param weight the weight that it gives to the English, out of at most 1
   */
  public record Headword(String text, double weight) {}

  /** Names alone, and the sources whose rarer headwords would make poor suggestions. */
  private static final Set<DictionaryPackage> NOT_INVERTED =
      Set.of(
          DictionaryPackage.ENAMDICT,
          DictionaryPackage.FREEDICT_ENG_JPN,
          DictionaryPackage.SPA_VIA_DEU,
          DictionaryPackage.SPA_VIA_POL,
          DictionaryPackage.SPA_VIA_CAT);

  private final boolean learned;
  private final CompiledLexicon dictionary;
  private final ReverseIndex index;

  Inversion(DictionaryFile file, boolean learned) {
    this.learned = learned;
    this.dictionary = new CompiledLexicon(file);
    this.index = new ReverseIndex(dictionary);
  }

  /** Inverts a language's built-in and main installed dictionaries. */
  public static List<Inversion> standard(Language language, ResourceStore store)
      throws IOException {
    List<Inversion> all = new ArrayList<>();
    for (DictionaryProfile.Weighted builtIn : DictionaryProfile.of(language).builtIn()) {
      BuiltInSource source = builtIn.source();
      // The names of emoji are labels, and often not the usual words, so they are a last resort.
      if (source != BuiltInSource.EMOJI || language.isGeneric()) {
        all.add(
            new Inversion(
                DictionaryFile.builtIn(source, language), source == BuiltInSource.TATOEBA));
      }
    }
    for (DictionaryPackage pack : DictionaryPackage.of(language)) {
      Optional<ResourceStore.Resource> installed = store.find(pack.resourceName());
      if (installed.isPresent() && !NOT_INVERTED.contains(pack)) {
        all.add(new Inversion(DictionaryFile.installed(installed.get(), language), false));
      }
    }
    return all;
  }

  /**
   * Returns whether it is a trained table, in which a rare word may have the translations of the
   * words that it occurred with.
   */
  public boolean isLearned() {
    return learned;
  }

  /** Returns the headwords that translate as some English. Lower case never finds a name. */
  public List<Headword> headwords(String english) {
    String lower = english.toLowerCase(Locale.ROOT);
    List<Headword> headwords = new ArrayList<>();
    for (String key : index.candidates(english)) {
      for (Translation translation : dictionary.evidence(dictionary.key(key), Translation::new)) {
        if (translation.english().equals(english) || translation.english().equals(lower)) {
          headwords.add(new Headword(key, translation.weight()));
        }
      }
    }
    return headwords.stream().distinct().toList();
  }
}
