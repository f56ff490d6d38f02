package dev.clir.cli;

import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

@Command(
    name = "ibm1",
    description = "Trains translation tables, aligns words, and makes parallel text by MT.",
    footer = "  clir ibm1 train pairs.tsv --lang de --output de.table",
    subcommands = {
      Ibm1Train.class,
      Ibm1Align.class,
      Ibm1Synthesize.class,
      Ibm1Import.class,
      Ibm1Export.class
    })
final class Ibm1Command {
  /** Applies options through an API that validates them, and reports a refusal as bad usage. */
  static <T> T configure(CommandSpec command, Supplier<T> settings) {
    try {
      return settings.get();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
