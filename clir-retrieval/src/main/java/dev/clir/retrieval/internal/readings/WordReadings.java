package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads each token by its lemmas' translations and as typed, and runs of tokens as expressions. */
public record WordReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "words";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    QueryLanguage language = QueryLanguage.of(context.language());
    List<Token> tokens = context.tokens();
    context.snapshot().terms().prefetch(tokens.stream().map(Token::text).toList());
    int longest = context.hasFixedTokens() ? 1 : params.get(Limit.EXPRESSION_TOKENS);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isWord()) {
        readings.addAll(readToken(tokens.get(i), i == 0, context, language));
        for (int end = i + 2; end <= Math.min(tokens.size(), i + longest); end++) {
          List<Token> run = tokens.subList(i, end);
          if (tokens.get(end - 1).isWord() && language.mayBeExpression(run)) {
            readExpression(run, context, language).ifPresent(readings::add);
          }
        }
      }
    }
    if (!context.hasFixedTokens()) {
      readings.replaceAll(word -> language.asFunctionWord(word, context.text(), params));
    }
    return new WordCosts(context, params).charge(readings);
  }

  private List<Reading> readToken(
      Token token, boolean first, QueryContext context, QueryLanguage language) {
    PartOfSpeech part = token.partOfSpeech();
    boolean english = !language.isForeign();
    // Without its capital, "US" or "May" would be a function word.
    boolean capitalized = !first && Character.isUpperCase(token.text().charAt(0));
    if (part.isFunctionWord() && part != PartOfSpeech.PREPOSITION && !(english && capitalized)) {
      return List.of(reading(token, Kind.FUNCTION, 0, List.of()));
    }
    Kind kind = part == PartOfSpeech.PREPOSITION ? Kind.RELATION : Kind.WORD;
    List<Reading> readings = new ArrayList<>(2);
    List<Alternative> translations = translations(token.baseForms(), context, language);
    if (!translations.isEmpty()) {
      readings.add(reading(token, kind, 0, translations));
    }
    TermStatistics terms = context.snapshot().terms();
    List<Alternative> typed = Alternatives.asTyped(token.text());
    if (english || Character.isDigit(token.text().charAt(0))) {
      readings.add(reading(token, kind, 0, typed));
    } else if (kind == Kind.WORD && terms.frequency(token.text()) > 0) {
      boolean otherScript = !language.usesLatin() && Latin.isLetterOrDigit(token.text().charAt(0));
      // A capital in the middle of both the query and the captions marks a name.
      double name = capitalized ? terms.capitalized(token.text()) : 0;
      double cost = otherScript ? 0 : params.get(Parameter.UNTRANSLATED_COST) * (1 - name);
      readings.add(reading(token, kind, cost, typed));
    } else if (translations.isEmpty()) {
      Kind unknown = kind == Kind.WORD ? Kind.UNKNOWN : Kind.FUNCTION;
      readings.add(reading(token, unknown, params.get(Parameter.UNKNOWN_WORD_COST), List.of()));
    }
    return readings;
  }

  private static Reading reading(
      Token token, Kind kind, double extraCost, List<Alternative> alternatives) {
    return Reading.of(
        token.start(), token.end(), kind, Reading.WORD_COST + extraCost, alternatives);
  }

  /** Mixes the translations of the lemmas that the dictionary has, with decaying weights. */
  private List<Alternative> translations(
      List<String> lemmas, QueryContext context, QueryLanguage language) {
    List<Alternative> all = new ArrayList<>();
    double weight = 1;
    double total = 0;
    for (String lemma : lemmas) {
      if (weight > params.get(Parameter.MIN_LEMMA_WEIGHT)
          && all.addAll(scaled(context.translations(lemma), weight))) {
        total += weight;
        weight *= params.get(language.lemmaDecay());
      }
    }
    return scaled(all, 1 / total);
  }

  private static List<Alternative> scaled(List<Alternative> alternatives, double factor) {
    return factor == 1
        ? alternatives
        : alternatives.stream().map(a -> a.withWeight(factor * a.weight())).toList();
  }

  /** The first and last words may be inflected: "perros calientes", "hace surf", 飛び込んだ. */
  private Optional<Reading> readExpression(
      List<Token> run, QueryContext context, QueryLanguage language) {
    Token first = run.get(0);
    Token last = run.get(run.size() - 1);
    String middle = context.text().substring(first.end(), last.start());
    for (String head : language.usesHan() ? Set.of(first.text()) : forms(first)) {
      for (String tail : forms(last)) {
        List<Alternative> translations = context.translations(head + middle + tail);
        if (!translations.isEmpty()) {
          double cost = Reading.WORD_COST + params.get(Parameter.EXPRESSION_COST);
          return Optional.of(Reading.of(first.start(), last.end(), Kind.WORD, cost, translations));
        }
      }
    }
    return Optional.empty();
  }

  private Set<String> forms(Token token) {
    List<String> lemmas = token.baseForms();
    Set<String> forms = new LinkedHashSet<>(List.of(token.text()));
    forms.addAll(lemmas.subList(0, Math.min(params.get(Limit.EXPRESSION_LEMMAS), lemmas.size())));
    return forms;
  }
}
