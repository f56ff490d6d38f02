package dev.clir.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script that completes clir's commands and options in bash and zsh.",
    footer = "  source <(clir completion)")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;

  @Spec private CommandSpec command;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.println(AutoComplete.bash("clir", command.root().commandLine()));
  }
}
