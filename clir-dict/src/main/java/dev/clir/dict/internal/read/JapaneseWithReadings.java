package dev.clir.dict.internal.read;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.util.List;

/** Reads a Japanese dictionary that has only kanji spellings, and adds their kana from EDICT. */
public final class JapaneseWithReadings {
  private JapaneseWithReadings() {}

  /** Takes a dictd database and EDICT. */
  public static DictionaryEntries read(List<TextSource> files) throws IOException {
    DictionaryEntries entries = new DictionaryEntries(Language.JAPANESE);
    DictdReader.read(files.get(0), entries);
    EdictReader.referReadings(
        DictionaryFormat.declared(files.get(1).withLanguage(Language.JAPANESE)), entries);
    entries.finish();
    return entries;
  }
}
