package dev.clir.dict.internal.install;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.read.DictionaryFormat;
import java.io.IOException;
import java.util.List;

/**
 * The downloads that a dictionary package is made from, and how it is made.
 *
 * @param parts one download, or several that are combined
 * @param minHeadwords the fewest headwords that a complete copy has
 */
public record PackageRecipe(List<PackageOrigin> parts, Reader reader, int minHeadwords) {
  /** Reads the dictionary files of the parts, which are in the same order. */
  @FunctionalInterface
  public interface Reader {
    DictionaryEntries read(List<TextSource> files) throws IOException;
  }

  /** Returns the recipe of a package that is one published dictionary. */
  public static PackageRecipe of(PackageOrigin origin, Language language, int minHeadwords) {
    return new PackageRecipe(
        List.of(origin), files -> DictionaryFormat.parse(files.get(0), language), minHeadwords);
  }
}
