package dev.clir.embed.internal.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The files of a sentence-transformers model, which may have to be downloaded when asked for. */
public interface ModelFiles {
  /** Returns what errors call the whole model. */
  String location();

  /** Returns a file by its path in the model, such as {@code 1_Pooling/config.json}. */
  Optional<Path> find(String file) throws IOException;

  /** Returns the files of a folder. */
  static ModelFiles in(Path folder) {
    return new ModelFiles() {
      @Override
      public String location() {
        return folder.toString();
      }

      @Override
      public Optional<Path> find(String file) {
        return Optional.of(folder.resolve(file)).filter(Files::isRegularFile);
      }
    };
  }
}
