package dev.clir.ibm1.internal.corpus;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.clir.core.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads a TMX translation memory: each unit's first English variant and first foreign one. */
final class TmxReader {
  /** Inline elements that hold the original document's markup, not its text. */
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");

  private static final Set<String> ENGLISH = Set.of("en", "eng");

  private final String name;
  private final XMLStreamReader xml;
  private final @Nullable String wanted;
  private final Set<String> others = new TreeSet<>();
  private boolean paired;

  private TmxReader(String name, XMLStreamReader xml, @Nullable String wanted) {
    this.name = name;
    this.xml = xml;
    this.wanted = wanted == null ? null : normalize(wanted);
  }

  static void read(String name, Reader text, @Nullable String language, CorpusEncoder out)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Most memories name tmx14.dtd, which must be neither fetched nor obeyed.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &amp; against limits that are meant for declared entities.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      new TmxReader(name, factory.createXMLStreamReader(text), language).readUnits(out);
    } catch (XMLStreamException e) {
      String problem = String.valueOf(e.getMessage()).replaceAll("(?s)^.*Message: |\\.$", "");
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw InputException.at(name, line, "malformed XML: " + problem, "export the TMX file again")
          .causedBy(e);
    }
  }

  private void readUnits(CorpusEncoder out) throws XMLStreamException, IOException {
    while (xml.hasNext()) {
      if (xml.next() == START_ELEMENT && xml.getLocalName().equals("tu")) {
        readUnit(out);
      }
    }
    if (!paired) {
      throw InputException.in(
          name,
          "no TMX unit has both English and "
              + (wanted == null ? "another language" : wanted)
              + (others.isEmpty() ? "" : " (found " + String.join(", ", others) + ")"),
          "check the file and the language");
    }
  }

  private void readUnit(CorpusEncoder out) throws XMLStreamException, IOException {
    int line = xml.getLocation().getLineNumber();
    String foreign = "";
    String english = "";
    String language = "";
    while (xml.next() != END_ELEMENT || !xml.getLocalName().equals("tu")) {
      if (xml.isStartElement() && xml.getLocalName().equals("tuv")) {
        // With no namespace given, this finds xml:lang and also the plain lang of TMX 1.1.
        String tag = xml.getAttributeValue(null, "lang");
        language = tag == null ? "" : normalize(tag);
      } else if (xml.isStartElement() && xml.getLocalName().equals("seg")) {
        String text = readSegment();
        if (ENGLISH.contains(primary(language))) {
          english = english.isBlank() ? text : english;
        } else if (isForeign(language, line)) {
          foreign = foreign.isBlank() ? text : foreign;
        }
      }
    }
    paired |= !foreign.isBlank() && !english.isBlank();
    out.add(line, foreign, english);
  }

  private boolean isForeign(String language, int line) {
    if (language.isEmpty()) {
      throw InputException.at(name, line, "a <tuv> has no language", "give it an xml:lang");
    }
    others.add(primary(language));
    if (wanted == null && others.size() > 1) {
      throw InputException.at(
          name,
          line,
          "has several languages besides English (" + String.join(", ", others) + ")",
          "choose one with --tmx-lang");
    }
    return wanted == null || language.equals(wanted) || language.startsWith(wanted + "-");
  }

  private String readSegment() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    int codeDepth = 0;
    while (xml.next() != END_ELEMENT || depth > 0) {
      if (xml.isStartElement()) {
        depth++;
        codeDepth += CODES.contains(xml.getLocalName()) ? 1 : 0;
      } else if (xml.isEndElement()) {
        depth--;
        codeDepth -= CODES.contains(xml.getLocalName()) ? 1 : 0;
      } else if (xml.isCharacters() && codeDepth == 0) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static String normalize(String tag) {
    return tag.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String primary(String tag) {
    return tag.split("-", 2)[0];
  }
}
