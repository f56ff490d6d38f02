package dev.clir.embed.internal.tokenize;

import dev.clir.embed.internal.json.Json;
import dev.clir.embed.internal.tokenize.PieceTable.Piece;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The compiled form of {@code tokenizer.json}, which opens without parsing the vocabulary. The
 * layout is the JSON without its vocabulary, after its length; the unknown token's id; the lowest
 * score; and a {@link PieceTable}.
 */
public final class TokenizerFormat {
  private static final String UNIGRAM = "Unigram";

  private TokenizerFormat() {}

  /**
   * Compiles a tokenizer, and checks that it can be run.
   *
   * @param words the number of words that the model has vectors for
   */
  public static byte[] compile(Json spec, int words) throws IOException {
    Json model = spec.get("model");
    boolean unigram = isUnigram(model);
    SortedMap<String, Piece> pieces = unigram ? scored(model) : numbered(model);
    int unknown = unigram ? model.get("unk_id").count() : unknownOf(model, pieces);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    byte[] rest = spec.with("model", model.without("vocab")).toBytes();
    out.writeInt(rest.length);
    out.write(rest);
    out.writeInt(unknown);
    out.writeDouble(pieces.values().stream().mapToDouble(Piece::score).min().orElse(0));
    PieceTable.write(pieces, out);

    byte[] compiled = bytes.toByteArray();
    Template template =
        open(spec, ByteBuffer.wrap(compiled).position(Integer.BYTES + rest.length)).template();
    Stream<Integer> ids =
        Stream.of(
                Stream.of(unknown),
                template.before().stream(),
                template.after().stream(),
                spec.get("added_tokens").items().stream().map(token -> token.get("id").count()),
                pieces.values().stream().map(Piece::id))
            .flatMap(some -> some);
    if (ids.anyMatch(id -> id >= words)) {
      throw spec.invalid("has more tokens than the " + words + " that the model has weights for");
    }
    return compiled;
  }

  /** Opens what {@link #compile} made. */
  public static Tokenizer open(String source, ByteBuffer in) {
    byte[] json = new byte[in.getInt()];
    in.get(json);
    return open(Json.parse(source, json), in);
  }

  private static Tokenizer open(Json spec, ByteBuffer in) {
    Json model = spec.get("model");
    int unknown = in.getInt();
    double lowestScore = in.getDouble();
    PieceTable table = new PieceTable(in);
    if (isUnigram(model)) {
      return new Tokenizer(spec, new Unigram(table, unknown, lowestScore));
    }
    String continuation = model.get("continuing_subword_prefix").text();
    int longestWord = model.get("max_input_chars_per_word").count();
    return new Tokenizer(spec, new WordPiece(table, unknown, continuation, longestWord));
  }

  /** Early files name no type, and are told apart by their fields. */
  private static boolean isUnigram(Json model) {
    Json type = model.get("type");
    String name =
        type.text(
            model.get("unk_id").isPresent()
                ? UNIGRAM
                : model.get("merges").isPresent() ? "BPE" : "WordPiece");
    if (!name.equals(UNIGRAM) && !name.equals("WordPiece")) {
      throw type.unsupported();
    } else if (model.get("byte_fallback").flag(false)) {
      throw model.get("byte_fallback").unsupported();
    }
    return name.equals(UNIGRAM);
  }

  private static SortedMap<String, Piece> scored(Json model) {
    SortedMap<String, Piece> pieces = new TreeMap<>();
    List<Json> entries = model.get("vocab").items();
    for (int id = 0; id < entries.size(); id++) {
      Json score = entries.get(id).get(1);
      if (!Float.isFinite((float) score.number())) {
        throw score.invalid("has a score that is not finite");
      }
      pieces.put(entries.get(id).get(0).text(), new Piece(id, score.number()));
    }
    if (pieces.isEmpty()) {
      throw model.get("vocab").invalid("is missing");
    }
    return pieces;
  }

  private static SortedMap<String, Piece> numbered(Json model) {
    SortedMap<String, Piece> pieces = new TreeMap<>();
    Json ids = model.get("vocab");
    ids.names().forEach(piece -> pieces.put(piece, new Piece(ids.get(piece).count(), 0)));
    return pieces;
  }

  private static int unknownOf(Json model, SortedMap<String, Piece> pieces) {
    Json name = model.get("unk_token");
    Piece unknown = pieces.get(name.text());
    if (unknown == null) {
      throw name.invalid("is not in the vocabulary");
    }
    return unknown.id();
  }
}
