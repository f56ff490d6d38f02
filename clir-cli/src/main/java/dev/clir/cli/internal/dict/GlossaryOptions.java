package dev.clir.cli.internal.dict;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.InputOptions;
import dev.clir.core.Language;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that adds the user's own glossaries to the standard dictionary. */
final class GlossaryOptions extends CommandPart {
  @Option(
      names = "--dict",
      paramLabel = "FILE",
      description = "A glossary or dictionary whose entries outrank ours. May be repeated.")
  private List<Path> files = new ArrayList<>();

  Dictionary dictionary(Language language, InputOptions input) throws IOException {
    Dictionaries.Merger merger = Dictionaries.merger();
    merger.add(Dictionaries.standard(language, terminal.store()), 1);
    for (Path file : files) {
      merger.prefer(Dictionaries.read(input.source(file, language), language));
    }
    return merger.build();
  }
}
