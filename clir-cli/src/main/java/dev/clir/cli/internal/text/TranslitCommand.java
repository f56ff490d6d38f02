package dev.clir.cli.internal.text;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.core.support.Printable;
import dev.clir.translit.Match;
import dev.clir.translit.MatchMethod;
import dev.clir.translit.NameMatcher;
import dev.clir.translit.NameModel;
import dev.clir.translit.NamePair;
import dev.clir.translit.NameTrainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    description = "Finds the English names behind Chinese or katakana spellings.",
    subcommands = {TranslitCommand.MatchNames.class, TranslitCommand.Train.class},
    footer = "  echo 克萊德 | clir translit match --lang zh --candidates names.txt")
public final class TranslitCommand {
  /** The options that select the transliteration model. */
  static final class ModelOptions extends CommandPart {
    @Option(
        names = "--lang",
        required = true,
        paramLabel = "L",
        description = CommandProfile.TRANSLITERATED_CODES + ".")
    private Language language;

    @Option(
        names = "--model",
        paramLabel = "FILE",
        description = "A model from 'translit train' (default: the built-in one).")
    private @Nullable Path file;

    NameModel open() throws IOException {
      NameModel shipped = validated(() -> NameModel.shipped(language));
      NameModel model = file == null ? shipped : NameModel.open(file);
      if (model.language() != language) {
        throw InputException.in(
            String.valueOf(file),
            "the model is for " + model.language().code(),
            "change --lang, or give another model");
      }
      return model;
    }
  }

  static final class MethodConverter implements ITypeConverter<MatchMethod> {
    @Override
    public MatchMethod convert(String value) {
      for (MatchMethod method : MatchMethod.values()) {
        if (method.name().replace('_', '-').equalsIgnoreCase(value)) {
          return method;
        }
      }
      throw new TypeConversionException(
          "unknown method '" + value + "'; use default, phoneme, phoneme-manual or grapheme");
    }
  }

  @Command(
      name = "match",
      description = "Prints name, English and score for each name's best candidates.",
      footer = "  echo 克萊德 | clir translit match --lang zh --candidates names.txt --explain")
  static final class MatchNames extends Subcommand {
    @Mixin private ModelOptions model;

    @Option(
        names = "--candidates",
        required = true,
        paramLabel = "FILE",
        description = "English names, one a line, each with an optional tab and weight.")
    private Path candidates;

    @Option(names = "--top", paramLabel = "N", description = "Matches for each name (default: 6).")
    private int top = 6;

    @Option(
        names = "--method",
        paramLabel = "M",
        converter = MethodConverter.class,
        description = "default (scores are probabilities), phoneme, phoneme-manual or grapheme.")
    private MatchMethod method = MatchMethod.DEFAULT;

    @Option(names = "--no-filter", description = "Drop no candidates early. Far slower.")
    private boolean noFilter;

    @Option(names = "--explain", description = "Add a column with the alignment.")
    private boolean explain;

    @Mixin private InputOptions input;

    @Parameters(
        arity = "0..1",
        paramLabel = "FILE",
        description = "Names, one a line; text after a tab is ignored (default: stdin).")
    private @Nullable Path file;

    @Override
    protected void run() throws IOException {
      require(top >= 1, "--top must be at least 1");
      NameMatcher.Builder builder = NameMatcher.builder(model.open()).method(method);
      builder.addAll(input.source(candidates, Language.ENGLISH));
      NameMatcher matcher = (noFilter ? builder.noFilter() : builder).build();
      input.forEachLine(
          file,
          model.language,
          (line, lines) -> {
            String name = line.split("\t", 2)[0].strip();
            if (name.codePointCount(0, name.length()) > NameMatcher.MAX_NAME_LENGTH) {
              throw lines.error(
                  "the name is longer than " + NameMatcher.MAX_NAME_LENGTH + " characters",
                  "give one name a line");
            }
            print(name, matcher.match(name, top));
          });
    }

    private void print(String name, List<Match> matches) {
      if (matches.isEmpty() && !name.isEmpty()) {
        terminal.note("no match for " + name);
      }
      for (Match match : matches) {
        String score = String.format(Locale.ROOT, "%.6f", match.score());
        String row = Printable.cell(name) + "\t" + Printable.cell(match.name()) + "\t" + score;
        terminal.println(explain ? row + "\t" + alignment(match) : row);
      }
    }

    private static String alignment(Match match) {
      return match.alignment().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
  }

  @Command(
      name = "train",
      description = "Adapts a model to your own pairs of names, or learns one from them alone.",
      footer = "  clir translit train --lang zh --output names.model pairs.tsv")
  static final class Train extends Subcommand {
    @Mixin private ModelOptions model;

    @Option(
        names = "--output",
        required = true,
        paramLabel = "FILE",
        description = "The model to write, for 'translit match --model'.")
    private Path output;

    @Option(
        names = "--from-scratch",
        description = "Start from no model. This needs thousands of pairs.")
    private boolean fromScratch;

    @Mixin private InputOptions input;

    @Parameters(
        arity = "0..1",
        paramLabel = "PAIRS",
        description = "Lines of a foreign spelling, a tab and its English name (default: stdin).")
    private @Nullable Path file;

    @Override
    protected void run() throws IOException {
      if (fromScratch && model.file != null) {
        throw usage("give --from-scratch or --model, not both");
      }
      if (file != null
          && Files.exists(file)
          && Files.exists(output)
          && Files.isSameFile(file, output)) {
        throw usage("--output would replace the pairs");
      }
      NameModel start = model.open();
      AtomicFiles.checkWritable(output);
      TextSource source = input.source(file, model.language);
      List<NamePair> pairs = NamePair.read(source);
      (fromScratch ? NameTrainer.fromScratch(model.language) : NameTrainer.adapting(start))
          .progress(terminal)
          .note("data", pairs.size() + " pairs from " + source.name())
          .train(pairs)
          .save(output);
      terminal.note("Wrote " + output);
    }
  }
}
