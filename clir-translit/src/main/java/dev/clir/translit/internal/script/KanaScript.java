package dev.clir.translit.internal.script;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import java.util.ArrayList;
import java.util.List;

/** Katakana, a mora at a time. Hiragana is read too, but is unlikely to be a foreign word. */
public final class KanaScript implements NameScript {
  public static final KanaScript INSTANCE = new KanaScript();

  // Models store positions in these lists, so only append.
  private static final List<String> ONSETS = split(",k,g,s,z,t,d,n,h,b,p,m,y,r,w,v,sh,j,ch,ts,f");
  private static final List<String> ONSET_IPA =
      split(",k,ɡ,s,z,t,d,n,h,b,p,m,j,ɾ,w,v,ɕ,dʑ,tɕ,ts,ɸ");
  private static final List<String> RIMES = split("a,i,u,e,o,ya,yu,yo,n,ッ,ー,wa,wi,we,wo,ye");
  private static final List<String> RIME_IPA =
      split("a,i,ɯ,e,o,j a,j ɯ,j o,ɴ,,ː,w a,w i,w e,w o,j e");

  /** Hepburn for each katakana from ァ to ヺ. */
  private static final List<String> HEPBURN =
      split(
          "a,a,i,i,u,u,e,e,o,o,ka,ga,ki,gi,ku,gu,ke,ge,ko,go,sa,za,shi,ji,su,zu,se,ze,so,zo,"
              + "ta,da,chi,ji,ッ,tsu,zu,te,de,to,do,na,ni,nu,ne,no,ha,ba,pa,hi,bi,pi,fu,bu,pu,"
              + "he,be,pe,ho,bo,po,ma,mi,mu,me,mo,ya,ya,yu,yu,yo,yo,ra,ri,ru,re,ro,wa,wa,wi,we,wo,"
              + "n,vu,ka,ke,va,vi,ve,vo");

  /** The small kana that join the one before them in a mora. Models store these positions too. */
  private static final String SMALL = "ァィゥェォャュョヮ";

  private static final double HIRAGANA_LOG_ODDS = -3;

  private KanaScript() {}

  private static List<String> split(String items) {
    return List.of(items.split(",", -1));
  }

  @Override
  public List<Symbol> read(String name) {
    String text = FoldedText.fold(name, Language.JAPANESE);
    List<Symbol> symbols = new ArrayList<>(text.length());
    boolean first = true;
    for (int i = 0; i < text.length(); i++) {
      int kana = katakana(text.charAt(i));
      if (kana == 'ー') {
        symbols.add(new Symbol("ー", kana, 0, RIMES.indexOf("ー"), first));
      } else if (Scripts.isKatakanaLetter(kana)) {
        int small = i + 1 < text.length() ? SMALL.indexOf(katakana(text.charAt(i + 1))) : -1;
        int end = small >= 0 && kana != 'ン' && kana != 'ッ' ? i + 2 : i + 1;
        symbols.add(mora(text.substring(i, end), kana, end - i == 2 ? small : -1, first));
        i = end - 1;
      } else if (!NameScript.isSeparator(kana)) {
        return List.of();
      }
      first = NameScript.isSeparator(kana);
    }
    return symbols;
  }

  private static Symbol mora(String text, int kana, int small, boolean first) {
    String sound = HEPBURN.get(kana - 'ァ');
    String onset = sound.substring(0, sound.length() - 1);
    String rime = sound.substring(sound.length() - 1);
    if (small >= 0) {
      String vowel = HEPBURN.get(SMALL.charAt(small) - 'ァ');
      if (onset.isEmpty() && (rime.equals("u") || rime.equals("i"))) {
        onset = rime.equals("u") ? "w" : "y"; // ウィ, イェ
      } else if (List.of("sh", "j", "ch").contains(onset)) {
        vowel = vowel.substring(vowel.length() - 1); // シャ
      } else if ((kana == 'ク' || kana == 'グ') && RIMES.contains("w" + vowel)) {
        vowel = "w" + vowel; // クォ
      } else if (rime.equals("i") && vowel.equals("e")) {
        vowel = "ye"; // ニェ
      }
      rime = vowel;
    }
    int id = (small + 1) << 16 | kana;
    return new Symbol(text, id, ONSETS.indexOf(onset), RIMES.indexOf(rime), first);
  }

  private static int katakana(char c) {
    return Scripts.isHiraganaLetter(c) ? c + Scripts.KATAKANA_OFFSET : c;
  }

  @Override
  public List<String> pronunciations(Symbol symbol) {
    return List.of((ONSET_IPA.get(symbol.onset()) + " " + RIME_IPA.get(symbol.rime())).strip());
  }

  @Override
  public String romanize(Symbol symbol) {
    String rime = RIMES.get(symbol.rime());
    return rime.charAt(0) < 0x80 ? ONSETS.get(symbol.onset()) + rime : "";
  }

  @Override
  public double nameLogOdds(Symbol symbol, double share) {
    return Scripts.isHiraganaLetter(symbol.text().charAt(0)) ? HIRAGANA_LOG_ODDS : 0;
  }
}
