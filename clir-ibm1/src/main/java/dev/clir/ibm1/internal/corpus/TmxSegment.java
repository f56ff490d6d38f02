package dev.clir.ibm1.internal.corpus;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the text of a TMX {@code <seg>}, without the original document's markup (its "native
 * codes"). By section 4 of TMX 1.4b, a standalone code is something like a line break or a picture,
 * so it separates words; a paired code formats a range, which may be part of a word. A {@code
 * <sub>} within a code, such as a footnote, is no part of the sentence and is left out with it.
 */
final class TmxSegment {
  /** The standalone codes of HTML and RTF that only mark where a word may be broken. */
  private static final Pattern OPTIONAL_BREAK =
      Pattern.compile("(?i)\\u00AD|&(shy|#173|#xAD);|<wbr ?/?>|\\\\-");

  /** The paired codes of HTML that bound a block of text. Few tools give them the type "struct". */
  private static final Pattern BLOCK =
      Pattern.compile("(?i)</?(br|p|div|h[1-6]|li|d[dt]|t[dhr])[\\s/>]");

  private TmxSegment() {}

  /** Reads from a segment's start tag to its end tag. */
  static String read(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Set<String> structures = new HashSet<>();
    for (int depth = 0; xml.next() != END_ELEMENT || depth > 0; ) {
      if (xml.isCharacters()) {
        text.append(xml.getText());
      } else if (xml.isEndElement()) {
        depth--;
      } else if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "ph", "ut" -> text.append(OPTIONAL_BREAK.matcher(code(xml)).matches() ? "" : " ");
          case "bpt", "ept", "it" -> {
            boolean structure = isStructure(xml, structures);
            text.append(BLOCK.matcher(code(xml)).find() || structure ? " " : "");
          }
          default -> depth++;
        }
      }
    }
    return text.toString();
  }

  /** An {@code <ept>} has no type, but has the {@code i} of the {@code <bpt>} that it ends. */
  private static boolean isStructure(XMLStreamReader xml, Set<String> begun) {
    String pair = String.valueOf(xml.getAttributeValue(null, "i"));
    if (xml.getLocalName().equals("ept")) {
      return begun.remove(pair);
    }
    boolean structure = "struct".equals(xml.getAttributeValue(null, "type"));
    if (structure) {
      begun.add(pair);
    }
    return structure;
  }

  /** Reads to the end of the current element, and returns its own text. */
  private static String code(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder code = new StringBuilder();
    for (int depth = 0; xml.next() != END_ELEMENT || depth > 0; ) {
      if (xml.isStartElement()) {
        depth++;
      } else if (xml.isEndElement()) {
        depth--;
      } else if (xml.isCharacters() && depth == 0) {
        code.append(xml.getText());
      }
    }
    return code.toString();
  }
}
