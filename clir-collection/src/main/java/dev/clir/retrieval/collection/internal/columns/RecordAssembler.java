package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnTree.FlatRow;
import dev.clir.retrieval.collection.internal.columns.Meaning.Certainty;
import dev.clir.retrieval.collection.internal.columns.Meaning.Part;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes one row's record. Each field comes from the best column with a fitting value in the row.
 */
final class RecordAssembler {
  /** A cell's values that fit one of its column's meanings. */
  private record Offer(Cell cell, Meaning meaning, List<String> values) {}

  // These bound the work of finding out whether an unused value repeats a searched one.
  private static final int MAX_EXAMINED_VALUES = 20;
  private static final int MAX_EXAMINED_LENGTH = 2_000;

  private final FlatRow row;

  /** The offers that were taken, in the row's order within each field. */
  private final List<Offer> taken;

  RecordAssembler(FlatRow row) {
    this.row = row;
    List<Offer> offers = new ArrayList<>(row.cells().size());
    Set<StandardField> offered = EnumSet.noneOf(StandardField.class);
    boolean contested = false;
    for (Cell cell : row.cells()) {
      for (Meaning meaning : cell.column.meanings) {
        List<String> values =
            meaning.field() == StandardField.NONE ? List.of() : cell.accepted(meaning);
        if (!values.isEmpty()) {
          offers.add(new Offer(cell, meaning, values));
          contested |= !offered.add(meaning.field());
        }
      }
    }
    if (contested || row.mapped()) {
      taken = new ArrayList<>(offers.size());
      for (StandardField field : offered) {
        choose(field, offers);
      }
    } else {
      taken = offers;
    }
  }

  /** Takes a field's best offer, and those that are joined with it. */
  private void choose(StandardField field, List<Offer> all) {
    boolean mapped = row.mapped() && isMapped(field);
    List<Offer> offers = new ArrayList<>(2);
    Offer best = null;
    for (Offer offer : all) {
      // Nothing stands in for a column that the user chose.
      if (offer.meaning.field() == field
          && (!mapped
              || offer.cell.column.mapped != null
              || (offer.meaning.rank() == 0 && field.separator != null))) {
        offers.add(offer);
        best = best == null || offer.meaning.rank() < best.meaning.rank() ? offer : best;
      }
    }
    if (best == null) {
      return;
    } else if (field.separator == null && best.meaning.part() == Part.WHOLE) {
      taken.add(best);
      return;
    }
    for (Offer offer : offers) {
      if (offer.meaning.group().equals(best.meaning.group()) && !isOtherForm(offer, offers)) {
        taken.add(offer);
      }
    }
  }

