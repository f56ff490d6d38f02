package dev.clir.cli.internal.search;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.CommandWords;
import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Switch;
import dev.clir.cli.internal.index.MeaningOption;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.ibm1.Translators;
import dev.clir.retrieval.Association;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.segment.Segmenters;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The options that configure a {@link Searcher}. They hold the model and the {@code --corpus} index
 * open, so close them after the last search.
 */
public final class PipelineOptions extends CommandPart implements Closeable {
  static final class Engine implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      if (!Segmenters.names().contains(name)) {
        throw new TypeConversionException(
            "expected one of " + String.join(", ", Segmenters.names()));
      }
      return name;
    }
  }

  private @Nullable CaptionIndex corpusIndex;

  @Option(
      names = "--lang",
      paramLabel = "L",
      description = "The query language: " + CommandProfile.ALL_CODES + " (default: detected).")
  private @Nullable Language language;

  @Option(
      names = "--prefer",
      paramLabel = "L",
      description = "The language to favour where a detected one is in doubt.")
  private @Nullable Language preferred;

  @Option(
      names = "--translate",
      paramLabel = "METHOD",
      split = ",",
      description = "${COMPLETION-CANDIDATES} (default: weighted). Several are pooled.")
  private List<TranslationMethod> methods = new ArrayList<>();

  @Option(
      names = "--dict",
      paramLabel = "FILE",
      description = "A glossary or dictionary that outranks the others. May be repeated.")
  private List<Path> glossaries = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "A translation table, as one more source. May be repeated.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--mt",
      paramLabel = "apertium|COMMAND",
      description = "For --translate mt: Apertium (default), or a command that translates lines.")
  private String translator = "apertium";

  @Option(
      names = "--corpus",
      paramLabel = "PATH",
      description = "English text, or an index, for co and first-two to count in.")
  private @Nullable Path corpus;

  @Option(
      names = "--segmenter",
      paramLabel = "ENGINE",
      converter = Engine.class,
      description = "Cut Chinese queries, or those of --lang, only as this engine does.")
  private @Nullable String segmenter;

  @Option(
      names = "--names",
      paramLabel = "MODE",
      description = "Match names by sound or spelling: ${COMPLETION-CANDIDATES} (default: on).")
  private NameMatching names = NameMatching.ON;

  @Option(
      names = "--fields",
      paramLabel = "on|off",
      description = "Favour the authors, places and dates that a query names (default: on).")
  private Switch fields = Switch.ON;

  @Option(
      names = "--phrases",
      paramLabel = "MODE",
      description = "Expand with noun phrases: ${COMPLETION-CANDIDATES} (default: off).")
  private @Nullable Phrases phrases;

  @Option(
      names = "--phrase-lexicon",
      paramLabel = "FILE",
      description = "Phrases from 'dict phrases', in place of the collection's. Implies multi.")
  private @Nullable Path phraseLexicon;

  @Option(
      names = "--rank",
      paramLabel = "MODEL",
      description = "${COMPLETION-CANDIDATES} (default: bm25).")
  private Ranker ranker = Ranker.BM25;

  @Option(
      names = "--association",
      paramLabel = "MODEL",
      description = "${COMPLETION-CANDIDATES} (default: auto).")
  private Association association = Association.AUTO;

  @Option(names = "--feedback", description = "Search again with words from the best hits.")
  private boolean feedback;

  @Mixin private MeaningOption meaning;

  public @Nullable Language language() {
    return language;
  }

  /** Returns a searcher of the index that {@code records} opened. */
  public Searcher searcher(SearchIndex index, RecordsOptions records, InputOptions input)
      throws IOException {
    Searcher.Builder builder =
        Searcher.builder(index)
            .resources(terminal.store())
            .names(names)
            .fields(fields == Switch.ON)
            .ranker(ranker)
            .association(association)
            .feedback(feedback);
    if (language != null) {
      builder.language(language);
    }
    if (preferred != null) {
      builder.preferredLanguage(preferred);
    }
    if (segmenter != null) {
      Language segmented = language == null ? Language.CHINESE : language;
      try {
        builder.segmenter(segmented, Segmenters.named(segmenter, segmented, terminal.store()));
      } catch (IllegalArgumentException e) {
        throw InputException.of("--segmenter: " + e.getMessage(), "see 'clir segment --help'")
            .causedBy(e);
      }
    }
    if (!methods.isEmpty()) {
      builder.translation(methods.get(0), methods.toArray(new TranslationMethod[0]));
    }
    if (phraseLexicon != null) {
      builder.phraseLexicon(PhraseLexicon.open(phraseLexicon)).phrases(Phrases.MULTI);
    }
    if (phrases != null) {
      builder.phrases(phrases);
    }
    glossaries.forEach(file -> builder.glossary(input.source(file, language)));
    tables.forEach(file -> builder.table(input.source(file, language)));
    if (!translator.equals("apertium")) {
      String line = language == null ? translator : translator.replace("{from}", language.code());
      builder.translator(Translators.command(CommandWords.split(line.replace("{to}", "en"))));
    }
    if (corpus != null) {
      corpusIndex =
          Files.isDirectory(corpus)
              ? CaptionIndex.open(corpus)
              : CaptionIndex.ofLines(input.source(corpus, Language.ENGLISH));
      builder.corpus(corpusIndex.wordCounts());
    }
    meaning.encoder(index, records.isInMemory()).ifPresent(builder::encoder);
    return builder.build();
  }

  @Override
  public void close() throws IOException {
    meaning.close();
    if (corpusIndex != null) {
      corpusIndex.close();
    }
  }
}
