package dev.clir.cli.internal.dict;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.Terminal;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.cli.internal.search.PipelineOptions;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.support.Printable;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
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
    name = "dict",
    description = "Looks words up, translates queries and compiles dictionaries.",
    footer = "  clir dict lookup 腳踏車",
    subcommands = {
      DictCommand.Lookup.class,
      DictCommand.Translate.class,
      DictCommand.Compile.class,
      DictPhrasesCommand.class
    })
public final class DictCommand {
  private static void print(
      Terminal terminal, String word, String english, double weight, String source) {
    terminal.println(
        String.join(
            "\t",
            Printable.cell(word),
            Printable.cell(english),
            String.format(Locale.ROOT, "%.4f", weight),
            Printable.cell(source)));
  }

  @Command(
      name = "lookup",
      description = "Prints each word's translations, best first: word, English, weight, sources.",
      footer = "  clir dict lookup --lang de Brücke Venedig")
  static final class Lookup extends Subcommand {
    @Option(
        names = "--lang",
        paramLabel = "L",
        description =
            CommandProfile.FOREIGN_CODES
                + " (default: the first that knows the most of the words).")
    private @Nullable Language language;

    @Mixin private GlossaryOptions glossaries;

    @Mixin private InputOptions input;

    @Parameters(arity = "1..*", paramLabel = "WORD", description = "Words in their base forms.")
    private List<String> words;

    @Override
    protected void run() throws IOException {
      Language from = language == null ? likeliestLanguage() : language;
      Dictionary dictionary = glossaries.dictionary(from, input);
      for (String word : words) {
        List<Translation> translations = dictionary.lookup(word);
        if (translations.isEmpty()) {
          terminal.note("No translation of " + word + " from " + from.code() + ".");
        }
        for (Translation t : translations) {
          print(terminal, word, t.english(), t.weight(), String.join(",", t.sources()));
        }
      }
    }

    private Language likeliestLanguage() throws IOException {
      Language best = Language.CHINESE;
      long most = 0;
      for (Language candidate : Language.values()) {
        if (candidate.isGeneric() && most == words.size()) {
          break; // No other can know more, and there are many to open.
        }
        Dictionary dictionary = Dictionaries.standard(candidate, terminal.store());
        long known = words.stream().filter(dictionary::contains).count();
        if (known > most) {
          most = known;
          best = candidate;
        }
      }
      return best;
    }
  }

  @Command(
      name = "translate",
      description = {
        "Translates a query as search does, and prints: word, English, weight, sources.",
        "With --index or --collection, the translations are fitted to those records."
      },
      footer = "  clir dict translate --collection samples/scotland.csv 湖上的蒸汽船")
  static final class Translate extends Subcommand {
    @Mixin private PipelineOptions pipeline;
    @Mixin private RecordsOptions records;
    @Mixin private InputOptions input;

    @Parameters(
        paramLabel = "QUERY",
        description = "The text (default: each line of stdin, with a blank line after each).")
    private List<String> words = new ArrayList<>();

    @Override
    protected void run() throws IOException {
      try (SearchIndex index = open();
          PipelineOptions options = pipeline) {
        Searcher searcher = options.searcher(index, records, input);
        if (!words.isEmpty()) {
          show(searcher.translate(String.join(" ", words)));
          return;
        }
        try (LineReader lines = input.source(null, options.language()).open()) {
          for (String line; (line = lines.readLine()) != null; ) {
            show(searcher.translate(line));
            terminal.println("");
            terminal.out().flush();
          }
        }
      }
    }

    private SearchIndex open() throws IOException {
      return parsed().hasMatchedOption("--index") || parsed().hasMatchedOption("--collection")
          ? records.open(input)
          : CaptionIndex.inMemory(CaptionSource.of(List.of()));
    }

    private void show(WeightedQuery query) {
      for (Concept concept : query.concepts()) {
        for (Alternative a : concept.alternatives()) {
          String origin = a.origin().name().toLowerCase(Locale.ROOT);
          String source = a.sources().isEmpty() ? origin : String.join(",", a.sources());
          print(terminal, concept.text(), a.text(), concept.weight() * a.weight(), source);
        }
      }
      for (String word : query.untranslated()) {
        terminal.note("No translation of " + word + " from " + query.language().code() + ".");
      }
    }
  }

  @Command(
      name = "compile",
      description = "Compiles a dictionary to a file that --dict opens at once.",
      footer = "  clir dict compile --lang es --output ours.dict ours.tsv")
  static final class Compile extends Subcommand {
    @Option(
        names = "--lang",
        paramLabel = "L",
        description =
            "The language of the headwords: " + CommandProfile.FOREIGN_CODES_WITH_DEFAULT + ".")
    private Language language = CommandProfile.DEFAULT_LANGUAGE;

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The result.")
    private Path output;

    @Mixin private InputOptions input;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The source (default: stdin).")
    private @Nullable Path file;

    @Override
    protected void run() throws IOException {
      terminal.update("Compiling", 0, -1);
      int headwords = Dictionaries.compile(input.source(file, language), language, output);
      terminal.note("Compiled " + headwords + " headwords to " + output + ".");
    }
  }
}
