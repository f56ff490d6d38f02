package dev.clir.retrieval.internal.names;

import dev.clir.ner.Entity;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.PlaceWords;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.language.SoundSpans;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Reads spans as transliterated names and loanwords, and the place words that go with them. It
 * compares them with the dictionary's readings, so it must come after those sources.
 *
 * @param dictionaryNames whether a dictionary's word that mostly translates to names is read as a
 *     name, so that its characters are not translated. The papers' methods treat it as any other
 *     word
 */
public record NameReadings(boolean dictionaryNames, Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "names";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    Optional<Transliteration> transliteration =
        QueryLanguage.of(context.language()).transliteration();
    if (transliteration.isEmpty()) {
      return List.of();
    }
    List<Reading> all = new ArrayList<>(earlier);
    // A segmenter leaves セント inside the unknown word that it starts.
    for (PlaceWords.Occurrence word : PlaceWords.inKatakana(context.text())) {
      readForms(word.start(), word.end(), Reading.WORD_COST, word.forms(), context)
          .ifPresent(all::add);
    }
    SoundSpans soundSpans = transliteration.get().spans().apply(context.text(), params);
    DictionaryPaths paths = new DictionaryPaths(all, soundSpans, dictionaryNames, context, params);
    all.addAll(
        new NameSearch(context, transliteration.get(), soundSpans, paths, params).readings());
    all.addAll(localForms(all, context));

    List<Reading> own = new ArrayList<>(all.subList(earlier.size(), all.size()));
    if (context.hasFixedTokens()) {
      removeAcrossTokens(own, context.tokens());
    }
    if (context.hasMarkedEntities()) {
      context.entities().forEach(entity -> own.replaceAll(reading -> favour(reading, entity)));
    }
    return own;
  }

  /** Lets 湖 match "loch" wherever the dictionary reads it, if the collection has lochs. */
  private List<Reading> localForms(List<Reading> readings, QueryContext context) {
    List<Reading> local = new ArrayList<>();
    for (Reading word : readings) {
      List<String> forms =
          PlaceWords.localForms(context.text().substring(word.start(), word.end()));
      if (word.kind() == Kind.WORD && !forms.isEmpty()) {
        readForms(word.start(), word.end(), word.cost(), forms, context).ifPresent(local::add);
      }
    }
    return local;
  }

  /** Reads a span as those forms of a place word that the collection has, as a second choice. */
  private Optional<Reading> readForms(
      int start, int end, double cost, List<String> forms, QueryContext context) {
    TermStatistics terms = context.snapshot().terms();
    terms.prefetch(forms);
    List<String> present = forms.stream().filter(form -> terms.frequency(form) > 0).toList();
    double total = cost + params.get(Parameter.LOCAL_FORM_COST);
    return present.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Reading.of(start, end, Kind.WORD, total, Alternatives.equallyLikely(present)));
  }

  /** A name may lie within a token (克萊德 in 克萊德河), but may not cross a fixed boundary. */
  private static void removeAcrossTokens(List<Reading> readings, List<Token> tokens) {
    BitSet boundaries = new BitSet();
    tokens.forEach(token -> boundaries.set(token.end()));
    readings.removeIf(
        reading ->
            (reading.kind() == Kind.NAME || reading.kind() == Kind.UNKNOWN)
                && !boundaries.get(reading.start() + 1, reading.end()).isEmpty());
  }

  /** Lowers the cost of a name that lies within a marked one, by the share that it covers. */
  private Reading favour(Reading reading, Entity entity) {
    if (reading.kind() != Kind.NAME
        || !entity.type().isName()
        || reading.start() < entity.start()
        || reading.end() > entity.end()) {
      return reading;
    }
    double share = (reading.end() - reading.start()) / (double) (entity.end() - entity.start());
    return reading.withCost(reading.cost() - share * params.get(Parameter.MARKED_NAME_BONUS));
  }
}
