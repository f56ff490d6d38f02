package dev.clir.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;

/** The base class of commands. A command succeeds by returning, and fails by throwing. */
public abstract class Subcommand extends CommandPart implements Callable<Integer> {
  protected abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }
}
