package dev.clir.retrieval.collection.internal.columns;

import dev.clir.retrieval.collection.internal.columns.Meaning.Certainty;
import dev.clir.retrieval.collection.internal.columns.Meaning.Check;
import dev.clir.retrieval.collection.internal.columns.Meaning.Part;
import dev.clir.retrieval.collection.internal.columns.NameWords.Head;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column's name or path read as a noun phrase. Its head names a field ("date"), and each other
 * word keeps that meaning ("display date"), weakens it ("date issued") or cancels it ("birth
 * date").
 */
final class NamePhrase {
  // Ranks. Customary names come before MAJOR, apart from the vague ones, which come at VAGUE.
  private static final int MAJOR = 1_000;
  private static final int UNNAMED_PICTURE = 1_900;
  static final int VAGUE = 2_000;
  private static final int HALF = 3_000;
  static final int MINOR = 4_000;
  private static final int UNCLEAR = 8_000;
  private static final int BY_VALUE = 20_000;

  private static final int MAX_UNKNOWN_WORDS = 2;
  private static final Set<String> ATTACHMENTS = Set.of("media", "multimedia", "thumbnail");

  private final List<String> words = new ArrayList<>();

  /** How many of the words come from the objects that enclose the column. */
  private final int outer;

  NamePhrase(List<String> path) {
    for (String member : path.subList(0, path.size() - 1)) {
      if (!NameWords.isWrapper(member)) {
        words.addAll(NameWords.split(member));
      }
    }
    outer = words.size();
    words.addAll(NameWords.split(path.get(path.size() - 1)));
  }

  /** Returns the words run together, as a customary name would be spelled. */
  String key() {
    return String.join("", words);
  }

  boolean isNested() {
    return outer > 0;
  }

  /** Returns what the column may be, if its values agree. */
  List<Meaning> meanings() {
    List<Meaning> meanings = new ArrayList<>();
    if (isOwnId()) {
      int rank = MAJOR + (has(NameWords.ID) ? 0 : 1) + (has(NameWords.PICTURE) ? 2 : 0);
      meanings.add(meaning(StandardField.ID, rank, Certainty.LIKELY, Check.ANY));
    }
    Head head = head();
    boolean headless = words.stream().noneMatch(NamePhrase::isHead) && head == null;
    boolean address = has(NameWords.ADDRESS) || has(NameWords.PAGE);
    boolean elsewhere = has(NameWords.ELSEWHERE);
    if (head != null && !address && !elsewhere && !has(NameWords.ID) && !has(NameWords.NUMBER)) {
      addText(head, meanings);
    }
    if (!elsewhere && (headless || (head != null && head.field() == StandardField.LOCATION))) {
      meanings.add(picture());
    }
    if (headless && address) {
      addLink(meanings);
    }
    if (headless && !address && !elsewhere && !isNested()) {
      meanings.add(
          meaning(StandardField.DESCRIPTION, BY_VALUE, Certainty.LAST_RESORT, Check.PROSE));
      meanings.add(
          meaning(StandardField.DATE, BY_VALUE, Certainty.POSSIBLE, Check.APPROXIMATE_DATE));
    }
    return meanings;
  }

  private boolean isOwnId() {
    boolean named =
        has(NameWords.ID)
            || (has(NameWords.NUMBER)
                && (has(NameWords.ID_KINDS) || has(NameWords.SELF) || words.contains("reference")));
    return named
        && !isNested()
        && words.stream()
            .allMatch(
                word ->
                    isIn(word, NameWords.ID, NameWords.NUMBER, NameWords.ID_KINDS, NameWords.SELF)
                        || isIn(word, NameWords.NEUTRAL, NameWords.PICTURE));
  }

  /** Returns the word that decides the field; null if there is none, or several that disagree. */
  private @Nullable Head head() {
    Head best = null;
    for (int i = 0; i < words.size(); i++) {
      Head head = NameWords.head(words.get(i));
      if (head != null && best == null) {
        // A column of people lists those shown, but objects with names and roles are the makers.
        boolean makers = i < outer && head.minor() && head.field() == StandardField.CATEGORIES;
        best = makers ? NameWords.head("contributor") : head;
      } else if (head != null && best != null && !NameWords.FORMS.contains(words.get(i))) {
        // After another head, "title" is a word for the form: "artist title" is the artist's name.
        best = combine(best, head, isNested() && i >= outer);
        if (best == null) {
          return null;
        }
      }
    }
    return best != null ? best : impliedHead();
  }

  /** Returns the head that wins; null if the name means neither, as "artist date" does. */
  private static @Nullable Head combine(Head first, Head second, boolean isMember) {
    if (first.field() == second.field()) {
      return first.minor() && !second.minor() ? second : first;
    } else if (first.field() == StandardField.LOCATION) {
      // "Place access points" are places, but "coverage temporal" is a time.
      return second.field() == StandardField.CATEGORIES ? first : first.minor() ? second : null;
    } else if (first.field() == StandardField.CATEGORIES) {
      if (second.field() == StandardField.LOCATION || isMember) {
        return second.field() == StandardField.LOCATION ? second : null;
      }
      return second.minor() ? first : second.field().isCaption() ? second : null;
    }
    return first.field().isCaption() && second.field().isCaption() && !second.minor()
        ? second
        : null;
  }

  /** Returns the head that goes without saying in "object name", "item label" or "issued". */
  private @Nullable Head impliedHead() {
    List<String> rest = words.stream().filter(word -> !NameWords.SELF.contains(word)).toList();
    if (rest.equals(List.of("name")) || (rest.equals(List.of("label")) && words.size() > 1)) {
      return NameWords.head("heading");
    }
    return rest.equals(List.of("issued")) ? NameWords.head("date") : null;
  }

  private void addText(Head head, List<Meaning> meanings) {
    StandardField field = head.field();
    Part part = part(field);
    int unknown = 0;
    boolean remote = false;
    for (int i = 0; i < words.size(); i++) {
      if (!isUnderstood(words.get(i), field, part)) {
        unknown++;
        // The title of some unknown object is hardly the record's.
        remote |= i < outer && words.subList(0, outer).stream().noneMatch(NamePhrase::isHead);
      }
    }
    if (unknown > (head.minor() ? 0 : MAX_UNKNOWN_WORDS)
        || (field == StandardField.LOCATION && words.contains("original"))) {
      return;
    }
    // A thesaurus's name makes "subject TGM" no less a subject.
    boolean clear = unknown == 0 || (field == StandardField.CATEGORIES && !isNested());
    boolean second =
        head.minor()
            || has(NameWords.SECONDARY)
            || (isNested() && has(NameWords.PICTURE))
            || (field == StandardField.DATE && words.contains("record"));
    int rank =
        (second ? MINOR : part == Part.WHOLE ? MAJOR : HALF)
            + (clear ? 0 : UNCLEAR * unknown)
            + 40 * Math.min(head.order(), 20)
            + formOrder();
    if (field == StandardField.DATE
        && clear
        && !second
        && part == Part.WHOLE
        && words.contains("original")) {
      rank = 1; // Beside the date of the original, "date created" is the scan's or the record's.
    }
    // Nor did whoever photographed a vase for its record make the vase.
    remote |=
        !field.isCaption() && words.subList(0, outer).stream().anyMatch(ATTACHMENTS::contains);
    Certainty certainty =
        remote
            ? Certainty.LAST_RESORT
            : clear && !words.contains("record") ? Certainty.LIKELY : Certainty.POSSIBLE;
    Check check = field == StandardField.DATE ? Check.DATE : Check.WORDS;
    if (field == StandardField.TITLE && certainty == Certainty.LIKELY && !isNested()) {
      check = Check.NOT_ADDRESS; // "1984" is a title too.
    }
    meanings.add(
        field.gathers() && clear && !second
            ? Meaning.main(field).with(certainty, check)
            : new Meaning(field, rank, group(part), certainty, check, part));
  }

  private boolean isUnderstood(String word, StandardField field, Part part) {
    return isHead(word)
        || isIn(word, NameWords.SELF, NameWords.FORMS, NameWords.NEUTRAL, NameWords.MAKING)
        || isIn(word, NameWords.SECONDARY, NameWords.PICTURE)
        || (part != Part.WHOLE && isPartWord(word))
        || (field == StandardField.AUTHOR && word.equals("cited"));
  }

  private Part part(StandardField field) {
    if (field == StandardField.DATE) {
      return has(NameWords.FIRST) ? Part.FIRST : has(NameWords.LAST) ? Part.SECOND : Part.WHOLE;
    } else if (field == StandardField.AUTHOR) {
      return has(NameWords.GIVEN_NAME)
          ? Part.FIRST
          : has(NameWords.SURNAME) ? Part.SECOND : Part.WHOLE;
    }
    return Part.WHOLE;
  }

  /** Returns a key that "artist 1" shares with "artist 2", and "date start" with "date end". */
  private String group(Part part) {
    return part == Part.WHOLE
        ? key()
        : words.stream().filter(w -> !isPartWord(w) && !w.equals("name")).toList().toString();
  }

  /** Prefers the bare head, then English, then "name" to "label" or "display". */
  private int formOrder() {
    int order = 0;
    for (String word : words) {
      order =
          Math.max(
              order, word.equals(words.get(0)) && isHead(word) ? 0 : NameWords.FORMS.indexOf(word));
    }
    boolean english = has(NameWords.FORMS.subList(0, 3));
    return english ? 0 : 1 + order + (words.contains("cited") ? 1 : 0);
  }

  private Meaning picture() {
    int size =
        has(NameWords.SMALL)
            ? VAGUE + 100
            : words.contains("web") ? -2 : has(NameWords.LARGE) ? -1 : 0;
    boolean understood = words.stream().allMatch(NameWords::isKnown);
    int rank = size + (has(NameWords.SECONDARY) ? MINOR : 0) + (understood ? 0 : MINOR);
    if (!has(NameWords.PICTURE) || has(NameWords.PAGE)) {
      return meaning(StandardField.IMAGE, rank + UNNAMED_PICTURE, Certainty.LIKELY, Check.PICTURE);
    }
    Check check = understood && !has(NameWords.ID) ? Check.MAYBE_PICTURE : Check.PICTURE;
    return meaning(StandardField.IMAGE, rank + MAJOR, Certainty.LIKELY, check);
  }

  private void addLink(List<Meaning> meanings) {
    // A site is often called "Digital Collections", so that word does not count against a link.
    boolean elsewhere =
        words.stream()
            .anyMatch(w -> NameWords.ELSEWHERE.contains(w) && (isNested() || !isSiteWord(w)));
    long unknown = words.stream().filter(word -> !NameWords.isKnown(word)).count();
    if (!elsewhere
        && (has(NameWords.PAGE) || !has(NameWords.PICTURE))
        && unknown <= (isNested() ? 0 : 1)) {
      int rank = (has(NameWords.PAGE) ? 0 : 10) + words.size();
      meanings.add(
          unknown == 0
              ? meaning(StandardField.LINK, MAJOR + rank, Certainty.LIKELY, Check.PAGE)
              : meaning(StandardField.LINK, UNCLEAR + rank, Certainty.POSSIBLE, Check.PAGE));
    }
  }

  private static boolean isSiteWord(String word) {
    return word.equals("collection") || word.equals("source");
  }

  private Meaning meaning(StandardField field, int rank, Certainty certainty, Check check) {
    return new Meaning(field, rank, key() + "#", certainty, check, Part.WHOLE);
  }

  private boolean has(Collection<String> kind) {
    return words.stream().anyMatch(kind::contains);
  }

  private static boolean isHead(String word) {
    return NameWords.head(word) != null;
  }

  private static boolean isPartWord(String word) {
    return isIn(word, NameWords.FIRST, NameWords.LAST, NameWords.GIVEN_NAME, NameWords.SURNAME);
  }

  @SafeVarargs
  private static boolean isIn(String word, Collection<String>... kinds) {
    for (Collection<String> kind : kinds) {
      if (kind.contains(word)) {
        return true;
      }
    }
    return false;
  }
}
