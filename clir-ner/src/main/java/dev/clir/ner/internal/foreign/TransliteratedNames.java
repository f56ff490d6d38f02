package dev.clir.ner.internal.foreign;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.EntityProfile.NameMarking;
import dev.clir.ner.internal.FoundName;
import dev.clir.ner.internal.FoundName.NameType;
import dev.clir.ner.internal.LookupKeys;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds foreign names in Chinese and Japanese by their spelling: characters that are used for their
 * sound, or katakana with something to show that it is not just a loanword.
 */
public final class TransliteratedNames {
  /**
   * The log-odds that a transliteration needs by itself, and beside a keyword, a title or a dot.
   */
  private static final double ALONE = 6;

  private static final double SUPPORTED = 1.5;
  private static final int LONGEST = 10;

  private final boolean inKatakana;
  private final RuleWords ruleWords;

  public TransliteratedNames(Language language) {
    this.inKatakana = EntityProfile.of(language).nameMarking() == NameMarking.KATAKANA;
    this.ruleWords = RuleWords.of(language);
  }

  public List<FoundName> find(FoldedText text) {
    RuleScanner in = new RuleScanner(text.text(), ruleWords);
    List<FoundName> names = new ArrayList<>();
    for (int start = 0; start < in.text.length(); start = Math.max(start + 1, in.at)) {
      in.at = start;
      boolean place = in.charAt(start) != ' ' && in.take(Role.BEFORE_PLACE);
      int first = in.at;
      int end = transliterationEnd(in, first);
      if (end == first) {
        in.at = start;
        continue;
      }
      double odds = logOdds(in.text, first, end);
      boolean dotted = false;
      for (int next;
          isDot(in.charAt(end)) && (next = transliterationEnd(in, end + 1)) > end + 1;
          end = next) {
        dotted = true;
        odds += logOdds(in.text, end + 1, next);
      }
      in.at = end;
      boolean attached = in.charAt(end) != ' ';
      NameType type = attached && in.take(Role.ORGANISATION) ? NameType.ORG : null;
      type = type == null && ((attached && in.take(Role.PLACE)) || place) ? NameType.LOC : type;
      type = type == null && (dotted || in.sees(Role.TITLE)) ? NameType.PER : type;
      if (odds >= (type == null ? ALONE : SUPPORTED)) {
        names.add(
            FoundName.at(text, start, in.at, type == null ? NameType.PER : type, type == null));
      } else if (!inKatakana) {
        in.at = start;
      }
    }
    return names;
  }

  /**
   * Returns the end of the transliteration that starts at an offset, which is the offset if none
   * does.
   */
  private int transliterationEnd(RuleScanner in, int start) {
    int end = start;
    if (inKatakana) {
      while (Scripts.isKatakana(in.charAt(end))) {
        end++;
      }
      return end;
    }
    TransliterationModel sounds = TransliterationModel.shipped();
    if (sounds.logOdds(in.charAt(start)) < -1) {
      return start;
    }
    double best = 0;
    for (int to = start + 1; to <= start + LONGEST && LookupKeys.isHan(in.charAt(to - 1)); to++) {
      if (sounds.logOdds(in.charAt(to - 1)) < -3) {
        break;
      }
      double odds = sounds.logOdds(in.text, start, to);
      if (odds > best) {
        best = odds;
        end = to;
      }
    }
    return end;
  }

  private double logOdds(String text, int start, int end) {
    if (inKatakana) {
      return end - start > 1 ? SUPPORTED : 0;
    }
    return TransliterationModel.shipped().logOdds(text, start, end);
  }

  private static boolean isDot(char c) {
    return Scripts.isNameDot(c) || Scripts.isDoubleHyphen(c);
  }
}
