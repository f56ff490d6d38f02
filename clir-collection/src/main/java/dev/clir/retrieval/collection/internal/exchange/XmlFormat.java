package dev.clir.retrieval.collection.internal.exchange;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.Meaning;
import dev.clir.retrieval.collection.internal.columns.RowBuilder;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the records in an XML document, whatever encloses them (OAI-PMH, SRU, METS, RDF, a
 * collection element), and gives each to its crosswalk. One record is in memory at a time.
 */
public final class XmlFormat {
  private static final Pattern START =
      Pattern.compile("\\s*+<(?:[?!]|[\\w:.-]++(?:\\s|/?>\\s*+(?:<|$)))");

  private static final Set<String> RECORDS =
      Set.of("record", "mods", "lido", "dc", "qualifieddc", "dublin_core", "dim");

  private static final Set<String> ASIDES = Set.of("WebResource", "Collection", "Agent");

  private final XmlCursor xml;
  private final RowCollector collector;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private int recordDepth;
  private int elements;
  private long length;
  private long found;
  private long deleted;

  private XmlFormat(XmlCursor xml, RowCollector collector) {
    this.xml = xml;
    this.collector = collector;
    open.push(new XmlElement("", Map.of(), "", 0));
  }

  public static boolean matches(String start) {
    return START.matcher(start).lookingAt();
  }

  public static void read(LineReader lines, String start, RowCollector collector)
      throws IOException {
    // XML allows nothing before its declaration, but files that people have edited have blanks.
    String blank = start.substring(0, start.indexOf('<'));
    Reader text = lines.remainder();
    for (long left = blank.length(); left > 0; ) {
      left -= text.skip(left);
    }
    new XmlFormat(new XmlCursor(text, (blank + "<").lines().count(), collector), collector).read();
  }

  private void read() throws IOException {
    while (xml.next()) {
      if (xml.isStart()) {
        start();
      } else if (xml.isEnd()) {
        end(open.pop());
      } else if (xml.isText()) {
        String text = xml.text();
        length += text.length();
        open.element().addText(text);
      }
      if (elements > RecordCollector.MAX_COLUMNS || length > RecordCollector.MAX_RECORD_LENGTH) {
        throw recordDepth == 0 && found == 0
            ? notRecords(collector.source())
            : collector.tooLarge(xml.line());
      }
    }
    if (deleted > 0) {
      collector.warn(
          deleted
              + " records are marked as deleted and are left out;"
              + " to remove one from an index, give --delete ID");
    } else if (found == 0 && collector.isInFolder()) {
      collector.warn("holds no records, and is passed over");
    } else if (found == 0) {
      throw notRecords(collector.source());
    }
  }

  private void start() {
    if (xml.depth() == 1 && xml.name().equalsIgnoreCase("html")) {
      throw notRecords(collector.source());
    }
    Map<String, String> attributes = xml.attributes();
    XmlElement element = open.element().addChild(xml.name(), attributes, xml.line());
    open.push(element);
    elements++;
    length += xml.name().length() + attributes.values().stream().mapToInt(String::length).sum();
    if (recordDepth == 0 && RECORDS.contains(element.name)) {
      recordDepth = xml.depth();
    }
  }

  private void end(XmlElement element) throws IOException {
    boolean outside = recordDepth == 0;
    if (xml.depth() < recordDepth
        || (outside && DublinCore.describes(element) && !isAside(element))) {
      accept(element);
      open.forEach(XmlElement::clear);
      recordDepth = 0;
      elements = 0;
      length = 0;
    } else if (outside && element.name.equals("resumptionToken") && !element.text().isEmpty()) {
      if (!collector.isInFolder()) {
        collector.warn("is one page of a longer OAI-PMH list; harvest and index the others too");
      }
    } else if (outside && element.name.equals("error") && open.element().name.equals("OAI-PMH")) {
      throw InputException.at(
          collector.source(),
          element.line,
          "is the OAI-PMH error " + Cells.quote(element.attribute("code") + ": " + element.text()),
          "correct the request, and harvest again");
    }
  }

  /** Returns whether an element describes something beside the record: its file or its series. */
  private boolean isAside(XmlElement element) {
    return ASIDES.contains(element.name)
        || open.stream().anyMatch(outer -> outer.qualifiedName.matches("(dc|dcterms|dct):.*"));
  }

  private void accept(XmlElement record) throws IOException {
    found++;
    RowBuilder row = new RowBuilder();
    XmlElement metadata = record;
    for (XmlElement header : record.all("header")) {
      if (header.attribute("status").equals("deleted")) {
        deleted++;
        return;
      }
      XmlElement.take(
          header.all("identifier"), row, "header.identifier", Meaning.main(StandardField.ID));
    }
    for (String envelope : List.of("metadata", "recordData")) {
      for (XmlElement inner :
          record.name.equals("record") ? record.all(envelope) : List.<XmlElement>of()) {
        metadata = unwrap(inner);
      }
    }
    if (metadata.name.equals("mods")) {
      Mods.read(metadata, row);
    } else if (metadata.name.equals("lido")) {
      Lido.read(metadata, row);
    } else if (!metadata.all("datafield").isEmpty()) {
      Marc.read(metadata, row);
    } else {
      DublinCore.read(metadata, row);
    }
    collector.accept(row.build(record.line));
  }

  /** Descends through wrappers, such as lidoWrap or mets, to the element that is the record. */
  private static XmlElement unwrap(XmlElement envelope) {
    Deque<XmlElement> queue = new ArrayDeque<>(List.of(envelope));
    for (XmlElement next = queue.poll(); next != null; next = queue.poll()) {
      if (RECORDS.contains(next.name) || DublinCore.describes(next)) {
        return next;
      }
      queue.addAll(next.children);
    }
    return envelope.children.size() == 1 && !envelope.children.get(0).isLeaf()
        ? envelope.children.get(0)
        : envelope;
  }

  public static InputException notRecords(String source) {
    return InputException.in(
        source,
        "is XML or HTML without <DOC>, Dublin Core, MODS, LIDO or MARC records",
        "export the collection as one of those, or as CSV, xlsx or JSON");
  }
}
