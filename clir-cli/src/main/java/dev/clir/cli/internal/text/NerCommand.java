package dev.clir.cli.internal.text;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.ner.NameModel;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import dev.clir.ner.TaggedText;
import dev.clir.segment.Segmenters;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Finds names, dates and numbers, a line at a time.",
    subcommands = NerTrainCommand.class,
    footer = "  echo 1908年洛蒙湖上的蒸汽船 | clir ner --format text")
public final class NerCommand extends Subcommand {
  private static final String TAGGED = "tagged";

  @Option(
      names = "--lang",
      paramLabel = "L",
      description = CommandProfile.ALL_CODES_WITH_DEFAULT + ".")
  private Language language = CommandProfile.DEFAULT_LANGUAGE;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "default, rules, dates, corenlp, or tagged for text such as '克萊德/LOC 河/n'.")
  private String engine = "default";

  @Option(names = "--model", paramLabel = "FILE", description = "A Chinese model from 'ner train'.")
  private @Nullable Path model;

  @Option(names = "--format", paramLabel = "F", description = "json (default), text or conll.")
  private EntityFormat format = EntityFormat.JSON;

  @Mixin private InputOptions input;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The text (default: stdin).")
  private @Nullable Path file;

  @Override
  protected void run() throws IOException {
    if (model != null
        && (!CommandProfile.of(language).customNameModel() || !engine.equals("default"))) {
      throw usage(
          "--model is for the default engine and " + CommandProfile.CUSTOM_NAME_MODEL_CODES);
    }
    Recognizer recognizer = engine.equals(TAGGED) ? null : recognizer();
    input.forEachLine(
        file,
        language,
        (line, lines) ->
            terminal.println(
                recognizer == null ? tagged(line, lines) : recognized(line, recognizer)));
  }

  private String recognized(String line, Recognizer recognizer) throws IOException {
    return format.format(
        line, recognizer.recognize(line), () -> Segmenters.forLanguage(language).segment(line));
  }

  private String tagged(String line, LineReader lines) throws IOException {
    TaggedText text;
    try {
      text = TaggedText.parse(line, language);
    } catch (InputException e) {
      throw lines.error(String.valueOf(e.getMessage()), "then try again").causedBy(e);
    }
    return format.format(text.text(), text.entities(), text::tokens);
  }

  private Recognizer recognizer() throws IOException {
    return validated(
        () ->
            model == null
                ? Recognizers.named(engine, language, terminal.store())
                : Recognizers.of(NameModel.open(model)));
  }
}
