package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Reads a dictd database: NAME.index, whose rows give a word and the offset and length of its
 * article in NAME.dict or NAME.dict.dz. Articles are taken to be laid out as FreeDict's are:
 *
 * <pre>
 * alambre /alˈambɾe/
 * 1. wire
 * 2. iron wire, cable
 * </pre>
 *
 * Those whose title names WikDict have a {@linkplain WikDictArticle layout of their own}.
 */
final class DictdReader {
  static final String SUFFIX = ".index";

  private static final int MAX_BYTES = 256 << 20;
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** A pronunciation, a part of speech, or a sense's number. */
  private static final Pattern MARKUP = Pattern.compile(" /[^/]*/|<[^<>]*>|^\\s*\\d+\\.\\s");

  /** An example, a cross-reference or a note. */
  private static final Pattern ASIDE = Pattern.compile("\\s*(?:\"|(?i:see|note|synonyms?):)");

  /** A database's title, and the text of each article. */
  record Database(String title, Collection<String> articles) {
    /** Reports each headword, and for each of its senses the translations. */
    void forEach(BiConsumer<String, List<List<String>>> action) {
      if (title.contains("WikDict")) {
        articles.stream()
            .map(WikDictArticle::parse)
            .forEach(article -> action.accept(article.headword(), article.senses()));
      } else {
        articles.forEach(article -> parse(article, action));
      }
    }
  }

  private DictdReader() {}

  static void read(TextSource index, DictionaryEntries entries) throws IOException {
    Database database = open(index);
    database.forEach(new FreeDictEntries(database.title, index.name(), entries)::add);
  }

  static Database open(TextSource index) throws IOException {
    if (!index.name().endsWith(SUFFIX)) {
      throw InputException.in(index.name(), "is not a dictd index", "use the dictd download");
    }
    byte[] text = articlesOf(index);
    String title = "";
    Map<Long, String> articles = new LinkedHashMap<>();
    try (LineReader lines = index.open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.isBlank()) {
          continue;
        }
        String[] cells = line.split("\t", -1);
        long offset = cells.length < 3 ? -1 : number(cells[1].strip());
        long length = cells.length < 3 ? -1 : number(cells[2].strip());
        if (offset < 0 || length < 0) {
          throw lines.error("expected a word, an offset and a length", "download it again");
        } else if (offset + length > text.length) {
          throw lines.error("the article lies beyond the .dict file's end", "download both again");
        }
        String key = cells[0].replace("-", "");
        if (key.equals("00databaseshort")) {
          title = decode(text, offset, length, lines);
        } else if (!key.startsWith("00database") && !articles.containsKey(offset)) {
          articles.put(offset, decode(text, offset, length, lines));
        }
      }
    }
    return new Database(title, articles.values());
  }

  /** The headword is taken from the article, since the index's has lost its case and hyphens. */
  private static void parse(String article, BiConsumer<String, List<List<String>>> action) {
    List<String> lines =
        article
            .lines()
            .filter(line -> !line.isBlank() && !ASIDE.matcher(line).lookingAt())
            .map(line -> MARKUP.matcher(line).replaceAll(""))
            .toList();
    List<List<String>> senses = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      senses.add(EnglishGlosses.split(lines.get(i).replace(';', ','), ','));
    }
    if (!senses.isEmpty()) {
      EnglishGlosses.split(lines.get(0), ',').forEach(headword -> action.accept(headword, senses));
    }
  }

  private static byte[] articlesOf(TextSource index) throws IOException {
    String stem = index.name().substring(0, index.name().length() - SUFFIX.length());
    for (String suffix : List.of(".dict.dz", ".dict")) {
      if (index.path().isPresent() && Files.exists(Path.of(stem + suffix))) {
        try (InputStream in = TextSource.of(Path.of(stem + suffix)).openBytes()) {
          byte[] text = in.readNBytes(MAX_BYTES);
          if (in.read() >= 0) {
            throw InputException.in(stem + suffix, "holds over 256 MB", "use a smaller dictionary");
          }
          return text;
        }
      }
    }
    throw InputException.in(
        index.name(), "has no " + stem + ".dict.dz beside it", "keep the two files together");
  }

  private static String decode(byte[] text, long offset, long length, LineReader lines) {
    try {
      ByteBuffer article = ByteBuffer.wrap(text, (int) offset, (int) length);
      return StandardCharsets.UTF_8.newDecoder().decode(article).toString();
    } catch (CharacterCodingException e) {
      throw lines.error("the article is not UTF-8", "use a UTF-8 database").causedBy(e);
    }
  }

  /** Returns the value of a numeral in base 64, or -1. */
  private static long number(String numeral) {
    long value = 0;
    for (int i = 0; i < numeral.length(); i++) {
      int digit = DIGITS.indexOf(numeral.charAt(i));
      if (digit < 0 || i > 8) {
        return -1;
      }
      value = value * DIGITS.length() + digit;
    }
    return numeral.isEmpty() ? -1 : value;
  }
}
