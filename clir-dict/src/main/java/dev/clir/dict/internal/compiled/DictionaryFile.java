package dev.clir.dict.internal.compiled;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.core.format.StoredFormat;
import dev.clir.dict.internal.BuiltInSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The contents of a compiled dictionary, memory-mapped or on the heap.
 *
 * @param source the name that its translations give as their source
 * @param body what {@link CompiledLexicon} searches
 */
public record DictionaryFile(Language language, String source, ByteBuffer body) {
  /** The file's name in an installed resource's folder. */
  public static final String INSTALLED_NAME = "dictionary.bin";

  /** The name of the {@linkplain PinyinKeys readings} beside it, which older installs lack. */
  public static final String READINGS_NAME = "readings.bin";

  static final StoredFormat FORMAT =
      new StoredFormat("dictionary", 1, "compile it again, or run 'clir resources install' again");

  /** Returns the source's path, if it is a file that holds a compiled dictionary. */
  public static Optional<Path> pathOf(TextSource source) throws IOException {
    Optional<Path> file = source.path().filter(Files::isRegularFile);
    if (file.isEmpty()) {
      return file;
    }
    try (InputStream in = source.openBytes()) {
      return FORMAT.matches(ByteBuffer.wrap(in.readNBytes(32))) ? file : Optional.empty();
    }
  }

  /** Maps and verifies a file. */
  public static DictionaryFile open(Path file, Language language) throws IOException {
    return of(file.toString(), FORMAT.open(file), language);
  }

  /** Maps and verifies an installed dictionary. */
  public static DictionaryFile installed(ResourceStore.Resource resource, Language language)
      throws IOException {
    return open(resource.folder().resolve(INSTALLED_NAME), language);
  }

  /** Maps a dictionary that the language's profile lists as built in. */
  public static DictionaryFile builtIn(BuiltInSource source, Language language) {
    return resource(source.fileName(language), language);
  }

  static DictionaryFile resource(String name, Language language) {
    return of(name, FORMAT.openResource(DictionaryFile.class, name), language);
  }

  private static DictionaryFile of(String name, StoredFormat.Contents contents, Language language) {
    String code = contents.header().get("language");
    String source = contents.header().get("source");
    if (code == null || source == null) {
      throw FORMAT.damaged(name);
    }
    if (!code.equals(language.code())) {
      throw otherLanguage(name, code, language);
    }
    return new DictionaryFile(language, source, contents.body());
  }

  /** Returns the error for a dictionary, compiled or not, that is for another language. */
  public static InputException otherLanguage(String name, String code, Language wanted) {
    return InputException.in(
        name, "is a dictionary for " + code + ", not " + wanted.code(), "use --lang " + code);
  }
}
