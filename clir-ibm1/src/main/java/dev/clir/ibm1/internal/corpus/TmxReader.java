package dev.clir.ibm1.internal.corpus;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.clir.core.InputException;
import dev.clir.ibm1.internal.corpus.LanguageTag.Match;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a TMX translation memory: each unit's first English variant, and the first of its foreign
 * ones that best match the language wanted.
 */
final class TmxReader {
  private static final String ENGLISH = "en";

  private final String name;
  private final XMLStreamReader xml;
  private final @Nullable LanguageTag wanted;
  private final Map<String, LanguageTag> parsed = new HashMap<>();
  private final Set<String> others = new TreeSet<>();
  private boolean paired;

  private TmxReader(String name, XMLStreamReader xml, @Nullable String wanted) {
    this.name = name;
    this.xml = xml;
    this.wanted = wanted == null ? null : LanguageTag.parse(wanted);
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
      List<String> found =
          parsed.values().stream().map(String::valueOf).distinct().sorted().toList();
      throw InputException.in(
          name,
          "no TMX unit has both English and "
              + (wanted == null ? "another language" : wanted)
              + (found.isEmpty() ? "" : " (found " + String.join(", ", found) + ")"),
          "check the file and the language");
    }
  }

  private void readUnit(CorpusEncoder out) throws XMLStreamException, IOException {
    int line = xml.getLocation().getLineNumber();
    String foreign = "";
    String english = "";
    String tag = "";
    Match best = Match.NONE;
    while (xml.next() != END_ELEMENT || !xml.getLocalName().equals("tu")) {
      if (xml.isStartElement() && xml.getLocalName().equals("tuv")) {
        // With no namespace given, this finds xml:lang and also the plain lang of TMX 1.1.
        tag = Objects.toString(xml.getAttributeValue(null, "lang"), "");
      } else if (xml.isStartElement() && xml.getLocalName().equals("seg")) {
        if (tag.isBlank()) {
          throw InputException.at(name, line, "a <tuv> has no language", "give it an xml:lang");
        }
        LanguageTag language = parsed.computeIfAbsent(tag, LanguageTag::parse);
        String text = TmxSegment.read(xml);
        if (language.language().equals(ENGLISH)) {
          english = english.isBlank() ? text : english;
        } else {
          Match match = match(language, line);
          if (match.compareTo(best) > 0 && !text.isBlank()) {
            foreign = text;
            best = match;
          }
        }
      }
    }
    paired |= !foreign.isBlank() && !english.isBlank();
    out.add(line, foreign, english);
  }

  private Match match(LanguageTag foreign, int line) {
    if (wanted != null) {
      return foreign.match(wanted);
    }
    others.add(foreign.language());
    if (others.size() > 1) {
      throw InputException.at(
          name,
          line,
          "has several languages besides English (" + String.join(", ", others) + ")",
          "choose one with --tmx-lang");
    }
    return Match.FULL;
  }
}
