package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads FreeDict's TEI. An {@code entry} has its headwords in {@code form/orth}, and each {@code
 * sense} its translations in {@code cit[@type="trans"]/quote}, or in {@code tr} before TEI P5.
 */
final class TeiReader extends DefaultHandler {
  private final String name;
  private final DictionaryEntries entries;

  /** The open elements, innermost first; a {@code cit} is represented by its type. */
  private final Deque<String> open = new ArrayDeque<>();

  private final StringBuilder text = new StringBuilder();
  private final List<String> headwords = new ArrayList<>();
  private final List<List<String>> senses = new ArrayList<>();
  private String title = "";
  private @Nullable FreeDictEntries out;

  private TeiReader(String name, DictionaryEntries entries) {
    this.name = name;
    this.entries = entries;
  }

  static void read(TextSource source, DictionaryEntries entries) throws IOException {
    try (Reader in = source.openReader()) {
      // The files name a DTD, which is not needed; nothing outside the file is ever read.
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.newSAXParser().parse(new InputSource(in), new TeiReader(source.name(), entries));
    } catch (SAXException e) {
      int line = e instanceof SAXParseException parse ? Math.max(1, parse.getLineNumber()) : 1;
      throw InputException.at(
              source.name(), line, "malformed XML (" + e.getMessage() + ")", "download it again")
          .causedBy(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's parser has these features", e);
    }
  }

  @Override
  public void startElement(String uri, String local, String element, Attributes attributes) {
    open.push(element.equals("cit") ? String.valueOf(attributes.getValue("type")) : element);
    switch (element) {
      case "entry" -> {
        headwords.clear();
        senses.clear();
      }
      case "sense" -> senses.add(new ArrayList<>());
      case "title", "orth", "quote", "tr" -> text.setLength(0);
      default -> {}
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String element) {
    open.pop();
    switch (element) {
      case "title" -> title = title.isEmpty() ? text.toString() : title;
      case "orth" -> {
        if (!open.contains("sense") && !open.contains("re")) {
          headwords.add(text.toString());
        }
      }
      case "quote", "tr" -> {
        boolean translation = String.valueOf(open.peek()).startsWith("trans");
        if (translation && !open.contains("example") && !open.contains("re")) {
          if (senses.isEmpty()) {
            senses.add(new ArrayList<>());
          }
          senses.get(senses.size() - 1).add(text.toString());
        }
      }
      case "entry" -> {
        out = out == null ? new FreeDictEntries(title, name, entries) : out;
        for (String headword : headwords) {
          out.add(headword, senses);
        }
      }
      default -> {}
    }
  }
}
