package dev.clir.retrieval.collection.internal.exchange;

import dev.clir.core.InputException;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams XML within the limits on size and nesting. No DTD is read, so no entity is fetched or
 * expanded. Names are compared without their prefixes, because a record that was cut out of a
 * harvest has often lost its namespace declarations.
 */
public final class XmlCursor {
  private static final int MAX_DEPTH = 100;

  private final RowCollector collector;
  private final long firstLine;
  private final XMLStreamReader xml;
  private long lastLine;
  private long unparsed;
  private int depth;

  /** Starts on text that begins at a given line of its file. */
  public XmlCursor(Reader text, long firstLine, RowCollector collector) throws IOException {
    this.collector = collector;
    this.firstLine = firstLine;
    this.lastLine = firstLine;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no DTD these would count only "&amp;" and the like, and refuse a large harvest.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    try {
      xml = factory.createXMLStreamReader(new LimitedReader(text));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next tag or text; false at the end of the document. */
  public boolean next() throws IOException {
    try {
      if (!xml.hasNext()) {
        return false;
      }
      xml.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    unparsed = 0;
    lastLine = firstLine - 1 + Math.max(1, xml.getLocation().getLineNumber());
    depth += isStart() ? 1 : isEnd() ? -1 : 0;
    if (depth > MAX_DEPTH) {
      throw InputException.at(
          collector.source(),
          line(),
          "the XML is nested more than " + MAX_DEPTH + " deep",
          "check that this is the right file");
    }
    return true;
  }

  /** Moves on; false at the end tag of the element that is open at a depth. */
  public boolean nextWithin(int elementDepth) throws IOException {
    return next() && depth >= elementDepth;
  }

  /** Moves from a start tag to its end tag. */
  public void skipElement() throws IOException {
    int elementDepth = depth;
    boolean inside = true;
    while (inside) {
      inside = nextWithin(elementDepth);
    }
  }

  /** Returns the number of open elements. */
  public int depth() {
    return depth;
  }

  boolean isStart() {
    return xml.isStartElement();
  }

  public boolean isStart(String localName) {
    return isStart() && localName(name()).equals(localName);
  }

  boolean isEnd() {
    return xml.isEndElement();
  }

  public boolean isText() {
    return xml.isCharacters()
        || xml.getEventType() == XMLStreamConstants.CDATA
        || xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE;
  }

  /** Returns the current text. A reference to an entity that XML does not define stays as it is. */
  public String text() {
    return xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE
        ? "&" + xml.getLocalName() + ";"
        : xml.getText();
  }

  /** Returns the current element's name as written, with any prefix. */
  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute of the current element by its local name, or the empty string. */
  public String attribute(String localName) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (localName(xml.getAttributeLocalName(i)).equals(localName)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.putIfAbsent(localName(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
    }
    return attributes;
  }

  long line() {
    return lastLine;
  }

  static String localName(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private InputException malformed(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    String message = String.valueOf(e.getMessage());
    String cause = message.substring(message.lastIndexOf('\n') + 1).replaceFirst("^Message: ", "");
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return InputException.at(
            collector.source(),
            firstLine - 1 + line,
            "malformed XML: " + cause.replaceFirst("\\.$", ""),
            "check the tags, and write & as &amp;")
        .causedBy(e);
  }

  /** Stops the parser, which buffers a tag or a comment whole, from reading one without end. */
  private final class LimitedReader extends FilterReader {
    LimitedReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      if (unparsed > RecordCollector.MAX_RECORD_LENGTH) {
        throw collector.tooLarge(lastLine);
      }
      int count = super.read(target, offset, length);
      unparsed += count;
      return count;
    }
  }
}
