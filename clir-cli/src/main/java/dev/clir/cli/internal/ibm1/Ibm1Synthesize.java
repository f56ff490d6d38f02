package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.CommandWords;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.CollectionOptions;
import dev.clir.core.Language;
import dev.clir.ibm1.RoundTrip;
import dev.clir.ibm1.Translator;
import dev.clir.ibm1.Translators;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "synthesize",
    description = {
      "Translates a collection into the queries' language and back, and writes both as TSV pairs.",
      "After an interruption, the same command goes on from where it stopped."
    },
    footer =
        "  clir ibm1 synthesize --collection photos.csv --lang es --mt apertium --output es.tsv")
final class Ibm1Synthesize extends Subcommand {
  private static final String APERTIUM = "apertium";

  @Option(
      names = "--collection",
      required = true,
      paramLabel = "FILE",
      description = "Records whose title, description, location and categories are translated.")
  private List<Path> sources;

  @Option(
      names = "--lang",
      required = true,
      paramLabel = "L",
      description = CommandProfile.FOREIGN_CODES + ".")
  private Language language;

  @Option(
      names = "--mt",
      paramLabel = "apertium|COMMAND",
      description =
          "Apertium (default), or a command that translates line by line, run without a shell."
              + " In it, {from} and {to} stand for the languages' codes.")
  private String translator = APERTIUM;

  @Option(
      names = "--mt-back",
      paramLabel = "COMMAND",
      description = "The command that translates into English, if it is another one.")
  private @Nullable String backTranslator;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long the translator may be silent (default: 60).")
  private int timeout = 60;

  @Option(names = "--output", required = true, paramLabel = "CORPUS", description = "The pairs.")
  private Path output;

  @Mixin private CollectionOptions collection;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    require(CommandProfile.of(language).foreign(), "--lang must be another language than en");
    String back = backTranslator == null ? translator : backTranslator;
    if (backTranslator == null && !back.equals(APERTIUM) && !back.matches(".*\\{(from|to)}.*")) {
      terminal.warn("the same command translates both ways; if it cannot, give --mt-back");
    }
    RoundTrip trip =
        validated(
            () ->
                RoundTrip.of(
                    language.code() + " by " + translator + ", back by " + back,
                    translator(translator, Language.ENGLISH, language),
                    translator(back, language, Language.ENGLISH)));
    List<String> texts = new ArrayList<>();
    collection
        .read(sources, input)
        .forEach(
            caption -> {
              texts.addAll(List.of(caption.title(), caption.description(), caption.location()));
              texts.addAll(caption.categories());
            });
    terminal.note("Wrote " + trip.write(texts, output, terminal) + " pairs to " + output);
  }

  private Translator translator(String name, Language from, Language to) {
    Duration limit = Duration.ofSeconds(timeout);
    if (name.equals(APERTIUM)) {
      return Translators.apertium(from, to, limit);
    }
    String line = name.replace("{from}", from.code()).replace("{to}", to.code());
    return Translators.command(CommandWords.split(line), limit);
  }
}
