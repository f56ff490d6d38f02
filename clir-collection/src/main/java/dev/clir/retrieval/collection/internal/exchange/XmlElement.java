package dev.clir.retrieval.collection.internal.exchange;

import dev.clir.retrieval.collection.internal.columns.Meaning;
import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An element of a record, which remembers whether a crosswalk has taken its text. */
final class XmlElement {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  final String qualifiedName;
  final String name;
  final long line;
  final List<XmlElement> children = new ArrayList<>();

  /** The element's strings and children, in order. */
  private final List<Object> content = new ArrayList<>();

  private final Map<String, String> attributes;
  private final String language;
  private boolean hasOwnText;
  private boolean taken;

  XmlElement(String qualifiedName, Map<String, String> attributes, String language, long line) {
    this.qualifiedName = qualifiedName;
    this.name = XmlCursor.localName(qualifiedName);
    this.attributes = attributes;
    this.language = attributes.getOrDefault("lang", language);
    this.line = line;
  }

  XmlElement addChild(String childName, Map<String, String> childAttributes, long childLine) {
    XmlElement child = new XmlElement(childName, childAttributes, language, childLine);
    children.add(child);
    content.add(child);
    return child;
  }

  void addText(String text) {
    hasOwnText |= !text.isBlank();
    content.add(text);
  }

  void clear() {
    children.clear();
    content.clear();
  }

  /** Returns an attribute by its local name, or the empty string. */
  String attribute(String localName) {
    return attributes.getOrDefault(localName, "").strip();
  }

  /** Returns the elements at a path of local names, such as "subject/topic". */
  List<XmlElement> all(String path) {
    List<XmlElement> found = List.of(this);
    for (String step : path.split("/", -1)) {
      List<XmlElement> next = new ArrayList<>();
      for (XmlElement element : found) {
        for (XmlElement child : element.children) {
          if (child.name.equals(step)) {
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  /** Returns the elements at a path that have text: the English ones, if there are any. */
  List<XmlElement> english(String path) {
    return preferEnglish(all(path).stream().filter(e -> !e.text().isEmpty()).toList());
  }

  private static List<XmlElement> preferEnglish(List<XmlElement> elements) {
    return elements.stream().anyMatch(XmlElement::isEnglish)
        ? elements.stream().filter(e -> e.isEnglish() || e.language.isEmpty()).toList()
        : elements;
  }

  /** Returns the elements that pass a test, or all if none does. */
  static List<XmlElement> prefer(List<XmlElement> elements, Predicate<XmlElement> test) {
    return elements.stream().anyMatch(test) ? elements.stream().filter(test).toList() : elements;
  }

  boolean isEnglish() {
    return language.toLowerCase(Locale.ROOT).matches("eng?([-_].*)?");
  }

  String language() {
    return language;
  }

  /** Returns whether the element is a value, and no mere container. Markup may be mixed in. */
  boolean isLeaf() {
    return hasOwnText || children.isEmpty();
  }

  /** Returns all the text inside, on one line. */
  String text() {
    StringBuilder text = new StringBuilder();
    appendText(text);
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  private void appendText(StringBuilder text) {
    for (Object part : content) {
      if (part instanceof XmlElement child) {
        child.appendText(text);
        text.append(hasOwnText && !child.name.equals("br") && !child.name.equals("p") ? "" : " ");
      } else {
        text.append(part);
      }
    }
  }

  /** Returns the text, and leaves it out of {@link #addRest}. */
  String take() {
    taken = true;
    return text();
  }

  /** Takes the texts of some elements, joined. */
  static String take(List<XmlElement> elements, String separator) {
    return elements.stream()
        .map(XmlElement::take)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(separator));
  }

  /** Takes each of some elements as a value of a column. */
  static void take(List<XmlElement> elements, RowBuilder row, String column, Meaning meaning) {
    elements.forEach(element -> row.add(column, meaning, element.take()));
  }

  /** Adds the text that was not taken, as columns that are stored and can be mapped. */
  void addRest(RowBuilder row, UnaryOperator<String> shorten) {
    forEachLeaf("", (path, leaf) -> row.add(shorten.apply(path), Meaning.NONE, leaf.text()));
  }

  interface LeafHandler {
    void accept(String path, XmlElement leaf);
  }

  /** Visits the values below this element that were not taken, each with its dotted path. */
  void forEachLeaf(String prefix, LeafHandler handler) {
    for (XmlElement child : children) {
      if (!child.taken && child.isLeaf()) {
        handler.accept(prefix + child.name, child);
      } else if (!child.taken) {
        child.forEachLeaf(prefix + child.name + ".", handler);
      }
    }
  }
}
