package dev.clir.dict;

import dev.clir.dict.internal.compiled.CompiledLexicon;
import dev.clir.dict.internal.compiled.DictionaryFile;
import java.util.List;

/** A compiled dictionary behind the public interface. */
final class CompiledDictionary extends CompiledLexicon implements Dictionary {
  CompiledDictionary(DictionaryFile file) {
    super(file);
  }

  @Override
  public List<Translation> lookup(String word) {
    return translations(word, Translation::new);
  }
}
