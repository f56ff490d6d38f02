package dev.clir.dict.support;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.dict.internal.BuiltInSource;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.CompiledLexicon;
import dev.clir.dict.internal.compiled.DictionaryFile;
import java.util.List;
import java.util.Optional;

/** The built-in translation tables, which were trained on Tatoeba's sentence pairs. */
public final class TatoebaTables {
  private TatoebaTables() {}

  /** Returns a language's table as a dictionary, if it has one. */
  public static Optional<? extends Dictionary> open(Language language) {
    for (DictionaryProfile.Weighted builtIn : DictionaryProfile.of(language).builtIn()) {
      if (builtIn.source() == BuiltInSource.TATOEBA) {
        return Optional.of(new Table(DictionaryFile.builtIn(builtIn.source(), language)));
      }
    }
    return Optional.empty();
  }

  private static final class Table extends CompiledLexicon implements Dictionary {
    Table(DictionaryFile file) {
      super(file);
    }

    @Override
    public List<Translation> lookup(String word) {
      return translations(word, Translation::new);
    }
  }
}
