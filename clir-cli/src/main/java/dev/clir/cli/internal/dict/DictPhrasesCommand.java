package dev.clir.cli.internal.dict;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.CollectionOptions;
import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.core.support.Printable;
import dev.clir.dict.Dictionary;
import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseCounter;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.NounPhrases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "phrases",
    description = {
      "Finds the noun phrases of English text or a collection. With --foreign, aligns them with"
          + " those of a corpus on the same subjects.",
      "Prints phrase and count, or foreign phrase, English phrase and their counts."
    },
    footer = {
      "  clir dict phrases --collection samples/scotland.csv",
      "  clir dict phrases --lang es --foreign es.txt --english en.txt --output es.phrases"
    })
final class DictPhrasesCommand extends Subcommand {
  @Option(names = "--english", paramLabel = "FILE", description = "English text; - is stdin.")
  private @Nullable Path english;

  @Option(names = "--index", paramLabel = "DIR", description = "Or an index's captions.")
  private @Nullable Path index;

  @Option(names = "--collection", paramLabel = "FILE", description = "Or a collection's captions.")
  private @Nullable Path collection;

  @Option(names = "--foreign", paramLabel = "FILE", description = "Text in the language of --lang.")
  private @Nullable Path foreign;

  @Option(names = "--lang", paramLabel = "L", description = CommandProfile.FOREIGN_CODES + ".")
  private @Nullable Language language;

  @Mixin private GlossaryOptions glossaries;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How often a phrase must occur (default: 2).")
  private Integer minCount = 2;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Save a lexicon for --phrase-lexicon, and print nothing.")
  private @Nullable Path output;

  @Mixin private CollectionOptions collections;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    if (Stream.of(english, index, collection).filter(Objects::nonNull).count() != 1) {
      throw usage("give one of --english, --index and --collection");
    } else if ((foreign == null) != (language == null || !CommandProfile.of(language).foreign())) {
      throw usage("--foreign and --lang, other than en, go together");
    }
    if (output != null) {
      AtomicFiles.checkWritable(output);
    }
    PhraseLexicon lexicon =
        foreign == null || language == null
            ? PhraseLexicon.of(countEnglish(), minCount)
            : align(foreign, language);
    terminal.closeBar();
    if (output != null) {
      lexicon.save(output);
      terminal.note("Wrote " + lexicon.phrases().size() + " phrases to " + output + ".");
    } else {
      lexicon.phrases().forEach(this::print);
    }
    if (lexicon.phrases().isEmpty()) {
      terminal.warn("no phrases were found; give more text, or a lower --min-count");
    }
  }

  private PhraseLexicon align(Path file, Language from) throws IOException {
    Dictionary dictionary = glossaries.dictionary(from, input);
    terminal.update("Counting foreign phrases", 0, -1);
    PhraseCounter counter = NounPhrases.counter(from).addLines(input.source(file, from));
    return PhraseLexicon.align(counter, countEnglish(), dictionary, minCount);
  }

  private PhraseCounter countEnglish() throws IOException {
    terminal.update("Counting English phrases", 0, -1);
    if (index != null) {
      try (CaptionIndex open = CaptionIndex.open(index)) {
        return NounPhrases.count(open.captions());
      }
    }
    return collection != null
        ? NounPhrases.count(collections.read(List.of(collection), input))
        : NounPhrases.counter(Language.ENGLISH).addLines(input.source(english, Language.ENGLISH));
  }

  private void print(Phrase phrase) {
    List<Phrase.Side> sides =
        Stream.concat(phrase.foreign().stream(), Stream.of(phrase.english())).toList();
    List<String> cells = new ArrayList<>();
    sides.forEach(side -> cells.add(Printable.cell(side.text())));
    sides.forEach(side -> cells.add(Integer.toString(side.count())));
    terminal.println(String.join("\t", cells));
  }
}
