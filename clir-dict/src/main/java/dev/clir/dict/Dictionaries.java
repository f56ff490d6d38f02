package dev.clir.dict;

import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.DictionaryWriter;
import dev.clir.dict.internal.read.DictionaryFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Opens, reads, compiles and merges dictionaries. Those returned are immutable. */
public final class Dictionaries {
  private Dictionaries() {}

  /** Returns the dictionary that ships in this module, which opens at once. English's is empty. */
  public static Dictionary builtIn(Language language) {
    return addBuiltIn(merger(), language).build();
  }

  /**
   * Returns the built-in dictionary merged with those that are installed, each at its tuned weight.
   * It opens at once. English's is empty.
   *
   * @throws InputException if an installed dictionary is damaged
   */
  public static Dictionary standard(Language language, ResourceStore store) throws IOException {
    Merger merger = merger();
    for (DictionaryPackage pack : DictionaryPackage.of(language)) {
      Optional<ResourceStore.Resource> installed = store.find(pack.resourceName());
      if (installed.isPresent()) {
        merger.add(
            new CompiledDictionary(DictionaryFile.installed(installed.get(), language)),
            pack.weight());
      }
    }
    return addBuiltIn(merger, language).build();
  }

  private static Merger addBuiltIn(Merger merger, Language language) {
    for (DictionaryProfile.Weighted builtIn : DictionaryProfile.of(language).builtIn()) {
      merger.add(
          new CompiledDictionary(DictionaryFile.builtIn(builtIn.source(), language)),
          builtIn.weight());
    }
    return merger;
  }

  /**
   * Reads a dictionary, whose format is recognised from its content: a glossary of {@code
   * foreign⇥english} with an optional weight, which a translation table also is; one of the
   * published formats that docs/dictionaries.md lists; or a file from {@link #compile}, which is
   * memory-mapped and not parsed. Translations give the file's name as their source.
   *
   * @param language the language of the headwords
   * @throws InputException if the dictionary is malformed, empty or for another language
   */
  public static Dictionary read(TextSource source, Language language) throws IOException {
    Optional<Path> compiled = DictionaryFile.pathOf(source);
    if (compiled.isPresent()) {
      return new CompiledDictionary(DictionaryFile.open(compiled.get(), language));
    }
    return new CompiledDictionary(
        DictionaryWriter.inMemory(DictionaryFormat.parse(source, language), source.shortName()));
  }

  /**
   * Compiles what {@link #read} reads to a file that opens at once. The file is replaced
   * atomically.
   *
   * @return the number of headwords
   * @throws InputException as {@link #read} does, or if the output is the source itself
   */
  public static int compile(TextSource source, Language language, Path output) throws IOException {
    AtomicFiles.checkWritable(output);
    if (DictionaryFile.pathOf(source).isPresent()) {
      throw InputException.in(source.name(), "is compiled already", "use it as it is");
    }
    DictionaryEntries entries = DictionaryFormat.parse(source, language);
    Optional<Path> input = source.path();
    if (input.isPresent() && Files.exists(output) && Files.isSameFile(input.get(), output)) {
      throw InputException.in(output.toString(), "is the input too", "name another file to write");
    }
    DictionaryWriter.write(entries, source.shortName(), Map.of(), output);
    return entries.size();
  }

  /** Returns an empty merger. */
  public static Merger merger() {
    return new Merger();
  }

  /**
   * Merges dictionaries of one language. A translation's weight is the weighted mean of its weights
   * in the sources that know the word, and it names each source that gives it. Not thread-safe.
   */
  public static final class Merger {
    private final List<MergedDictionary.Part> parts = new ArrayList<>();

    private Merger() {}

    /**
     * Adds a source.
     *
     * @param weight its weight relative to the other sources'
     * @throws IllegalArgumentException unless the weight is positive and finite
     */
    public Merger add(Dictionary dictionary, double weight) {
      if (!Double.isFinite(weight) || weight <= 0) {
        throw new IllegalArgumentException("a source's weight must be positive: " + weight);
      }
      parts.add(new MergedDictionary.Part(dictionary, weight, false));
      return this;
    }

    /**
     * Adds a source whose every translation outranks those of the added sources. Where it knows a
     * word, they share under a tenth of the weight. Preferred sources are equal among themselves.
     */
    public Merger prefer(Dictionary dictionary) {
      parts.add(new MergedDictionary.Part(dictionary, 1, true));
      return this;
    }

    /** Returns the merged dictionary, which is empty if there are no sources. */
    public Dictionary build() {
      return new MergedDictionary(parts);
    }
  }
}
