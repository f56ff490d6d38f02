package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * SentencePiece's precompiled normalisation rules: a Darts-clone double-array trie over UTF-8,
 * whose values point to NUL-terminated replacements. The layout is the trie's size in bytes, its
 * 32-bit units, and the replacements.
 *
 * <p>It applies the rules as Hugging Face does, not as SentencePiece does: a grapheme cluster of
 * under six bytes is replaced whole by the rule for its shortest prefix that has one, and any other
 * is replaced a code point at a time.
 */
final class CharsMap implements Normalizer {
  private static final int LONG_CLUSTER = 6;

  private final ByteBuffer bytes;
  private final int units;

  private CharsMap(ByteBuffer bytes) {
    this.bytes = bytes;
    this.units = bytes.getInt(0) / Integer.BYTES;
  }

  static CharsMap of(Json base64) {
    ByteBuffer bytes;
    try {
      bytes = ByteBuffer.wrap(Base64.getDecoder().decode(base64.text()));
    } catch (IllegalArgumentException e) {
      throw base64.invalid("is not Base64").causedBy(e);
    }
    int room = bytes.order(ByteOrder.LITTLE_ENDIAN).limit() - Integer.BYTES;
    if (room < 0 || bytes.getInt(0) < 0 || bytes.getInt(0) > room) {
      throw base64.invalid("is cut short");
    }
    return new CharsMap(bytes);
  }

  @Override
  public AlignedText normalize(AlignedText aligned) {
    String text = aligned.text();
    AlignedText.Rewriter out = aligned.rewriter();
    for (Matcher cluster = GRAPHEME.matcher(text); cluster.find(); ) {
      byte[] utf8 = cluster.group().getBytes(StandardCharsets.UTF_8);
      String whole = utf8.length < LONG_CLUSTER ? replacement(utf8) : null;
      if (whole != null) {
        out.replace(cluster.start(), cluster.end(), whole);
        continue;
      }
      for (int at = cluster.start(), next; at < cluster.end(); at = next) {
        next = text.offsetByCodePoints(at, 1);
        String one = text.substring(at, next);
        String replaced = replacement(one.getBytes(StandardCharsets.UTF_8));
        out.replace(at, next, replaced == null ? one : replaced);
      }
    }
    return out.finish();
  }

  private @Nullable String replacement(byte[] key) {
    int node = offset(unit(0));
    for (byte b : key) {
      int label = Byte.toUnsignedInt(b);
      node ^= label;
      int unit = unit(node);
      if (label == 0 || (unit & 0x800000FF) != label) {
        return null;
      }
      node ^= offset(unit);
      if ((unit & 0x100) != 0) {
        return string(unit(node) & Integer.MAX_VALUE);
      }
    }
    return null;
  }

  private int unit(int index) {
    return index >= 0 && index < units ? bytes.getInt((1 + index) * Integer.BYTES) : 0;
  }

  private static int offset(int unit) {
    return (unit >>> 10) << ((unit & 0x200) >>> 6);
  }

  private String string(int offset) {
    int start = (int) Math.min((1L + units) * Integer.BYTES + offset, bytes.limit());
    int end = start;
    while (end < bytes.limit() && bytes.get(end) != 0) {
      end++;
    }
    return StandardCharsets.UTF_8.decode(bytes.slice(start, end - start)).toString();
  }
}
