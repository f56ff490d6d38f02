package dev.clir.dict.internal;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.core.format.StoredFormat;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * One source's dictionary, searched where it lies in a mapped file or in memory.
 *
 * <p>The body is four sections, each after its length: the three of a {@link Trie}, then the
 * English terms, each a varint length and UTF-8. A headword's value is a byte of log frequency, a
 * byte of confidence, a varint count, and for each translation a varint offset among the terms and,
 * unless it is the only one, a 16-bit weight relative to the first's.
 */
public final class CompiledDictionary implements Dictionary {
  public static final StoredFormat FORMAT =
      new StoredFormat("dictionary", 1, "compile it again, or run 'clir resources install' again");

  /** A frequency byte b stands for 2^((b - 100) / 8) per million: from 0.0002 to 680,000. */
  static final int FREQUENCY_BIAS = 100;

  static final double FREQUENCY_STEP = Math.log(2) / 8;

  private final Language language;
  private final List<String> sources;
  private final Trie trie;
  private final ByteBuffer records;
  private final ByteBuffer terms;

  public CompiledDictionary(Language language, String source, ByteBuffer body) {
    this.language = language;
    this.sources = List.of(source);
    ByteBuffer alphabet = section(body);
    ByteBuffer nodes = section(body);
    this.records = section(body);
    this.terms = section(body);
    this.trie = new Trie(alphabet, nodes, records);
  }

  private static ByteBuffer section(ByteBuffer body) {
    int length = body.getInt();
    ByteBuffer section = body.slice(body.position(), length);
    body.position(body.position() + length);
    return section;
  }

  /** Returns the source's file, if it holds a compiled dictionary. */
  public static Optional<Path> fileOf(TextSource source) throws IOException {
    Optional<Path> file = source.path().filter(Files::isRegularFile);
    if (file.isEmpty()) {
      return file;
    }
    try (InputStream in = source.openBytes()) {
      return FORMAT.matches(ByteBuffer.wrap(in.readNBytes(32))) ? file : Optional.empty();
    }
  }

  /** Maps and verifies a file. */
  public static CompiledDictionary open(Path file, Language language) throws IOException {
    return of(file.toString(), FORMAT.open(file), language);
  }

  static CompiledDictionary openResource(String name, Language language) {
    return of(name, FORMAT.openResource(CompiledDictionary.class, name), language);
  }

  private static CompiledDictionary of(
      String name, StoredFormat.Contents contents, Language language) {
    String code = contents.header().get("language");
    String source = contents.header().get("source");
    if (code == null || source == null) {
      throw FORMAT.damaged(name);
    }
    if (!code.equals(language.code())) {
      throw Format.otherLanguage(name, code, language);
    }
    return new CompiledDictionary(language, source, contents.body());
  }

  @Override
  public List<Translation> lookup(String word) {
    int value = find(word);
    return value < 0 ? List.of() : translations(value, 1);
  }

  /** Returns a word's translations, with weights that sum to the source's confidence in them. */
  public List<Translation> evidence(String word) {
    int value = find(word);
    return value < 0 ? List.of() : translations(value, (records.get(value + 1) & 0xFF) / 255.0);
  }

  private List<Translation> translations(int value, double sum) {
    int count = Bytes.varint(records, value + 2);
    int at = value + 2 + Bytes.width(count);
    int[] offsets = new int[count];
    int[] weights = new int[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      offsets[i] = Bytes.varint(records, at);
      at += Bytes.width(offsets[i]);
      weights[i] = count == 1 ? 1 : records.getChar(at);
      at += Character.BYTES;
      total += weights[i];
    }
    List<Translation> translations = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      translations.add(new Translation(term(offsets[i]), sum * weights[i] / total, sources));
    }
    return List.copyOf(translations);
  }

  private String term(int offset) {
    byte[] bytes = new byte[Bytes.varint(terms, offset)];
    terms.get(offset + Bytes.width(bytes.length), bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public boolean contains(String word) {
    return find(word) >= 0;
  }

  @Override
  public double frequency(String word) {
    int value = find(word);
    return value < 0
        ? 0
        : Math.exp(((records.get(value) & 0xFF) - FREQUENCY_BIAS) * FREQUENCY_STEP);
  }

  private int find(String word) {
    String key = Keys.of(word, language);
    int value = trie.find(key);
    return value < 0 && Keys.isAccented(key, language)
        ? trie.find(Keys.typed(key, language))
        : value;
  }

  @Override
  public void prefixes(String folded, int start, IntConsumer ends) {
    report(lengths(folded, start), start, ends);
  }

  /** Returns a mask with bit n - 1 set if a headword of length n starts at {@code start}. */
  public long lengths(String folded, int start) {
    return trie.lengths(folded, start);
  }

  /** Reports the ends that a mask of {@link #lengths} stands for. */
  public static void report(long lengths, int start, IntConsumer ends) {
    for (long rest = lengths; rest != 0; rest &= rest - 1) {
      ends.accept(start + Long.numberOfTrailingZeros(rest) + 1);
    }
  }
}
