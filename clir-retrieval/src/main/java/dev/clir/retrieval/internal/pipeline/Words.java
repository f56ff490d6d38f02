package dev.clir.retrieval.internal.pipeline;

import static dev.clir.retrieval.internal.pipeline.Reading.WORD_COST;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads tokens, and runs of them, through the dictionary and as they were typed. */
final class Words {
  /** The extra cost of a word for which there is no English. */
  static final double UNKNOWN_COST = 4;

  /** The extra cost of taking a word that the dictionary knows for English. */
  static final double UNTRANSLATED_COST = 3;

  /** The extra cost of reading several tokens as one headword. */
  static final double EXPRESSION_COST = 1.5;

  static final double BASE_FORM_DECAY = 0.5;

  private static final int MAX_EXPRESSION_TOKENS = 5;
  private static final int MAX_EXPRESSION_FORMS = 4;

  private Words() {}

  static void add(Analysis analysis, QueryLanguage language, boolean expressions) {
    List<Token> tokens = analysis.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isWord()) {
        addToken(analysis, language, i);
        int limit = expressions ? Math.min(tokens.size(), i + MAX_EXPRESSION_TOKENS) : 0;
        for (int end = i + 2; end <= limit; end++) {
          List<Token> run = tokens.subList(i, end);
          if (tokens.get(end - 1).isWord() && language.mayBeHeadword(run)) {
            addExpression(analysis, language, run);
          }
        }
      }
    }
  }

  private static void addToken(Analysis analysis, QueryLanguage language, int index) {
    Token token = analysis.tokens().get(index);
    PartOfSpeech part = token.partOfSpeech();
    boolean english = analysis.language() == Language.ENGLISH;
    // Without its capital, "US" or "May" would be a function word.
    boolean marked = index > 0 && Character.isUpperCase(token.text().charAt(0));
    if (part.isFunctionWord() && part != PartOfSpeech.PREPOSITION && !(english && marked)) {
      add(analysis, token, Kind.FUNCTION, 0, List.of());
      return;
    }
    Kind kind = part == PartOfSpeech.PREPOSITION ? Kind.RELATION : Kind.WORD;
    List<Alternative> known = translations(analysis, language, token.baseForms());
    if (!known.isEmpty()) {
      add(analysis, token, kind, 0, known);
    }
    List<Alternative> typed = List.of(Alternative.of(token.text(), 1, Origin.QUERY));
    if (english || Character.isDigit(token.text().charAt(0))) {
      add(analysis, token, kind, 0, typed);
    } else if (kind == Kind.WORD && analysis.vocabulary().frequency(token.text()) > 0) {
      boolean foreignScript = !language.isLatin() && isLatin(token.text().charAt(0));
      // A capital in the middle of both the query and the captions marks a name.
      double name = marked ? analysis.vocabulary().capitalized(token.text()) : 0;
      add(analysis, token, kind, foreignScript ? 0 : UNTRANSLATED_COST * (1 - name), typed);
    } else if (known.isEmpty()) {
      add(
          analysis,
          token,
          kind == Kind.WORD ? Kind.UNKNOWN : Kind.FUNCTION,
          UNKNOWN_COST,
          List.of());
    }
  }

  private static void add(
      Analysis analysis, Token token, Kind kind, double extra, List<Alternative> alternatives) {
    analysis
        .lattice()
        .add(new Reading(token.start(), token.end(), kind, WORD_COST + extra, alternatives));
  }

  /** Mixes the translations of those forms that the dictionary knows. */
  static List<Alternative> translations(
      Analysis analysis, QueryLanguage language, List<String> forms) {
    List<Alternative> all = new ArrayList<>();
    double say = 1;
    double total = 0;
    for (String form : forms) {
      if (say > 0.01 && all.addAll(analysis.lookup(form, say))) {
        total += say;
        say *= language.baseFormDecay();
      }
    }
    double scale = 1 / total;
    if (total != 1) {
      all.replaceAll(alternative -> alternative.withWeight(scale * alternative.weight()));
    }
    return all;
  }

  /** The first and last words may be inflected: "perros calientes", "hace surf", 飛び込んだ. */
  private static void addExpression(Analysis analysis, QueryLanguage language, List<Token> run) {
    Token first = run.get(0);
    Token last = run.get(run.size() - 1);
    String middle = analysis.text().substring(first.end(), last.start());
    for (String head : language.isLatin() ? forms(first) : Set.of(first.text())) {
      for (String tail : forms(last)) {
        List<Alternative> known = analysis.lookup(head + middle + tail, 1);
        if (!known.isEmpty()) {
          double cost = WORD_COST + EXPRESSION_COST;
          analysis.lattice().add(new Reading(first.start(), last.end(), Kind.WORD, cost, known));
          return;
        }
      }
    }
  }

  private static Set<String> forms(Token token) {
    Set<String> forms = new LinkedHashSet<>(List.of(token.text()));
    forms.addAll(
        token.baseForms().subList(0, Math.min(MAX_EXPRESSION_FORMS, token.baseForms().size())));
    return forms;
  }

  /** Returns whether a character is a Latin letter or a digit. */
  static boolean isLatin(char c) {
    return c < 0x250 && Character.isLetterOrDigit(c);
  }
}
