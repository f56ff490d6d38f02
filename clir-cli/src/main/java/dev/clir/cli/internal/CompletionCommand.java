package dev.clir.cli.internal;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a script that completes clir's commands and options in bash and zsh.",
    footer = "  source <(clir completion)")
public final class CompletionCommand extends Subcommand {
  @Override
  protected void run() {
    terminal.println(AutoComplete.bash("clir", spec.root().commandLine()));
  }
}
