package dev.clir.retrieval.internal.translate;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The two things in a query that are not plain words: phrases in quotation marks, and what follows
 * "without" or a minus sign. Anything that does not quite look like them is plain text, so no query
 * is malformed.
 *
 * @param wanted the query with spaces in place of what it excludes, so that offsets stay the same
 */
record QuerySyntax(String wanted, List<Range> phrases, List<Range> exclusions) {
  /** A span of the query as it was typed. */
  record Range(int start, int end) {}

  /** A straight quote opens only before a word and closes only after one, unlike that of 12". */
  private static final String QUOTED =
      "(?<![\\p{IsLatin}\\d])\"[^\"\\s](?:[^\"]*[^\"\\s])?\"(?![\\p{IsLatin}\\d])"
          + "|[“„][^“”„]+[”“]|«[^«»]+»|»[^«»]+«|「[^「」]+」|『[^『』]+』|《[^《》]+》";

  private static final Pattern PHRASE = Pattern.compile(QUOTED);

  /** A minus before a digit is a sign or a range, and one that is closed is a pair of dashes. */
  private static final Pattern MINUS =
      Pattern.compile("(?<!\\S)[-−](" + QUOTED + "|\\p{L}\\S*+(?<![-−]))");

  /** Each is translated on its own, so their number is limited. */
  private static final int MAX_PARTS = 16;

  static QuerySyntax parse(String query, Language language, Parameters params) {
    FoldedText folded = FoldedText.of(query, language);
    StringBuilder rest = new StringBuilder(folded.text());
    List<MatchResult> negated = new ArrayList<>(find(MINUS, rest));
    negated.forEach(match -> blank(rest, match.start(), match.end()));
    List<MatchResult> quoted = find(PHRASE, rest);
    // In a sentence or a quotation, "without" describes the picture, as its caption may.
    if (QuerySize.isNearlyShort(rest.toString(), params)) {
      for (MatchResult match : find(QueryLanguage.of(language).exclusion(), rest)) {
        if (quoted.stream().noneMatch(q -> q.start() < match.start() && q.end() >= match.end(1))) {
          negated.add(match);
          blank(rest, match.start(), match.end());
        }
      }
    }
    if (rest.codePoints().noneMatch(Character::isLetterOrDigit)) {
      negated.clear(); // "Ohne Titel" asks for something.
    } else {
      quoted = find(PHRASE, rest);
    }
    StringBuilder wanted = new StringBuilder(query);
    List<Range> exclusions = new ArrayList<>();
    for (MatchResult match : negated) {
      Range whole = range(folded, match.start(), match.end());
      blank(wanted, whole.start, whole.end);
      exclusions.add(range(folded, match.start(1), match.end(1)));
    }
    List<Range> phrases =
        quoted.stream().map(q -> range(folded, q.start() + 1, q.end() - 1)).toList();
    return new QuerySyntax(wanted.toString(), phrases, exclusions);
  }

  private static List<MatchResult> find(Pattern pattern, StringBuilder text) {
    return pattern.matcher(text.toString()).results().limit(MAX_PARTS).toList();
  }

  private static Range range(FoldedText folded, int start, int end) {
    return new Range(folded.originalStart(start), folded.originalEnd(end));
  }

  private static void blank(StringBuilder text, int start, int end) {
    text.replace(start, end, " ".repeat(end - start));
  }
}
