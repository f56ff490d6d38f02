package dev.clir.cli.internal;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What commands and their option mixins share: the terminal, and the reporting of bad usage. */
public abstract class CommandPart {
  /** A call that validates its arguments by throwing {@link IllegalArgumentException}. */
  public interface ValidatingCall<T> {
    T call() throws IOException;
  }

  @Spec protected CommandSpec spec;

  @SuppressWarnings("NullAway.Init") // The factory sets it.
  protected Terminal terminal;

  /** Returns a factory for picocli that gives the terminal to each part that it creates. */
  public static CommandLine.IFactory factory(Terminal terminal) {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        K created = CommandLine.defaultFactory().create(type);
        if (created instanceof CommandPart part) {
          part.terminal = terminal;
        }
        return created;
      }
    };
  }

  /** Returns the parsed arguments of the whole command. */
  protected final ParseResult parsed() {
    return spec.commandLine().getParseResult();
  }

  /** Returns the exception for bad usage, which exits with status 2. */
  protected final ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Reports bad usage unless the condition holds. */
  protected final void require(boolean condition, String message) {
    if (!condition) {
      throw usage(message);
    }
  }

  /** Makes a call with option values, and reports any that it rejects as bad usage. */
  protected final <T> T validated(ValidatingCall<T> call) throws IOException {
    try {
      return call.call();
    } catch (IllegalArgumentException e) {
      throw usage(String.valueOf(e.getMessage()));
    }
  }
}
