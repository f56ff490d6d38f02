package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lists the pairs of strings in a letter transducer that Apertium's lttoolbox has compiled.
 *
 * <p>After its magic number and flags, the file has the letters, the tags, the pairs of symbols
 * that label arcs, and named sections, each an automaton. Numbers take from one to four bytes, most
 * significant first, and the top two bits count the bytes that follow.
 */
final class LttoolboxTransducer {
  static final String MAGIC = "LTTB";

  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_PATH = 120;

  /** Spanish takes under ten million steps; a damaged file could take any number. */
  private static final int MAX_STEPS = 50_000_000;

  private final ByteBuffer in;
  private final BiConsumer<String, String> action;
  private final List<String> inputs = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();
  private final BitSet excluded = new BitSet();
  private final BitSet finals = new BitSet();
  private final BitSet onPath = new BitSet();
  private final StringBuilder input = new StringBuilder();
  private final StringBuilder output = new StringBuilder();

  /** For each state, the label and the target of each arc in turn. */
  private int[][] arcs = new int[0][];

  private int steps;

  private LttoolboxTransducer(ByteBuffer in, BiConsumer<String, String> action) {
    this.in = in;
    this.action = action;
  }

  /**
   * Reports each input of the main section with its output. Tags are written in angle brackets.
   *
   * <p>Paths with digits are left out, and so are those that write a {@code +}: verbs with pronouns
   * attached, which multiply the forms several times over, and are rare in queries.
   */
  static void forEach(TextSource source, BiConsumer<String, String> action) throws IOException {
    try (InputStream bytes = source.openBytes()) {
      new LttoolboxTransducer(ByteBuffer.wrap(bytes.readNBytes(MAX_BYTES)), action).read();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw InputException.in(
              source.name(),
              "is damaged, or is a kind of lttoolbox transducer that clir cannot read",
              "use the files of Debian's apertium-eng-spa")
          .causedBy(e);
    }
  }

  private void read() {
    readHeader();
    string();
    List<String> tags = new ArrayList<>();
    for (int n = count(); n > 0; n--) {
      tags.add("<" + string() + ">");
    }
    for (int label = 0, n = count(); label < n; label++) {
      inputs.add(symbol(tags));
      outputs.add(symbol(tags));
      excluded.set(label, outputs.get(label).equals("+") || inputs.get(label).matches("\\d"));
    }
    for (int n = count(); n > 0; n--) {
      // The other sections hold patterns for numbers, centuries and web addresses.
      boolean main = string().startsWith("main@");
      readHeader();
      int initial = number();
      readAutomaton();
      if (main) {
        walk(initial, 0);
      }
    }
  }

  /** Flags announce weights or another layout, which the released dictionaries do not use. */
  private void readHeader() {
    in.getInt();
    check(in.getLong() == 0);
  }

  private void readAutomaton() {
    finals.clear();
    for (int n = count(), state = 0; n > 0; n--) {
      state += number();
      check(state < in.limit());
      finals.set(state);
    }
    arcs = new int[count()][];
    for (int state = 0; state < arcs.length; state++) {
      arcs[state] = new int[2 * count()];
      for (int i = 0, label = 0; i < arcs[state].length; i += 2) {
        label += number();
        arcs[state][i] = label;
        arcs[state][i + 1] = (state + number()) % arcs.length;
      }
    }
  }

  private void walk(int state, int depth) {
    check(++steps < MAX_STEPS);
    int[] leaving = arcs[state];
    if (finals.get(state)) {
      action.accept(input.toString(), output.toString());
    }
    onPath.set(state);
    int inputLength = input.length();
    int outputLength = output.length();
    for (int i = 0; i < leaving.length && depth < MAX_PATH; i += 2) {
      if (!excluded.get(leaving[i]) && !onPath.get(leaving[i + 1])) {
        input.append(inputs.get(leaving[i]));
        output.append(outputs.get(leaving[i]));
        walk(leaving[i + 1], depth + 1);
        input.setLength(inputLength);
        output.setLength(outputLength);
      }
    }
    onPath.clear(state);
  }

  /** Symbols are stored with the number of tags added: a tag is negative, and 0 is epsilon. */
  private String symbol(List<String> tags) {
    int symbol = number() - tags.size();
    return symbol < 0 ? tags.get(-symbol - 1) : symbol == 0 ? "" : Character.toString(symbol);
  }

  private String string() {
    StringBuilder text = new StringBuilder();
    for (int n = count(); n > 0; n--) {
      text.appendCodePoint(number());
    }
    return text.toString();
  }

  private int count() {
    int count = number();
    check(count <= in.remaining());
    return count;
  }

  private int number() {
    int first = in.get() & 0xFF;
    int value = first & 0x3F;
    for (int more = first >> 6; more > 0; more--) {
      value = value << 8 | (in.get() & 0xFF);
    }
    return value;
  }

  private static void check(boolean met) {
    if (!met) {
      throw new IllegalArgumentException("not a transducer");
    }
  }
}
