package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.Meaning.Certainty;
import dev.clir.retrieval.collection.internal.columns.Meaning.Check;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a column's name or path its possible meanings: the user's choice, else that of a customary
 * name, else what its words say.
 */
public final class ColumnNames {
  /** ExifTool's first column, the path of the picture. */
  static final String SOURCE_FILE = "sourcefile";

  /** Customary names that give way to a name that says more: "notes" to "item description". */
  private static final Set<String> VAGUE =
      Set.of(
          "name alttext alt body notes comment comments year created labels thumbnail thumbnailurl smallimg"
              .split(" "));

  /** Customary names that mean something else beside a better column: "created" beside "date". */
  private static final Set<String> AMBIGUOUS = Set.of("name", "created", "labels");

  private static final Set<String> PICTURE_OR_PAGE = Set.of("url", "link");
  private static final int MAX_NAME_LENGTH = 100;

  private ColumnNames() {}

  /**
   * Returns the fields that a header's names point to.
   *
   * @param exactly whether to count only mapped and customary names
   */
  public static Set<StandardField> fields(
      List<String> names, Map<String, StandardField> mapping, boolean exactly) {
    Set<StandardField> fields = EnumSet.noneOf(StandardField.class);
    for (String name : names) {
      StandardField mapped = mapping.get(Cells.key(name));
      List<Meaning> meanings =
          mapped != null
              ? List.of(Meaning.main(mapped))
              : exactly ? customary(Cells.key(name)) : of(List.of(name));
      meanings.stream()
          .filter(meaning -> meaning.check().isBackedByName())
          .forEach(meaning -> fields.add(meaning.field()));
    }
    fields.retainAll(StandardField.ALL);
    return fields;
  }

  /** Returns whether any of the fields is a title or a description. */
  public static boolean hasCaption(Set<StandardField> fields) {
    return fields.contains(StandardField.TITLE) || fields.contains(StandardField.DESCRIPTION);
  }

  /** Returns the meanings of a column that the user has not mapped. */
  static List<Meaning> of(List<String> path) {
    String top = Cells.key(path.get(0));
    List<Meaning> customary = customary(top);
    if (path.size() == 1 && !customary.isEmpty()) {
      return customary;
    } else if (path.stream().anyMatch(name -> name.length() > MAX_NAME_LENGTH)) {
      return List.of();
    }
    NamePhrase phrase = new NamePhrase(path);
    if (!customary.isEmpty() && !NameWords.isWrapper(path.get(0))) {
      List<Meaning> member = member(customary.get(0), path.subList(1, path.size()));
      if (!member.isEmpty()) {
        return member;
      }
    }
    // "XMP:Description" and "Creator 2" are customary names with something added.
    List<Meaning> bare = phrase.isNested() ? List.of() : customary(phrase.key());
    if (bare.isEmpty()) {
      return phrase.meanings();
    }
    return bare.stream().map(ColumnNames::checked).toList();
  }

  private static Meaning checked(Meaning meaning) {
    Check check =
        switch (meaning.field()) {
          case ID, LINK -> meaning.check();
          case IMAGE -> meaning.check() == Check.ANY ? Check.MAYBE_PICTURE : Check.PICTURE;
          case DATE -> Check.DATE;
          default -> Check.NOT_ADDRESS;
        };
    Meaning checked =
        meaning.with(meaning.isDoubtful() ? Certainty.POSSIBLE : Certainty.LIKELY, check);
    if (meaning.field().gathers() && !meaning.isDoubtful()) {
      return checked.ranked(0, Meaning.MAIN);
    }
    // Behind the plain name: with "title" and "XMP:Title", the second only stands in.
    return meaning.rank() > 0 ? checked : checked.ranked(1, meaning.field().label());
  }

  /**
   * Returns the meaning of a member of an object whose own meaning is known: "name" is the text of
   * an artist, and "birth_place" is not.
   */
  static List<Meaning> member(Meaning whole, List<String> members) {
    StandardField field = whole.field();
    List<String> words = members.stream().flatMap(name -> NameWords.split(name).stream()).toList();
    if (field == StandardField.NONE || field == StandardField.ID) {
      return List.of(whole);
    } else if (field == StandardField.IMAGE || field == StandardField.LINK) {
      boolean address = words.size() == 1 && NameWords.ADDRESS.contains(words.get(0));
      Check check =
          field == StandardField.LINK
              ? Check.PAGE
              : address && whole.check() == Check.ANY ? Check.ANY : Check.PICTURE;
      boolean text = words.stream().anyMatch(word -> NameWords.head(word) != null);
      return text || (!address && field == StandardField.IMAGE && whole.rank() >= 0)
          ? List.of()
          : List.of(whole.with(whole.certainty(), check));
    } else if (!words.isEmpty()
        && words.stream()
            .allMatch(word -> NameWords.FORMS.contains(word) || NameWords.NEUTRAL.contains(word))
        && words.stream().anyMatch(NameWords.FORMS::contains)
        && !words.contains("first")) {
      boolean terms = whole.isDoubtful() && field == StandardField.CATEGORIES;
      return List.of(whole.with(whole.certainty(), terms ? Check.TERM : Check.NOT_ADDRESS));
    }
    if (!field.isCaption() && words.equals(List.of("description"))) {
      // An artist without a name may have one in a description: "Ada Reid (Scottish, 1870-1950)".
      return List.of(
          Meaning.fallback(field, NamePhrase.MINOR)
              .with(Certainty.POSSIBLE, field == StandardField.DATE ? Check.DATE : Check.WORDS));
    }
    List<String> path = new ArrayList<>(members);
    path.add(0, field.label());
    return new NamePhrase(path).meanings().stream().filter(m -> m.field() == field).toList();
  }

  private static List<Meaning> customary(String key) {
    if (key.equals(SOURCE_FILE)) {
      return List.of(
          Meaning.fallback(StandardField.ID, 1).with(Certainty.LIKELY, Check.FILE),
          Meaning.fallback(StandardField.IMAGE, 1).with(Certainty.LIKELY, Check.PICTURE));
    }
    for (StandardField field : StandardField.ALL) {
      int distance = field.distance(key);
      if (distance >= 0) {
        Meaning meaning =
            distance == 0
                ? Meaning.main(field)
                : Meaning.fallback(
                    field, distance + 1 + (VAGUE.contains(key) ? NamePhrase.VAGUE : 0));
        if (PICTURE_OR_PAGE.contains(key)) {
          return List.of(
              meaning.with(Certainty.EXACT, Check.PICTURE_OR_PATH),
              Meaning.fallback(StandardField.LINK, distance).with(Certainty.EXACT, Check.PAGE));
        }
        // Linked data gives a creator or a subject both as an address and as a name.
        boolean linked = field.isSearched() && !field.isCaption();
        return List.of(
            meaning.with(
                AMBIGUOUS.contains(key) ? Certainty.POSSIBLE : Certainty.EXACT,
                linked ? Check.NOT_ADDRESS : Check.ANY));
      }
    }
    return List.of();
  }
}
