package dev.clir.retrieval.collection.internal.exchange;

import dev.clir.retrieval.collection.internal.columns.Meaning;
import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import dev.clir.retrieval.collection.internal.columns.Values;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The crosswalk for simple and qualified Dublin Core, DSpace's forms of it, and any other record
 * whose elements are named for what they hold. Each element becomes a column that is understood
 * from its name, like a table's.
 */
final class DublinCore {
  private static final Pattern CAPTION = Pattern.compile("(dc|dcterms|dct):(title|description)");
  private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");

  private DublinCore() {}

  /** Returns whether an element has a Dublin Core title or description of its own. */
  static boolean describes(XmlElement element) {
    return element.children.stream().anyMatch(c -> CAPTION.matcher(c.qualifiedName).matches());
  }

  static void read(XmlElement record, RowBuilder row) {
    Map<String, List<XmlElement>> columns = new LinkedHashMap<>();
    record.forEachLeaf(
        "",
        (path, leaf) ->
            columns.computeIfAbsent(column(path, leaf), unused -> new ArrayList<>()).add(leaf));
    row.add("rdf:about", Meaning.fallback(StandardField.ID, 2), record.attribute("about"));
    columns.forEach(
        (column, elements) -> {
          boolean english = elements.stream().anyMatch(XmlElement::isEnglish);
          // A repository lists the moment of deposit among the dates.
          boolean dated = elements.stream().anyMatch(e -> !TIMESTAMP.matcher(e.text()).matches());
          for (XmlElement element : elements) {
            String value =
                element.text().isEmpty() ? element.attribute("resource") : element.text();
            if (element.name.equals("identifier") && Values.isPicture(value)) {
              row.add(column + " (picture)", Meaning.fallback(StandardField.IMAGE, 1_500), value);
            } else if (element.name.equals("identifier") && Values.isPage(value)) {
              row.add(column + " (page)", Meaning.fallback(StandardField.LINK, 1_500), value);
              row.add(column, value);
            } else if (dated && TIMESTAMP.matcher(value).matches()) {
              row.add(column + " (timestamp)", Meaning.NONE, value);
            } else if (english && !element.isEnglish() && !element.language().isEmpty()) {
              row.add(column + " (" + element.language() + ")", Meaning.NONE, value);
            } else {
              row.add(column, value);
            }
          }
        });
    String id = record.attribute("id");
    if (!row.has("id")) {
      row.add("id", id);
    }
  }

  private static String column(String path, XmlElement leaf) {
    if (!leaf.attribute("element").isEmpty()) { // <dcvalue element="date" qualifier="issued">
      return Stream.of("dc", leaf.attribute("element"), leaf.attribute("qualifier"))
          .filter(part -> !part.isEmpty() && !part.equals("none"))
          .collect(Collectors.joining("."));
    } else if (leaf.name.equals("field") && !leaf.attribute("name").isEmpty()) {
      return leaf.attribute("name");
    }
    return path.equals(leaf.name) ? leaf.qualifiedName : path;
  }
}
