import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Checks that this build has every command, alias, option, arity and enumerated value of the
 * release, by walking picocli's model of both. The arguments are the old and the new clir.jar.
 */
public final class CommandLineCheck {
  private int checks;
  private int failures;

  public static void main(String[] args) throws Exception {
    CommandLineCheck check = new CommandLineCheck();
    check.compare(load(args[0]).getCommandSpec(), load(args[1]).getCommandSpec());
    System.out.printf("Command line: %d checks, %d failed%n", check.checks, check.failures);
    System.exit(check.failures == 0 ? 0 : 1);
  }

  private void compare(CommandSpec old, CommandSpec now) {
    String command = old.qualifiedName();
    // The keys are the subcommands' names and their aliases.
    old.subcommands()
        .forEach(
            (name, oldSubcommand) -> {
              CommandLine subcommand = now.subcommands().get(name);
              if (check(subcommand != null, command + " " + name + " is gone")) {
                compare(oldSubcommand.getCommandSpec(), subcommand.getCommandSpec());
              }
            });

    List<ArgSpec> matched = new ArrayList<>();
    old.optionsMap()
        .forEach(
            (name, oldOption) -> {
              OptionSpec option = now.optionsMap().get(name);
              if (check(option != null, command + " " + name + " is gone")) {
                matched.add(option);
                compareArity(command + " " + name, oldOption, option);
                for (String value : enumeratedValues(oldOption)) {
                  check(accepts(option, value), command + " " + name + " refuses " + value);
                }
              }
            });
    for (PositionalParamSpec oldParameter : old.positionalParameters()) {
      String name = command + " " + oldParameter.paramLabel();
      PositionalParamSpec parameter =
          now.positionalParameters().stream()
              .filter(candidate -> candidate.index().min() == oldParameter.index().min())
              .findFirst()
              .orElse(null);
      if (check(parameter != null, name + " is gone")) {
        matched.add(parameter);
        compareArity(name, oldParameter, parameter);
      }
    }
    for (ArgSpec added : now.args()) {
      if (matched.stream().noneMatch(argument -> argument == added)) {
        check(!added.required(), command + " now requires " + added);
      }
    }
  }

  private void compareArity(String name, ArgSpec old, ArgSpec now) {
    // An option that takes more values than before would swallow the arguments after it.
    boolean compatible =
        old.isOption()
            ? now.arity().min() == old.arity().min() && now.arity().max() == old.arity().max()
            : now.arity().min() <= old.arity().min() && now.arity().max() >= old.arity().max();
    check(compatible, name + " had arity " + old.arity() + ", and has " + now.arity());
    check(old.required() || !now.required(), name + " is now required");
    check(!old.isMultiValue() || now.isMultiValue(), name + " can no longer be repeated");
    check(old.splitRegex().equals(now.splitRegex()), name + " splits its value differently");
  }

  /**
   * Returns the values that an option's converter accepts, among its enum's constants and the words
   * of its help. An option that converts any text has none.
   */
  private static Set<String> enumeratedValues(OptionSpec option) {
    Set<String> values = new TreeSet<>();
    if (option.arity().max() == 0 || accepts(option, "no-such-value")) {
      return values;
    }
    String help = option.paramLabel() + " " + String.join(" ", option.description());
    values.addAll(List.of(help.split("[^\\w-]+")));
    if (option.auxiliaryTypes()[0].isEnum()) {
      for (Object constant : option.auxiliaryTypes()[0].getEnumConstants()) {
        String name = ((Enum<?>) constant).name().toLowerCase(Locale.ROOT);
        values.addAll(List.of(constant.toString(), name, name.replace('_', '-')));
      }
    }
    values.removeIf(value -> value.startsWith("-") || !accepts(option, value));
    return values;
  }

  /** Parses the option alone, ignoring the errors about what else its command requires. */
  private static boolean accepts(OptionSpec option, String value) {
    CommandSpec command = option.command();
    command.parser().collectErrors(true);
    String line = command.qualifiedName() + " " + option.longestName() + "=" + value;
    ParseResult parsed =
        command.root().commandLine().parseArgs(line.substring("clir ".length()).split(" "));
    return Stream.iterate(parsed, Objects::nonNull, ParseResult::subcommand)
        .flatMap(result -> result.errors().stream())
        .noneMatch(error -> error.getMessage().startsWith("Invalid value for option"));
  }

  private boolean check(boolean passed, String problem) {
    checks++;
    if (!passed) {
      failures++;
      System.out.println(problem);
    }
    return passed;
  }

  /** Calls the method of a build's Main that assembles its commands. Both share our picocli. */
  private static CommandLine load(String jar) throws Exception {
    ClassLoader loader =
        new URLClassLoader(
            new URL[] {Path.of(jar).toUri().toURL()}, CommandLine.class.getClassLoader());
    Method factory =
        Arrays.stream(loader.loadClass("dev.clir.cli.Main").getDeclaredMethods())
            .filter(method -> method.getName().equals("commandLine"))
            .findFirst()
            .orElseThrow();
    factory.setAccessible(true);
    Constructor<?> constructor = factory.getParameterTypes()[0].getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    OutputStream discard = OutputStream.nullOutputStream();
    Object terminal =
        constructor.newInstance(InputStream.nullInputStream(), discard, discard, null, false);
    return (CommandLine) factory.invoke(null, terminal, new String[0]);
  }
}
