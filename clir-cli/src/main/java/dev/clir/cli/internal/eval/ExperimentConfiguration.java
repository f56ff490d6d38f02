package dev.clir.cli.internal.eval;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.CommandWords;
import dev.clir.cli.internal.Terminal;
import dev.clir.cli.internal.search.PipelineOptions;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** One row of an experiment: a name and pipeline options, parsed from "NAME: OPTIONS". */
final class ExperimentConfiguration {
  private static final Pattern NAMED = Pattern.compile("(?s)([^-].*?)(?::(?=\\s|-|$)|\\t)(.*)");

  private final String name;

  @Mixin private PipelineOptions pipeline;

  @Option(names = "--topics")
  private @Nullable Path topics;

  private ExperimentConfiguration(String name) {
    this.name = name;
  }

  /**
   * Parses a configuration. Without a name, it is named by its options.
   *
   * @param language applies unless the options give their own
   * @throws IllegalArgumentException if the options are not valid
   */
  static ExperimentConfiguration parse(
      String text, @Nullable Language language, Terminal terminal) {
    String line = text.strip();
    Matcher named = NAMED.matcher(line);
    String options = named.matches() ? named.group(2).strip() : line.equals("default") ? "" : line;
    String name = named.matches() ? named.group(1).strip() : line.replaceFirst("^-+", "");
    ExperimentConfiguration configuration =
        new ExperimentConfiguration(name.isEmpty() ? "default" : name);
    try {
      List<String> words =
          new ArrayList<>(options.isEmpty() ? List.of() : CommandWords.split(options));
      if (language != null && words.stream().noneMatch(word -> word.matches("--lang(=.*)?"))) {
        words.addAll(0, List.of("--lang", language.code()));
      }
      new CommandLine(configuration, CommandPart.factory(terminal))
          .registerConverter(Language.class, Language::fromCode)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .parseArgs(words.toArray(new String[0]));
    } catch (ParameterException | InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return configuration;
  }

  String name() {
    return name;
  }

  PipelineOptions pipeline() {
    return pipeline;
  }

  /** Returns this configuration's own topics file if it has one, or else the shared file. */
  Path topicsOr(Path shared) {
    return topics == null ? shared : topics;
  }
}