  private boolean isMapped(StandardField field) {
    for (Column column : row.header().columns()) {
      if (column.mapped == field) {
        return true;
      }
    }
    for (Cell cell : row.cells()) {
      if (cell.column.mapped == field) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an object has its text in a better member, as in "name" beside "label". */
  private static boolean isOtherForm(Offer offer, List<Offer> offers) {
    Column column = offer.cell.column;
    if (column.path.size() == 1 || column.mappedDepth == column.path.size()) {
      return false;
    }
    int form = NameWords.FORMS.indexOf(column.name());
    for (Offer other : offers) {
      int otherForm = NameWords.FORMS.indexOf(other.cell.column.name());
      if (other.cell.position == offer.cell.position
          && other.cell.column.path.size() == column.path.size()
          && other.meaning.group().equals(offer.meaning.group())
          && otherForm >= 0
          && (otherForm < form || (form < 0 && NameWords.head(column.name()) == null))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the row's id, or the empty string. */
  String id() {
    Offer id = first(StandardField.ID);
    if (id == null) {
      return "";
    }
    return id.values.size() > 1 && isLiteral(id) ? String.join(" ", id.values) : id.values.get(0);
  }

  /** Returns the column of the id if that was inferred, and not named by the user or by custom. */
  @Nullable Column inferredId() {
    Offer id = first(StandardField.ID);
    return id == null || id.meaning.certainty() == Certainty.EXACT ? null : id.cell.column;
  }

  /** Leaves the id's column among the record's extras. */
  void dropId() {
    taken.removeIf(offer -> offer.meaning.field() == StandardField.ID);
  }

  private @Nullable Offer first(StandardField field) {
    for (Offer offer : taken) {
      if (offer.meaning.field() == field) {
        return offer;
      }
    }
    return null;
  }

  ParsedRecord record(String id) {
    ParsedRecord record = new ParsedRecord(id);
    boolean[] consumed = new boolean[row.header().columns().size()];
    for (Offer offer : taken) {
      StandardField field = offer.meaning.field();
      consumed[offer.cell.position] |= consumes(offer);
      if (takesOneValue(offer)) {
        record.fields().put(field, offer.values.get(0));
      } else if (field == StandardField.CATEGORIES) {
        addCategories(offer, record.categories());
      } else if (offer.meaning.part() != Part.WHOLE) {
        record.fields().computeIfAbsent(field, this::pair);
      } else if (field.isSearched()) {
        record.fields().put(field, append(record.text(field), offer));
      }
    }
    for (int i = 0; i < Math.min(consumed.length, row.source().values().size()); i++) {
      String extra = consumed[i] ? "" : stored(row.source().values().get(i));
      if (!extra.isEmpty()) {
        record.extra().put(row.header().extraNames().get(i), extra);
      }
    }
    Offer link = first(StandardField.LINK);
    if (link != null) {
      putLink(link.values.get(0), record.extra());
    }
    return record;
  }

  /** A record has one picture, and a list of periods starts with the narrowest. */
  private static boolean takesOneValue(Offer offer) {
    Meaning meaning = offer.meaning;
    return meaning.field() == StandardField.IMAGE
        || (meaning.field() == StandardField.DATE
            && meaning.part() == Part.WHOLE
            && meaning.rank() >= NamePhrase.MINOR);
  }

  /** Returns whether a field has all of a value, so that it need not be stored as well. */
  private boolean consumes(Offer offer) {
    StandardField field = offer.meaning.field();
    Column outermost = row.header().columns().get(offer.cell.position);
    if (field == StandardField.LINK) {
      return false; // Programs may know the column by its own name.
    } else if (takesOneValue(offer) && offer.cell.values.size() > 1) {
      return false;
    }
    if (outermost == offer.cell.column) {
      return true;
    }
    Meaning whole = outermost.meaning(field);
    return whole != null && whole.check().isBackedByName();
  }

  private static void putLink(String link, Map<String, String> extra) {
    String displaced = extra.put(ReservedColumns.LINK, link);
    for (int copy = 2; displaced != null && !displaced.equals(link); copy++) {
      displaced = extra.put(ReservedColumns.LINK + " " + copy, displaced);
    }
  }

  private static String stored(Object value) {
    return value instanceof List<?> list
        ? list.stream()
            .map(RecordAssembler::stored)
            .filter(item -> !item.isEmpty())
            .collect(Collectors.joining("; "))
        : Cells.tidy(value.toString());
  }

  private static List<String> texts(Offer offer) {
    return offer.cell.column.verbatim ? offer.values : FieldText.clean(offer.values, offer.meaning);
  }

  /** Returns whether values are taken as they come, repeats included. */
  private boolean isLiteral(Offer offer) {
    return offer.meaning.certainty() == Certainty.EXACT && row.source().declared().isEmpty();
  }

  private String append(String text, Offer offer) {
    String separator = offer.meaning.field().separator;
    separator = separator == null ? "; " : separator;
    List<String> texts = texts(offer);
    if (isLiteral(offer)) {
      String more = texts.size() == 1 ? texts.get(0) : String.join(separator, texts);
      return text.isEmpty() ? more : FieldText.join(text, separator, more);
    }
    // Exports often give one value twice, as XMP's city and as IPTC's.
    String earlier = separator + text + separator;
    String around = separator;
    List<String> fresh =
        texts.stream().distinct().filter(t -> !earlier.contains(around + t + around)).toList();
    return FieldText.join(text, separator, String.join(separator, fresh));
  }

  private String pair(StandardField field) {
    List<String> firsts = new ArrayList<>();
    List<String> seconds = new ArrayList<>();
    for (Offer offer : taken) {
      if (offer.meaning.field() == field) {
        (offer.meaning.part() == Part.FIRST ? firsts : seconds).addAll(texts(offer));
      }
    }
    return field == StandardField.DATE
        ? FieldText.dateRange(firsts, seconds)
        : FieldText.fullNames(firsts, seconds);
  }

  private void addCategories(Offer offer, List<String> categories) {
    List<String> items = texts(offer);
    if (!offer.cell.listed) {
      List<String> lists = items;
      items = new ArrayList<>();
      for (String list : lists) {
        FieldText.splitList(list, row.header().fromExifTool(), items);
      }
    }
    categories.addAll(items);
    if (!isLiteral(offer)) {
      Set<String> distinct = new LinkedHashSet<>(categories);
      categories.clear();
      categories.addAll(distinct);
    }
  }

  /** Counts, for each column, the field that it filled or the text that stays unsearched. */
  void tally(ParsedRecord record) {
    for (Offer offer : taken) {
      offer.cell.column.uses.add(offer.meaning.field());
      if (offer.meaning.field() == StandardField.ID
          && first(StandardField.IMAGE) == null
          && !record.text(StandardField.IMAGE).isEmpty()) {
        offer.cell.column.uses.add(StandardField.IMAGE); // A caption file's id is its picture.
      }
    }
    for (Cell cell : row.cells()) {
      if (!isTaken(cell)) {
        countUnsearched(cell, record);
      }
    }
  }

  private static void countUnsearched(Cell cell, ParsedRecord record) {
    for (int i = 0; i < Math.min(MAX_EXAMINED_VALUES, cell.values.size()); i++) {
      String value = cell.values.get(i);
      if (Values.isWords(value) && !holds(record, value)) {
        cell.column.countUnsearched(value);
        return;
      }
    }
  }

  private boolean isTaken(Cell cell) {
    for (Offer offer : taken) {
      if (offer.cell == cell) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(ParsedRecord record, String value) {
    for (String text : record.fields().values()) {
      if (text.length() <= MAX_EXAMINED_LENGTH ? text.contains(value) : text.equals(value)) {
        return true;
      }
    }
    return record.categories().contains(value);
  }
}
