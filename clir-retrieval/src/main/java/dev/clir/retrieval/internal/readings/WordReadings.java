package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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
        readings.addAll(
            readToken(tokens.get(i), i == 0, i == tokens.size() - 1, context, language));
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
      Token token, boolean first, boolean last, QueryContext context, QueryLanguage language) {
    PartOfSpeech part = token.partOfSpeech();
    boolean english = !language.isForeign();
    // Without its capital, "US" or "May" would be a function word.
    boolean capitalized =
        Character.isUpperCase(token.text().charAt(0)) && (!first || isAcronym(token, context));
    // Keywords do not end in one: "Seine", "Lake Como".
    boolean isShort = QuerySize.isShort(context.text(), params);
    boolean dangling =
        last && isShort && !english && context.wordCounts().frequency(token.text()) > 0;
    // A small dictionary has no prepositions, but may have their homographs: dé for "de".
    boolean relation = part == PartOfSpeech.PREPOSITION && language.hasFullDictionary();
    if (part.isFunctionWord() && !relation && !(english && capitalized) && !dangling) {
      return List.of(reading(token, Kind.FUNCTION, 0, List.of()));
    }
    Kind kind = relation ? Kind.RELATION : Kind.WORD;
    List<Reading> readings = new ArrayList<>(2);
    List<String> lemmas = token.baseForms();
    if (isShort && !english && context.dictionary().contains(token.text())) {
      // A keyword is seldom inflected: "Ritter" is no form of "Ritt".
      lemmas =
          Stream.concat(Stream.of(token.text().toLowerCase(Locale.ROOT)), lemmas.stream())
              .distinct()
              .toList();
    }
    List<Alternative> translations = translations(lemmas, context, language);
    if (!translations.isEmpty()) {
      readings.add(reading(token, kind, 0, translations));
    }
    TermStatistics terms = context.snapshot().terms();
    List<Alternative> typed = Alternatives.asTyped(token.text());
    if (Character.isDigit(token.text().charAt(0))) {
      readings.add(reading(token, kind, 0, typed));
    } else if (english) {
      readings.add(reading(token, kind, englishCost(token, context), typed));
    } else if (kind == Kind.WORD && terms.frequency(token.text()) > 0) {
      boolean otherScript = !language.usesLatin() && Latin.isLetterOrDigit(token.text().charAt(0));
      readings.add(
          reading(token, kind, otherScript ? 0 : borrowedCost(token, capitalized, context), typed));
    } else if (translations.isEmpty()) {
      Kind unknown = kind == Kind.WORD ? Kind.UNKNOWN : Kind.FUNCTION;
      readings.add(reading(token, unknown, params.get(Parameter.UNKNOWN_WORD_COST), List.of()));
    }
    return readings;
  }

  /** In a short query, which may be in several languages, a word must show that it is English. */
  private double englishCost(Token token, QueryContext context) {
    if (!QuerySize.isShort(context.text(), params)
        || token.partOfSpeech().isFunctionWord()
        || WordNet.contains(token.text())) {
      return 0;
    }
    return context.wordCounts().frequency(token.text()) > 0
        ? borrowedCost(token, true, context)
        : params.get(Parameter.UNKNOWN_WORD_COST) - params.get(Parameter.ABSENT_TRANSLATIONS_COST);
  }

  /**
   * Returns the cost of searching for a word as it is, which falls as it looks like a name. In a
   * sentence, a capital in the middle of both the query and the captions marks one. In keywords,
   * case says little, and a stray record is not enough.
   */
  private double borrowedCost(Token token, boolean capitalized, QueryContext context) {
    TermStatistics terms = context.snapshot().terms();
    double evidence = capitalized ? 1 : 0;
    if (QuerySize.isShort(context.text(), params)) {
      Usage usage = Usage.of(token.text(), true, context.snapshot(), params);
      boolean author = usage.role(params) == Concept.Role.AUTHOR;
      if (author && !token.baseForms().get(0).equalsIgnoreCase(token.text())) {
        return -params.get(Parameter.INFLECTED_NAME_BONUS);
      }
      double records = usage.mentions() * (author ? params.get(Parameter.AUTHOR_ROLE_FACTOR) : 1);
      evidence = records / (records + params.get(Parameter.TYPED_NAME_RECORDS));
    }
    double name = evidence == 0 ? 0 : evidence * terms.capitalized(token.text());
    return params.get(Parameter.UNTRANSLATED_COST) * (1 - name);
  }

  private static boolean isAcronym(Token token, QueryContext context) {
    return token.text().length() > 1
        && token.text().chars().allMatch(Character::isUpperCase)
        && (context.tokens().size() == 1
            || context.text().chars().anyMatch(Character::isLowerCase));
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
