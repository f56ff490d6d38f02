package dev.clir.retrieval.internal.headings;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Heading;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * How a collection uses an English word or phrase, as numbers of records.
 *
 * @param subjects with it as a category, or as a part of one
 * @param titles with it as the title
 * @param places with it as the location; a word that is only within one counts for less
 * @param authors with it as the author's family name or several names; any other name of theirs
 *     counts for less, and so does a word that is often written in lower case
 * @param mentions with it anywhere
 */
public record Usage(
    double subjects, double titles, double places, double authors, double mentions) {
  private static final Usage NONE = new Usage(0, 0, 0, 0, 0);

  /** Returns whether a collection has any of the fields that a usage is counted in. */
  public static boolean isRecorded(Snapshot snapshot) {
    return snapshot.has(Field.SUBJECT)
        || snapshot.has(Field.WHOLE_TITLE)
        || snapshot.has(Field.AUTHOR)
        || snapshot.has(Field.LOCATION);
  }

  /** Fetches what {@link #of} will ask a cluster about these texts, in one batch. */
  public static void prefetch(List<String> texts, Snapshot snapshot) {
    if (snapshot.isRemote()) {
      List<Feature> features = new ArrayList<>();
      for (String text : texts) {
        List<AnalyzedWord> words = snapshot.analyzer().english().words(text);
        for (Field field : Field.values()) {
          if (!words.isEmpty() && snapshot.has(field) && field != Field.TITLE) {
            features.addAll(features(field, words));
          }
        }
      }
      snapshot.prefetch(features);
    }
  }

  /**
   * Counts the uses of a text.
   *
   * @param mayBeName false for a dictionary's common word: 绅士 never means an artist called
   *     Gentleman
   */
  public static Usage of(String text, boolean mayBeName, Snapshot snapshot, Parameters params) {
    List<AnalyzedWord> words = snapshot.analyzer().english().words(text);
    double mentions = words.size() == 1 ? count(Field.TEXT, words, snapshot) : 0;
    if (words.size() < 2 && mentions == 0) {
      return NONE;
    }
    double places = 0;
    double authors = 0;
    if (mayBeName) {
      double partial = params.get(Parameter.PARTIAL_NAME_SHARE);
      places = count(Field.PLACE, Field.LOCATION, partial, words, snapshot);
      authors =
          words.size() > 1
              ? count(Field.AUTHOR, words, snapshot)
              : count(Field.SURNAME, Field.AUTHOR, partial, words, snapshot);
    }
    double capitalized = 0;
    for (int i = 0; places + authors > 0 && i < words.size(); i++) {
      capitalized = Math.max(capitalized, snapshot.terms().capitalized(words.get(i).spelling()));
    }
    double name = Math.pow(capitalized, params.get(Parameter.CAPITALIZED_EXPONENT));
    return new Usage(
        count(Field.SUBJECT, words, snapshot),
        count(Field.WHOLE_TITLE, words, snapshot) + count(Field.SUBTITLE, words, snapshot),
        name * places,
        name * authors,
        mentions);
  }

  /** An index of format 1 cannot tell a whole value from a part, so each part counts fully. */
  private static double count(
      Field whole, Field within, double share, List<AnalyzedWord> words, Snapshot snapshot) {
    double parts = count(within, words, snapshot);
    return parts == 0 || !snapshot.has(whole)
        ? parts
        : share * parts + (1 - share) * count(whole, words, snapshot);
  }

  private static double count(Field field, List<AnalyzedWord> words, Snapshot snapshot) {
    return snapshot.has(field) ? (double) snapshot.documents(feature(field, words)) : 0;
  }

  private static List<Feature> features(Field field, List<AnalyzedWord> words) {
    if (field != Field.WORDS) {
      return List.of(feature(field, words));
    }
    List<Feature> spellings = new ArrayList<>();
    for (AnalyzedWord word : words) {
      String lower = Heading.surname(word);
      spellings.add(Feature.Phrase.term(field, lower));
      spellings.add(Feature.Phrase.term(field, EnglishAnalysis.capitalize(lower)));
    }
    return spellings;
  }

  /** Returns what a record has in a field if the words are there, in any order. */
  public static Feature feature(Field field, List<AnalyzedWord> words) {
    if (field == Field.SURNAME) {
      return Feature.Phrase.term(field, Heading.surname(words.get(words.size() - 1)));
    }
    List<String> stems = words.stream().map(AnalyzedWord::term).toList();
    return field.holdsHeadings()
        ? Feature.Phrase.term(field, Heading.term(stems))
        : Feature.inField(field, stems);
  }

  /**
   * Returns how much likelier a query is to mean this than some text that is no heading. The odds
   * grow with the share of the collection that it accounts for.
   */
  public double odds(boolean wholeQuery, Parameters params) {
    double exponent = params.get(Parameter.HEADING_COUNT_EXPONENT);
    return odds(subjects, exponent) * params.get(Parameter.SUBJECT_ODDS)
        + odds(titles, exponent)
            * params.get(Parameter.TITLE_ODDS)
            * (wholeQuery ? 1 : params.get(Parameter.PART_TITLE_FACTOR))
        + odds(places, exponent) * params.get(Parameter.PLACE_ODDS)
        + odds(authors, exponent) * params.get(Parameter.AUTHOR_ODDS);
  }

  /** Returns the uses as an author or a place alone. */
  Usage asName() {
    return new Usage(0, 0, places, authors, mentions);
  }

  /**
   * Returns whether an alternative was guessed by sound or spelling, and the records with its stem
   * mostly have another word. Then their tags say nothing for it: "Franc" is not France.
   */
  public static boolean onlySharesStem(Alternative alternative, Snapshot snapshot) {
    if (alternative.origin() != Origin.TRANSLITERATION && alternative.origin() != Origin.COGNATE) {
      return false;
    }
    List<AnalyzedWord> words = snapshot.analyzer().english().words(alternative.text());
    return words.size() == 1
        && 2 * snapshot.documents(Feature.Phrase.term(Field.WORDS, words.get(0).spelling()))
            < snapshot.terms().frequency(alternative.text());
  }

  private static double odds(double records, double exponent) {
    return records < 1 ? records : Math.pow(records, exponent);
  }

  /** Returns the field that someone who asks for this most likely means. */
  public Concept.Role role(Parameters params) {
    double author = params.get(Parameter.AUTHOR_ROLE_FACTOR) * authors;
    double place = params.get(Parameter.PLACE_ROLE_FACTOR) * places;
    double other = subjects + titles + params.get(Parameter.MENTION_SHARE) * mentions;
    if (Math.max(author, place) <= other) {
      return Concept.Role.TEXT;
    }
    return author > place ? Concept.Role.AUTHOR : Concept.Role.LOCATION;
  }
}
