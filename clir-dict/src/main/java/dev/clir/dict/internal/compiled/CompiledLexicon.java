package dev.clir.dict.internal.compiled;

import dev.clir.core.Language;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One source's dictionary, searched directly in the bytes of a {@link DictionaryFile}. Its methods
 * follow the contracts of the public {@code Dictionary}, so a subclass implements that by adding
 * {@code lookup}. Thread-safe.
 *
 * <p>The body is four sections, each preceded by its length: the three of a {@link
 * DoubleArrayTrie}, then the English terms, each a varint length and UTF-8. A headword's value is a
 * byte of log frequency, a byte of confidence, a varint count, and for each translation a varint
 * offset among the terms and, unless it is the only one, a 16-bit weight relative to the first's.
 */
public class CompiledLexicon {
  /** Makes the caller's own type of translation. */
  @FunctionalInterface
  public interface TranslationFactory<T> {
    T create(String english, double weight, List<String> sources);
  }

  /**
   * A word as it is looked up, which all the lexicons of a language can share.
   *
   * @param typed the spelling in plain ASCII to try next, if the word has accents
   */
  public record Key(Language language, String normalized, @Nullable String typed) {}

  /** A frequency byte b stands for 2^((b - 100) / 8) per million: from 0.0002 to 680,000. */
  static final int FREQUENCY_BIAS = 100;

  static final double FREQUENCY_STEP = Math.log(2) / 8;

  private final Language language;
  private final List<String> sources;
  final DoubleArrayTrie trie;
  private final ByteBuffer records;
  final ByteBuffer terms;

  public CompiledLexicon(DictionaryFile file) {
    this.language = file.language();
    this.sources = List.of(file.source());
    ByteBuffer body = file.body().duplicate();
    ByteBuffer alphabet = section(body);
    ByteBuffer nodes = section(body);
    this.records = section(body);
    this.terms = section(body);
    this.trie = new DoubleArrayTrie(alphabet, nodes, records);
  }

  private static ByteBuffer section(ByteBuffer body) {
    int length = body.getInt();
    ByteBuffer section = body.slice(body.position(), length);
    body.position(body.position() + length);
    return section;
  }

  /** Returns a word's translations, best first, with weights that sum to 1. */
  public final <T> List<T> translations(String word, TranslationFactory<T> factory) {
    int value = find(key(word));
    return value < 0 ? List.of() : decode(value, 1, factory);
  }

  /** Returns a word's translations, with weights that sum to the source's confidence in them. */
  public final <T> List<T> evidence(Key key, TranslationFactory<T> factory) {
    int value = find(key);
    return value < 0 ? List.of() : decode(value, (records.get(value + 1) & 0xFF) / 255.0, factory);
  }

  private <T> List<T> decode(int value, double sum, TranslationFactory<T> factory) {
    int count = ByteArrayBuilder.varint(records, value + 2);
    int at = value + 2 + ByteArrayBuilder.width(count);
    int[] offsets = new int[count];
    int[] weights = new int[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      offsets[i] = ByteArrayBuilder.varint(records, at);
      at += ByteArrayBuilder.width(offsets[i]);
      weights[i] = count == 1 ? 1 : records.getChar(at);
      at += Character.BYTES;
      total += weights[i];
    }
    List<T> translations = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      translations.add(factory.create(term(offsets[i]), sum * weights[i] / total, sources));
    }
    return List.copyOf(translations);
  }

  /** Returns the offsets among the terms of the translations in a headword's value. */
  int[] termOffsets(int value) {
    int[] offsets = new int[ByteArrayBuilder.varint(records, value + 2)];
    int at = value + 2 + ByteArrayBuilder.width(offsets.length);
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = ByteArrayBuilder.varint(records, at);
      at += ByteArrayBuilder.width(offsets[i]) + Character.BYTES;
    }
    return offsets;
  }

  private String term(int offset) {
    byte[] bytes = new byte[ByteArrayBuilder.varint(terms, offset)];
    terms.get(offset + ByteArrayBuilder.width(bytes.length), bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public final boolean contains(String word) {
    return find(key(word)) >= 0;
  }

  public final double frequency(String word) {
    int value = find(key(word));
    return value < 0
        ? 0
        : Math.exp(((records.get(value) & 0xFF) - FREQUENCY_BIAS) * FREQUENCY_STEP);
  }

  public final Language language() {
    return language;
  }

  public final Key key(String word) {
    String key = HeadwordKeys.of(word, language);
    boolean accented = HeadwordKeys.mayBeMisaccented(key, language);
    return new Key(language, key, accented ? HeadwordKeys.typed(key, language) : null);
  }

  private int find(Key key) {
    int value = trie.find(key.normalized);
    return value < 0 && key.typed != null ? trie.find(key.typed) : value;
  }

  public final void prefixes(String folded, int start, IntConsumer ends) {
    report(lengths(folded, start), start, ends);
  }

  /** Returns a mask with bit n - 1 set if a headword of length n starts at {@code start}. */
  public final long lengths(String folded, int start) {
    return trie.lengths(folded, start);
  }

  /** Reports the ends that a mask of {@link #lengths} stands for. */
  public static void report(long lengths, int start, IntConsumer ends) {
    for (long rest = lengths; rest != 0; rest &= rest - 1) {
      ends.accept(start + Long.numberOfTrailingZeros(rest) + 1);
    }
  }
}
