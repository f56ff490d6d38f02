package dev.clir.embed.internal.model;

import dev.clir.core.TextEncoder.Purpose;
import dev.clir.core.support.StringTable;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * What sentence-transformers does around the network.
 *
 * @param maxTokens the most that the network reads, special tokens and the prompt's included
 * @param lowerCase whether the text is put in lower case before the tokenizer has it
 * @param poolPrompt whether the prompt's tokens count toward the text's vector
 */
record Settings(
    int maxTokens,
    boolean lowerCase,
    Pooling pooling,
    boolean poolPrompt,
    String queryPrompt,
    String documentPrompt) {

  String prompt(Purpose purpose) {
    return purpose == Purpose.QUERY ? queryPrompt : documentPrompt;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(maxTokens);
    out.writeBoolean(lowerCase);
    StringTable.writeString(pooling.name(), out);
    out.writeBoolean(poolPrompt);
    StringTable.writeString(queryPrompt, out);
    StringTable.writeString(documentPrompt, out);
  }

  static Settings read(ByteBuffer in) {
    return new Settings(
        in.getInt(),
        in.get() != 0,
        Pooling.valueOf(StringTable.readString(in)),
        in.get() != 0,
        StringTable.readString(in),
        StringTable.readString(in));
  }
}
