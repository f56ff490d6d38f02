package dev.clir.cli.internal.text;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.Language;
import dev.clir.core.support.Printable;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.segment.ChineseSegmenter;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Scored;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Cuts text into words, a line at a time.",
    footer = "  echo 洛蒙湖上的蒸汽船 | clir segment",
    subcommands = SegmentTrainCommand.class)
public final class SegmentCommand extends Subcommand {
  @Option(
      names = "--lang",
      paramLabel = "L",
      description = CommandProfile.ALL_CODES_WITH_DEFAULT + ".")
  private Language language = CommandProfile.DEFAULT_LANGUAGE;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "default, lexicon, icu, corenlp, or whitespace for text that is already cut.")
  private String engine = "default";

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = {
        "Chinese words, one a line. The default engine keeps them whole;",
        "lexicon uses them in place of the dictionary's."
      })
  private @Nullable Path words;

  @Option(names = "--model", paramLabel = "FILE", description = "A model from 'segment train'.")
  private @Nullable Path model;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "Print the N likeliest cuts of each line: line number, probability, words.")
  private @Nullable Integer alternatives;

  @Option(names = "--format", paramLabel = "F", description = "text (default), json or conll.")
  private TokenFormat format = TokenFormat.TEXT;

  @Mixin private InputOptions input;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The text (default: stdin).")
  private @Nullable Path file;

  @Override
  protected void run() throws IOException {
    Segmenter segmenter = segmenter();
    input.forEachLine(
        file,
        language,
        (line, lines) -> {
          if (alternatives != null && segmenter instanceof ChineseSegmenter chinese) {
            printAlternatives(line, lines.lineNumber(), chinese.alternatives(line, alternatives));
          } else {
            terminal.println(format.format(line, segmenter.segment(line)));
          }
        });
  }

  private void printAlternatives(String line, long number, List<Scored<List<Token>>> segmentations)
      throws IOException {
    for (Scored<List<Token>> segmentation : segmentations) {
      String text = Printable.cell(format.format(line, segmentation.value()));
      terminal.println(
          String.format(Locale.ROOT, "%d\t%.4f\t%s", number, segmentation.probability(), text));
    }
  }

  private Segmenter segmenter() throws IOException {
    boolean customizable = CommandProfile.of(language).customSegmenter();
    boolean tagger = customizable && engine.equals("default");
    boolean lexicon = engine.equals("lexicon");
    String lang = "--lang " + CommandProfile.CUSTOM_SEGMENTER_CODES;
    require(!lexicon || customizable, "--engine lexicon is for " + lang);
    require(tagger || model == null, "--model is for the default engine and " + lang);
    require(tagger || alternatives == null, "--alternatives is for the default engine and " + lang);
    require(alternatives == null || format == TokenFormat.TEXT, "--alternatives prints text only");
    require(alternatives == null || alternatives <= 1000, "--alternatives is at most 1000");
    require(
        tagger || lexicon || words == null,
        "--words is for " + lang + ", with the default or lexicon engine");
    Lexicon listed = words == null ? null : Lexicon.read(input.source(words, language));
    if (tagger) {
      ChineseSegmenter chinese =
          model == null ? Segmenters.chinese() : ChineseSegmenter.open(model);
      return listed == null ? chinese : chinese.withWords(listed);
    } else if (lexicon) {
      return Segmenters.lexicon(listed == null ? dictionaryWords() : listed);
    }
    List<String> engines = new ArrayList<>(Segmenters.names());
    engines.add(1, "lexicon");
    require(
        engines.contains(engine),
        "unknown engine '" + engine + "'; use one of " + String.join(", ", engines));
    return validated(() -> Segmenters.named(engine, language, terminal.store()));
  }

  private Lexicon dictionaryWords() throws IOException {
    Dictionary dictionary = Dictionaries.standard(language, terminal.store());
    return Lexicon.of(dictionary::prefixes, dictionary::frequency);
  }
}
