package dev.clir.ner.internal.finder;

import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.foreign.TransliterationModel;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;

/**
 * The name finder's word lists and character statistics. Keys are {@link SymbolText}.
 *
 * @param words names and ordinary words, with the flags below
 * @param classes surnames, titles and the like, with the number of their class in the generator's
 *     {@code zh-classes.txt}
 * @param traits see {@link CharacterTraits}
 */
record Gazetteers(
    FingerprintTable words,
    FingerprintTable classes,
    TransliterationModel sounds,
    FingerprintTable traits) {
  static final int PERSON = 1;
  static final int PLACE = 2;
  static final int ORGANISATION = 4;

  /** With {@link #PLACE}, a well-known place; else some other word that English capitalises. */
  static final int PROPER = 8;

  static final int NAME_MASK = 15;

  /** Two bits for how common an ordinary word is, from 1 to 3. */
  static final int FREQUENCY_SHIFT = 4;

  /** Two bits for noun, verb, or adjective or adverb, from 1 to 3. */
  static final int KIND_SHIFT = 6;

  static int frequency(int value) {
    return (value >> FREQUENCY_SHIFT) & 3;
  }

  static Gazetteers read(ByteBuffer in, int version) {
    return new Gazetteers(
        FingerprintTable.read(in),
        FingerprintTable.read(in),
        new TransliterationModel(FingerprintTable.read(in)),
        version < 2 ? FingerprintTable.of(Map.of()) : FingerprintTable.read(in));
  }

  void write(DataOutputStream out) throws IOException {
    words.write(out);
    classes.write(out);
    sounds.table().write(out);
    traits.write(out);
  }
}
