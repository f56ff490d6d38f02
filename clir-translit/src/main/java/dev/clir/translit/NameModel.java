package dev.clir.translit;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.format.StoredFormat;
import dev.clir.translit.internal.TransliterationProfile;
import dev.clir.translit.internal.phoneme.PhonemeModel;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import dev.clir.translit.internal.spelling.SpellingModel;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A transliteration model: how one language spells foreign names by their sound, from which a
 * {@link NameMatcher} recovers the English spelling. It does not find names in running text; that
 * is the job of {@code dev.clir.ner.NameModel}.
 *
 * <p>Models are memory-mapped, so they open at once. Immutable and thread-safe.
 */
public final class NameModel {
  private static final StoredFormat FORMAT =
      new StoredFormat("name-model", 1, "make it again with 'clir translit train'");

  private static final Map<Language, NameModel> SHIPPED = new ConcurrentHashMap<>();

  private final Language language;
  private final NameScript script;
  private final Map<String, String> header;
  private final ByteBuffer storedSpelling;
  private final ByteBuffer storedPhonemes;
  private final SpellingModel spelling;

  NameModel(
      Language language, Map<String, String> header, ByteBuffer spelling, ByteBuffer phonemes) {
    this.language = language;
    this.script = TransliterationProfile.of(language).script();
    this.header = Map.copyOf(header);
    this.storedSpelling = spelling;
    this.storedPhonemes = phonemes;
    this.spelling = new SpellingModel(script, spelling);
  }

  /**
   * Returns the model that ships with clir.
   *
   * @throws IllegalArgumentException unless the language is Chinese or Japanese
   */
  public static NameModel shipped(Language language) {
    return SHIPPED.computeIfAbsent(language, NameModel::openShipped);
  }

  /**
   * Opens a model that {@link #save} wrote.
   *
   * @throws InputException if the file is missing, damaged or from a newer release
   */
  public static NameModel open(Path file) throws IOException {
    return read(file.toString(), FORMAT.open(file));
  }

  private static NameModel openShipped(Language language) {
    String name = TransliterationProfile.of(language).modelFile();
    return read(name, FORMAT.openResource(NameModel.class, name));
  }

  private static NameModel read(String name, StoredFormat.Contents contents) {
    try {
      ByteBuffer body = contents.body();
      int length = body.getInt();
      ByteBuffer spelling = body.slice(body.position(), length);
      ByteBuffer phonemes = body.slice(body.position() + length, PhonemeModel.BYTES);
      Language language = Language.fromCode(contents.header().getOrDefault("language", ""));
      return new NameModel(language, contents.header(), spelling, phonemes);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw FORMAT.damaged(name).causedBy(e);
    }
  }

  /** Writes the model, replacing any existing file atomically. */
  public void save(Path file) throws IOException {
    Map<String, String> fields = new HashMap<>(header);
    fields.put("language", language.code());
    FORMAT.write(
        file,
        fields,
        out -> {
          out.writeInt(storedSpelling.remaining());
          Channels.newChannel(out).write(storedSpelling.slice());
          Channels.newChannel(out).write(storedPhonemes.slice());
        });
  }

  /** Returns the language whose spellings the model reads. */
  public Language language() {
    return language;
  }

  /**
   * Returns how much more a text's characters are like those of a foreign name than those of
   * ordinary words, as the natural logarithm of the odds: about 8 for 克萊德, below 0 for 我们, and
   * negative infinity for text in another script. Katakana gives 0, since all of it is foreign. The
   * value of a text is the sum of its characters' values, and takes under a microsecond for each.
   */
  public double nameLogOdds(String text) {
    List<Symbol> symbols = script.read(text);
    return symbols.isEmpty() ? Double.NEGATIVE_INFINITY : spelling.nameLogOdds(symbols);
  }

  NameScript script() {
    return script;
  }

  PhonemeModel phonemes() {
    return new PhonemeModel(storedPhonemes);
  }

  SpellingModel spelling() {
    return spelling;
  }
}
