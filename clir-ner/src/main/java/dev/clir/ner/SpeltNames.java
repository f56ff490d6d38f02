package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.internal.Keys;
import dev.clir.ner.internal.SoundModel;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds foreign names in Chinese and Japanese by their spelling: characters that are used for their
 * sound, or katakana with something to show that it is no mere loanword.
 */
final class SpeltNames {
  /** The log-odds that a spelling needs by itself, and beside a keyword, a title or a dot. */
  private static final double ALONE = 6;

  private static final double SUPPORTED = 1.5;
  private static final int LONGEST = 10;

  private final Language language;
  private final Vocabulary vocabulary;

  SpeltNames(Language language) {
    this.language = language;
    this.vocabulary = Vocabulary.of(language);
  }

  List<Entity> find(FoldedText text) {
    Cursor in = new Cursor(text.text(), language, vocabulary);
    List<Entity> names = new ArrayList<>();
    for (int start = 0; start < in.text.length(); start = Math.max(start + 1, in.at)) {
      in.at = start;
      boolean place = in.charAt(start) != ' ' && in.take(Role.BEFORE_PLACE);
      int first = in.at;
      int end = spellingEnd(in, first);
      if (end == first) {
        in.at = start;
        continue;
      }
      double odds = logOdds(in.text, first, end);
      boolean dotted = false;
      for (int next;
          isDot(in.charAt(end)) && (next = spellingEnd(in, end + 1)) > end + 1;
          end = next) {
        dotted = true;
        odds += logOdds(in.text, end + 1, next);
      }
      in.at = end;
      boolean attached = in.charAt(end) != ' ';
      Entity.Type type = attached && in.take(Role.ORGANISATION) ? Entity.Type.ORG : null;
      type = type == null && ((attached && in.take(Role.PLACE)) || place) ? Entity.Type.LOC : type;
      type = type == null && (dotted || in.sees(Role.TITLE)) ? Entity.Type.PER : type;
      if (odds >= (type == null ? ALONE : SUPPORTED)) {
        int from = text.originalStart(start);
        String written = text.original().substring(from, text.originalEnd(in.at));
        names.add(
            type == null
                ? Entity.guess(Entity.Type.PER, written, from)
                : Entity.of(type, written, from));
      } else if (language == Language.CHINESE) {
        in.at = start;
      }
    }
    return names;
  }

  /** Returns the end of the spelling that starts at an offset, which is the offset if none does. */
  private int spellingEnd(Cursor in, int start) {
    int end = start;
    if (language == Language.JAPANESE) {
      while (Keys.isKatakana(in.charAt(end))) {
        end++;
      }
      return end;
    }
    SoundModel sounds = SoundModel.shipped();
    if (sounds.logOdds(in.charAt(start)) < -1) {
      return start;
    }
    double best = 0;
    for (int to = start + 1; to <= start + LONGEST && Keys.isHan(in.charAt(to - 1)); to++) {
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
    return language == Language.CHINESE
        ? SoundModel.shipped().logOdds(text, start, end)
        : end - start > 1 ? SUPPORTED : 0;
  }

  private static boolean isDot(char c) {
    return Keys.isNameDot(c) || c == '=' || c == '゠';
  }
}
