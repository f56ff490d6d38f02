package dev.clir.translit.internal.script;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.HanTable;
import java.util.ArrayList;
import java.util.List;

/** Chinese characters, Simplified or Traditional, as Mandarin reads them. */
public final class HanScript implements NameScript {
  public static final HanScript INSTANCE = new HanScript();

  /** The smoothing weight: the share of names' characters that are drawn as in ordinary text. */
  private static final double SMOOTHING = 0.02;

  private final PinyinTable table = new PinyinTable();

  private HanScript() {}

  @Override
  public List<Symbol> read(String name) {
    // Japanese folding normalises widths and leaves the characters as they were written.
    String text = FoldedText.fold(name, Language.JAPANESE);
    List<Symbol> symbols = new ArrayList<>(text.length());
    boolean first = true;
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      if (Character.isIdeographic(c)) {
        int id = HanTable.fold(c);
        int sound = table.sound(id);
        symbols.add(new Symbol(Character.toString(c), id, sound >> 6, sound & 63, first));
        first = false;
      } else if (NameScript.isSeparator(c)) {
        first = true;
      } else {
        return List.of();
      }
    }
    return symbols;
  }

  @Override
  public List<String> pronunciations(Symbol symbol) {
    List<String> all = new ArrayList<>(List.of(Pinyin.ipa(symbol.sound())));
    for (String reading : Polyphones.readings(symbol.id())) {
      String ipa = Pinyin.ipa(Pinyin.parse(reading));
      if (!all.contains(ipa)) {
        all.add(ipa);
      }
    }
    return all;
  }

  @Override
  public String romanize(Symbol symbol) {
    return Pinyin.spelling(symbol.sound());
  }

  @Override
  public double nameLogOdds(Symbol symbol, double share) {
    return Math.log(SMOOTHING + (1 - SMOOTHING) * share / table.shareOfText(symbol.id()));
  }
}
