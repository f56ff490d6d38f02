package dev.clir.translit.internal.script;

/**
 * One syllable of a foreign spelling.
 *
 * @param text the character, or a kana with the small kana that follows it
 * @param id the same for every way of writing this symbol, and below 2<sup>24</sup>
 * @param onset the index of its initial consonant in its script, below 62
 * @param rime the index of the rest of its sound, below 64
 * @param first whether it starts the name, or one of the name's parts
 */
public record Symbol(String text, int id, int onset, int rime, boolean first) {
  /** Returns a number, below 4096, that symbols which sound alike share. */
  public int sound() {
    return onset << 6 | rime;
  }
}
