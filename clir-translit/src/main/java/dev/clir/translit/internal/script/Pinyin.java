package dev.clir.translit.internal.script;

import java.util.List;

/** Mandarin syllables without their tones. Models store these numbers, so only append. */
final class Pinyin {
  static final int UNKNOWN = 0;

  private static final List<String> ONSETS =
      split(",b,p,m,f,d,t,n,l,g,k,h,j,q,x,zh,ch,sh,r,z,c,s,y,w");
  private static final List<String> ONSET_IPA =
      split(",p,pʰ,m,f,t,tʰ,n,l,k,kʰ,x,tɕ,tɕʰ,ɕ,ʈʂ,ʈʂʰ,ʂ,ʐ,ts,tsʰ,s,j,w");

  /** The letter v stands for ü. */
  private static final List<String> RIMES =
      split(
          ",a,o,e,i,u,v,ai,ei,ao,ou,an,en,ang,eng,ong,er,ia,ie,iao,iu,ian,in,iang,ing,iong,"
              + "ua,uo,uai,ui,uan,un,uang,ue,ve");

  private static final List<String> RIME_IPA =
      split(
          ",a,o,ɤ,i,u,y,aɪ,eɪ,aʊ,oʊ,a n,ə n,a ŋ,ə ŋ,ʊ ŋ,ɚ,j a,j ɛ,j aʊ,j oʊ,j ɛ n,i n,j a ŋ,i ŋ,"
              + "j ʊ ŋ,w a,w o,w aɪ,w eɪ,w a n,w ə n,w a ŋ,y ɛ,y ɛ");

  private Pinyin() {}

  private static List<String> split(String items) {
    return List.of(items.split(",", -1));
  }

  /** Returns a syllable's {@link Symbol#sound}, or {@link #UNKNOWN}. */
  static int parse(String syllable) {
    for (int split = Math.min(2, syllable.length()); split >= 0; split--) {
      int onset = ONSETS.indexOf(syllable.substring(0, split));
      int rime = RIMES.indexOf(syllable.substring(split));
      if (onset >= 0 && rime > 0) {
        return onset << 6 | rime;
      }
    }
    return UNKNOWN;
  }

  static String spelling(int sound) {
    return ONSETS.get(sound >> 6) + RIMES.get(sound & 63).replace('v', 'u');
  }

  static String ipa(int sound) {
    String onset = ONSETS.get(sound >> 6);
    String rime = RIMES.get(sound & 63);
    String rest = RIME_IPA.get(sound & 63);
    // Pinyin spells several vowels with one letter, and leaves the initial to tell them apart.
    if (rime.equals("i") && List.of("zh", "ch", "sh", "r", "z", "c", "s").contains(onset)) {
      rest = "ɨ";
    } else if (rime.startsWith("u") && List.of("j", "q", "x", "y").contains(onset)) {
      rest = rime.equals("uan") ? "y ɛ n" : rime.equals("ue") ? "y ɛ" : "y " + rime.substring(1);
    } else if (onset.equals("y") && (rime.equals("e") || rime.equals("an"))) {
      rest = "ɛ " + rime.substring(1).replace("an", "n");
    }
    boolean silentGlide = onset.equals("y") && rime.startsWith("i");
    return ((silentGlide ? "" : ONSET_IPA.get(sound >> 6)) + " " + rest).strip();
  }
}
