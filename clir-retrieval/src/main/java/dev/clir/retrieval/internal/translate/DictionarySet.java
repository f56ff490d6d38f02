package dev.clir.retrieval.internal.translate;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.dict.support.TatoebaTables;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.internal.language.Pronunciations;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A searcher's dictionaries and tables. Each is opened when first needed. Thread-safe. */
public final class DictionarySet {
  private final ResourceStore store;
  private final Map<Language, Dictionary> replacements;
  private final List<TextSource> glossaries;
  private final List<TextSource> tables;
  private final Set<String> glossaryNames = new HashSet<>();
  private final Set<String> tableNames = new HashSet<>(Set.of("tatoeba"));
  private final double tableWeight;
  private final Derived opened = new Derived();

  public DictionarySet(
      ResourceStore store,
      Map<Language, Dictionary> replacements,
      List<TextSource> glossaries,
      List<TextSource> tables,
      Parameters params) {
    tableWeight = params.get(Parameter.USER_TABLE_WEIGHT);
    this.store = store;
    this.replacements = Map.copyOf(replacements);
    this.glossaries = List.copyOf(glossaries);
    this.tables = List.copyOf(tables);
    glossaries.forEach(source -> glossaryNames.add(source.shortName()));
    tables.forEach(source -> tableNames.add(source.shortName()));
  }

  /** Reads the user's files now, so that a bad one is reported before any query. */
  public void check(@Nullable Language language) throws IOException {
    List<TextSource> files = new ArrayList<>(glossaries);
    files.addAll(tables);
    for (TextSource file : files) {
      if (language != null) {
        InputException failure = read(file, language).failure;
        if (failure != null) {
          throw failure;
        }
      } else if (Arrays.stream(Language.values())
          .filter(each -> QueryLanguage.of(each).isForeign())
          .allMatch(each -> read(file, each).failure != null)) {
        // Throws the error, without a language's guess at the encoding.
        Dictionaries.read(file, QueryLanguage.foreign().get(0).language());
      }
    }
  }

  /** Returns a language's dictionary without the user's files, which name no language. */
  Dictionary standard(Language language) {
    Dictionary replacement = replacements.get(language);
    if (replacement != null) {
      return replacement;
    }
    return opened.get(
        List.of("standard", language),
        Dictionary.class,
        () -> {
          try {
            return Dictionaries.standard(language, store);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns a language's words by their sound. */
  public Pronunciations pronunciations(Language language) {
    return opened.get(
        List.of("sound", language),
        Pronunciations.class,
        () -> {
          try {
            return QueryLanguage.of(language).pronunciations(store);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns all of a language's sources, merged. */
  Dictionary merged(Language language) {
    if (glossaries.isEmpty() && tables.isEmpty()) {
      return standard(language);
    }
    return opened.get(
        List.of("all", language),
        Dictionary.class,
        () -> {
          Dictionaries.Merger merger = Dictionaries.merger().add(standard(language), 1);
          tables.forEach(table -> merger.add(read(table, language).dictionary, tableWeight));
          glossaries.forEach(glossary -> merger.prefer(read(glossary, language).dictionary));
          return merger.build();
        });
  }

  /** Returns the user's tables, or else the one that ships. */
  Dictionary tables(Language language) {
    return opened.get(
        List.of("table", language),
        Dictionary.class,
        () -> {
          Dictionaries.Merger merger = Dictionaries.merger();
          tables.forEach(table -> merger.add(read(table, language).dictionary, 1));
          if (tables.isEmpty()) {
            TatoebaTables.open(language).ifPresent(table -> merger.add(table, 1));
          }
          return merger.build();
        });
  }

  /** A file as a language's dictionary; it is empty if the file is for another language. */
  private record Parsed(Dictionary dictionary, @Nullable InputException failure) {}

  private Parsed read(TextSource file, Language language) {
    return opened.get(
        List.of(file, language),
        Parsed.class,
        () -> {
          try {
            return new Parsed(Dictionaries.read(file.withLanguage(language), language), null);
          } catch (InputException e) {
            return new Parsed(Dictionaries.merger().build(), e);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns a translation with the origin that its sources imply. */
  Alternative alternative(Translation translation) {
    double weight = translation.weight();
    boolean learned = true;
    for (String source : translation.sources()) {
      if (glossaryNames.contains(source)) {
        return Alternative.of(translation.english(), weight, Origin.USER, translation.sources());
      }
      learned &= tableNames.contains(source);
    }
    Origin origin = learned ? Origin.TABLE : Origin.DICTIONARY;
    return Alternative.of(translation.english(), weight, origin, translation.sources());
  }
}
