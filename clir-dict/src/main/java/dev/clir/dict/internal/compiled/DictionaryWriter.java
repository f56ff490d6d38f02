package dev.clir.dict.internal.compiled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compiles entries into the bytes that {@link CompiledLexicon} searches. The same entries give the
 * same bytes.
 */
public final class DictionaryWriter {
  /** The weight of an entry's first translation: 65,520 keeps ratios of up to 1 to 10 exact. */
  private static final int FULL_WEIGHT = 16 * 9 * 5 * 7 * 13;

  private final ByteArrayBuilder terms = new ByteArrayBuilder();

  private DictionaryWriter() {}

  /** Compiles entries into the heap. They cannot be used again. */
  public static DictionaryFile inMemory(DictionaryEntries entries, String source) {
    return new DictionaryFile(entries.language(), source, ByteBuffer.wrap(body(entries)));
  }

  /** Compiles entries to a file, with further fields for its header. They cannot be used again. */
  public static void write(
      DictionaryEntries entries, String source, Map<String, String> fields, Path file)
      throws IOException {
    byte[] body = body(entries);
    Map<String, String> header = new HashMap<>(fields);
    header.put("language", entries.language().code());
    header.put("source", source);
    header.put("headwords", Integer.toString(entries.size()));
    DictionaryFile.FORMAT.write(file, header, out -> out.write(body));
  }

  private static byte[] body(DictionaryEntries entries) {
    Map<String, DictionaryEntries.Entry> byKey = entries.finish();
    String[] keys = byKey.keySet().toArray(String[]::new);
    Arrays.sort(keys);
    DictionaryWriter writer = new DictionaryWriter();
    DoubleArrayTrieBuilder trie =
        new DoubleArrayTrieBuilder(
            keys, (out, i) -> writer.writeValue(Objects.requireNonNull(byKey.get(keys[i])), out));
    ByteArrayBuilder body = new ByteArrayBuilder();
    for (ByteArrayBuilder section :
        List.of(trie.alphabet, trie.nodes, trie.records, writer.terms)) {
      body.writeInt(section.size());
      body.write(section.toArray());
    }
    return body.toArray();
  }

  private void writeValue(DictionaryEntries.Entry entry, ByteArrayBuilder out) {
    double logFrequency = StrictMath.log(entry.frequency) / CompiledLexicon.FREQUENCY_STEP;
    out.writeByte(clamp(logFrequency + CompiledLexicon.FREQUENCY_BIAS, 255));
    out.writeByte(clamp(entry.total() * 255, 255));
    out.writeVarint(entry.size);
    if (entry.size == 1) {
      out.writeVarint(offset(entry.terms[0]));
      return;
    }
    Integer[] ranking = entry.ranking();
    double heaviest = entry.weights[ranking[0]];
    for (int i : ranking) {
      out.writeVarint(offset(entry.terms[i]));
      out.writeChar(clamp(entry.weights[i] / heaviest * FULL_WEIGHT, FULL_WEIGHT));
    }
  }

  private int offset(DictionaryEntries.Term term) {
    if (term.offset < 0) {
      byte[] utf8 = term.english.getBytes(StandardCharsets.UTF_8);
      term.offset = terms.size();
      terms.writeVarint(utf8.length);
      terms.write(utf8);
    }
    return term.offset;
  }

  private static int clamp(double value, int max) {
    return (int) Math.max(1, Math.min(max, Math.round(value)));
  }
}
