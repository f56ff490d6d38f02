package dev.clir.cli;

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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exits with 0 on success, 1 on bad input and 2 on bad usage. */
@Command(
    name = "clir",
    description = "Searches English picture captions in Chinese, Japanese, Spanish or German.",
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

  private static final List<String> COMMANDS =
      List.of(
          "search",
          "suggest",
          "serve",
          "index",
          "run",
          "eval",
          "experiment",
          "export",
          "info",
          "segment",
          "ner",
          "dict",
          "translit",
          "ibm1",
          "resources",
          "completion");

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
    // Reflecting over a command is a good part of a cold start, so only the one named is loaded.
    boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : one ? List.of(args[0]) : COMMANDS) {
      clir.addSubcommand(name, new CommandLine(commandClass(name), new Commands(terminal)));
    }
    return clir.registerConverter(Language.class, converter(Language::fromCode))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, unused) -> reportUsage(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(terminal, e));
  }

  private static Class<?> commandClass(String name) {
    String simpleName = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(Main.class.getPackageName() + "." + simpleName);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes commands, and gives the terminal to those whose constructor takes it. */
  private record Commands(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      try {
        return type.getDeclaredConstructor(Terminal.class).newInstance(terminal);
      } catch (NoSuchMethodException e) {
        return CommandLine.defaultFactory().create(type);
      }
    }
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
    return value -> {
      try {
        return parser.apply(value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  /** picocli lists a choice under its constant's name as well as under the one that we document. */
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
      return 0; // The reader has had enough, as in 'clir run ... | head'.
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
