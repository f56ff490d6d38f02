package dev.clir.cli;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.CompletionCommand;
import dev.clir.cli.internal.Terminal;
import dev.clir.cli.internal.dict.DictCommand;
import dev.clir.cli.internal.dict.ResourcesCommand;
import dev.clir.cli.internal.eval.EvalCommand;
import dev.clir.cli.internal.eval.ExperimentCommand;
import dev.clir.cli.internal.eval.RunCommand;
import dev.clir.cli.internal.ibm1.Ibm1Command;
import dev.clir.cli.internal.index.ExportCommand;
import dev.clir.cli.internal.index.IndexCommand;
import dev.clir.cli.internal.index.InfoCommand;
import dev.clir.cli.internal.search.SearchCommand;
import dev.clir.cli.internal.search.ServeCommand;
import dev.clir.cli.internal.search.SuggestCommand;
import dev.clir.cli.internal.text.EmbedCommand;
import dev.clir.cli.internal.text.NerCommand;
import dev.clir.cli.internal.text.SegmentCommand;
import dev.clir.cli.internal.text.TranslitCommand;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.opensearch.ClusterException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point of the {@code clir} command. It exits with 0 on success, 1 on bad input and 2 on
 * bad usage.
 */
@Command(
    name = "clir",
    description = "Searches English picture captions in " + CommandProfile.FOREIGN_NAMES + ".",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = "  clir search --collection samples/scotland.csv 洛蒙湖上的蒸汽船")
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  /** In the order of the help. A command is named after its class. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          SearchCommand.class,
          SuggestCommand.class,
          ServeCommand.class,
          IndexCommand.class,
          RunCommand.class,
          EvalCommand.class,
          ExperimentCommand.class,
          ExportCommand.class,
          InfoCommand.class,
          SegmentCommand.class,
          NerCommand.class,
          DictCommand.class,
          TranslitCommand.class,
          Ibm1Command.class,
          EmbedCommand.class,
          ResourcesCommand.class,
          CompletionCommand.class);

  private Main() {}

  /** Runs a command and exits. */
  public static void main(String[] args) {
    System.exit(
        run(
            new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                ResourceStore.standard(),
                Boolean.getBoolean("clir.progress")),
            args));
  }

  static int run(Terminal terminal, String... args) {
    try (terminal) {
      if (String.join(" ", args).indexOf('\uFFFD') >= 0) {
        terminal.error("an argument is not text in this locale; try again with LC_ALL=C.UTF-8");
        return BAD_INPUT;
      }
      return commandLine(terminal, args).execute(args);
    } catch (UncheckedIOException e) {
      return report(terminal, e);
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; allow more with CLIR_JAVA_OPTS=-Xmx4g");
      return BAD_INPUT;
    }
  }

  private static CommandLine commandLine(Terminal terminal, String... args) {
    CommandLine clir = new CommandLine(new Main());
    clir.getCommandSpec()
        .version(
            "clir "
                + Objects.toString(
                    Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
    for (Map.Entry<String, Class<?>> command : commandsFor(args).entrySet()) {
      clir.addSubcommand(
          command.getKey(), new CommandLine(command.getValue(), CommandPart.factory(terminal)));
    }
    return clir.registerConverter(Language.class, Main::language)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> reportUsage(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(terminal, e));
  }

  /**
   * Returns only the command that the arguments name, if that is enough, because building picocli's
   * model of a command by reflection is a large part of a cold start.
   */
  private static Map<String, Class<?>> commandsFor(String... args) {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    for (Class<?> type : COMMANDS) {
      commands.put(type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT), type);
    }
    Class<?> named = args.length == 0 ? null : commands.get(args[0]);
    return named == null || named == CompletionCommand.class ? commands : Map.of(args[0], named);
  }

  private static Language language(String code) {
    try {
      return Language.fromCode(code);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** Lists each enum value once, as documented; picocli also lists the constant's Java name. */
  private static String withPlainChoices(String message) {
    return Pattern.compile("\\[([\\w, -]+)] \\(case-insensitive\\)")
        .matcher(message)
        .replaceFirst(
            choices ->
                Pattern.compile(", ")
                    .splitAsStream(choices.group(1).toLowerCase(Locale.ROOT).replace('_', '-'))
                    .distinct()
                    .collect(Collectors.joining(", ")));
  }

  private static int reportUsage(Terminal terminal, ParameterException e) {
    terminal.error(withPlainChoices(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.note("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_USAGE;
  }

  private static int report(Terminal terminal, Exception failure) {
    Throwable e = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (e instanceof Terminal.OutputClosedException) {
      return 0; // The reader closed the pipe, as in 'clir run ... | head'.
    } else if (e instanceof InputException || e instanceof ClusterException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else if (e instanceof NoSuchFileException) {
      terminal.error(e.getMessage() + ": no such file; check the path");
    } else if (e instanceof AccessDeniedException) {
      terminal.error(e.getMessage() + ": permission denied; check who may read and write it");
    } else if (e instanceof IOException) {
      terminal.error(e.getMessage() + "; check the disk's space and the path, then try again");
    } else {
      terminal.error("internal error: " + e + "; CLIR_DEBUG=1 shows where, for a bug report");
    }
    if (System.getenv("CLIR_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    }
    return BAD_INPUT;
  }
}
