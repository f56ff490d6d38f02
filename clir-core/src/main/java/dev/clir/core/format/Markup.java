package dev.clir.core.format;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads records from the loose SGML of TREC and CLEF, which no XML parser accepts: there is no
 * root, end tags may be missing, and {@code &} and {@code <} are not escaped. Declarations are
 * skipped, so no entity is ever defined or fetched. Not thread-safe.
 */
public final class Markup {
  /**
   * A stretch of text, or the value of one of the record's own attributes.
   *
   * @param path the elements around it inside the record, outermost first, in lower case
   */
  public record Part(List<String> path, String text) {
    /** Returns the innermost element, or the empty string for text directly in the record. */
    public String name() {
      return path.isEmpty() ? "" : path.get(path.size() - 1);
    }
  }

  /**
   * A record.
   *
   * @param fault what is wrong with its own tags, if anything
   */
  public record Element(long line, List<Part> parts, @Nullable String fault) {}

  private static final int MAX_TAG_LENGTH = 2_000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_PARTS = 20_000;
  private static final Set<String> INLINE = Set.of("i", "b", "u", "em", "strong", "span", "a");
  private static final Set<String> BREAKS = Set.of("p", "br");
  private static final Pattern TAG =
      Pattern.compile("<(/?)([A-Za-z][\\w.:-]*+)(\\s++[\\w:-]++\\s*+=[^<>]*+|\\s*+/?)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s/]++)");

  private final String source;
  private final Reader in;
  private final Set<String> recordNames;
  private final StringBuilder window = new StringBuilder();
  private final char[] block = new char[1 << 13];
  private int position;
  private long line = 1;

  private final List<String> path = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private List<Part> parts = new ArrayList<>();
  private String recordName = "";
  private long recordLine;
  private int recordLength;

  /** Reads the elements that have one of the names, given in lower case. */
  public Markup(LineReader lines, Set<String> recordNames) {
    this.source = lines.name();
    this.in = lines.remainder();
    this.recordNames = recordNames;
  }

  /** Returns the next record, or null after the last. */
  public @Nullable Element next() throws IOException {
    while (ensure(1)) {
      char c = window.charAt(position);
      if (c == '&') {
        ensure(CharacterReferences.MAX_LENGTH);
        Matcher entity =
            CharacterReferences.REFERENCE.matcher(window).region(position, window.length());
        String reference = entity.lookingAt() ? entity.group() : "&";
        append(CharacterReferences.resolve(reference));
        skip(reference.length());
      } else if (c != '<') {
        take();
      } else if (!skipDeclaration()) {
        Matcher tag =
            TAG.matcher(window)
                .region(position, Math.min(window.length(), position + MAX_TAG_LENGTH));
        if (!tag.lookingAt()) {
          take();
          continue;
        }
        Element finished = tag(tag);
        if (finished != null) {
          return finished;
        }
      }
    }
    return recordName.isEmpty() ? null : finish("the file ends before </" + recordName + ">");
  }

  private @Nullable Element tag(Matcher tag) throws IOException {
    boolean closes = !tag.group(1).isEmpty();
    String written = tag.group(2);
    String name = written.toLowerCase(Locale.ROOT);
    String attributes = tag.group(3);
    long at = line;
    skip(tag.end() - tag.start());
    if (recordNames.contains(name)) {
      if (closes) {
        return recordName.isEmpty()
            ? new Element(at, List.of(), "</" + written + "> has no <" + written + ">")
            : finish(null);
      }
      Element unclosed = recordName.isEmpty() ? null : finish(null);
      begin(written, at, attributes);
      return unclosed;
    } else if (BREAKS.contains(name)) {
      append(" ");
    } else if (!recordName.isEmpty() && !INLINE.contains(name)) {
      flush();
      int open = path.lastIndexOf(name);
      if (open >= 0) {
        path.subList(open, path.size()).clear();
      }
      if (!closes && !attributes.endsWith("/")) {
        path.add(name);
      }
    }
    return null;
  }

  private void begin(String name, long at, String attributes) {
    recordName = name;
    recordLine = at;
    recordLength = 0;
    for (Matcher found = ATTRIBUTE.matcher(attributes); found.find(); ) {
      String value = found.group(2).replaceAll("^[\"']|[\"']$", "");
      parts.add(new Part(List.of(found.group(1).toLowerCase(Locale.ROOT)), value));
    }
  }

  private Element finish(@Nullable String fault) {
    flush();
    Element element = new Element(recordLine, parts, fault);
    parts = new ArrayList<>();
    path.clear();
    recordName = "";
    return element;
  }

  private void flush() {
    String words = text.toString().replaceAll("\\s+", " ").strip();
    text.setLength(0);
    if (!words.isEmpty()) {
      parts.add(new Part(List.copyOf(path), words));
    }
    if (parts.size() > MAX_PARTS || path.size() > MAX_DEPTH) {
      throw tooLarge(MAX_PARTS + " elements or " + MAX_DEPTH + " levels");
    }
  }

  /** Skips a comment or declaration, or appends the text of a CDATA section. */
  private boolean skipDeclaration() throws IOException {
    ensure(MAX_TAG_LENGTH);
    boolean data = startsWith("<![CDATA[");
    String end = data ? "]]>" : startsWith("<!--") ? "-->" : ">";
    if (end.equals(">") && !(recordName.isEmpty() && (startsWith("<!") || startsWith("<?")))) {
      return false;
    }
    long start = line;
    skip(data ? "<![CDATA[".length() : 2);
    while (ensure(end.length()) && !startsWith(end)) {
      if (data) {
        take();
      } else {
        skip(1);
      }
    }
    if (!startsWith(end)) {
      throw InputException.at(
          source, start, "a comment or declaration is never closed", "end it with " + end);
    }
    skip(end.length());
    return true;
  }

  private boolean startsWith(String prefix) {
    int end = position + prefix.length();
    return end <= window.length() && prefix.contentEquals(window.subSequence(position, end));
  }

  private void take() throws IOException {
    if (!recordName.isEmpty()) {
      text.append(window.charAt(position));
      grow(1);
    }
    skip(1);
  }

  private void append(String more) {
    if (!recordName.isEmpty()) {
      text.append(more);
      grow(more.length());
    }
  }

  private void grow(int count) {
    recordLength += count;
    if (recordLength > LineReader.MAX_LINE_LENGTH) {
      throw tooLarge(LineReader.MAX_LINE_LENGTH + " characters");
    }
  }

  private InputException tooLarge(String limit) {
    return InputException.at(
        source, recordLine, "the record has more than " + limit, "check that its tags are closed");
  }

  private void skip(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      char c = window.charAt(position++);
      if (c == '\n' || (c == '\r' && !(ensure(1) && window.charAt(position) == '\n'))) {
        line++;
      }
    }
  }

  /** Reads until this many characters lie ahead; returns false if the text ends first. */
  private boolean ensure(int count) throws IOException {
    while (window.length() - position < count) {
      int read = in.read(block);
      if (read < 0) {
        return false;
      }
      window.delete(0, position).append(block, 0, read);
      position = 0;
    }
    return true;
  }
}
