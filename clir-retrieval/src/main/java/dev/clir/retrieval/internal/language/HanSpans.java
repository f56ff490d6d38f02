package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.ner.NameSplitter;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.translit.NameModel;
import java.util.Arrays;

/** Transliterations in Han characters, which are told by the characters that names favour. */
final class HanSpans implements SoundSpans {
  static final Transliteration TRANSLITERATION =
      new Transliteration(
          HanSpans::new,
          NameSplitter::chinese,
          Limit.HAN_NAME_LENGTH,
          Parameter.HAN_LOANWORD_PRIOR,
          Parameter.HAN_COMMON_WORD_FACTOR,
          Reading.Kind.NAME);

  private final String text;
  private final Parameters params;

  /** For each character, its log odds of being in a name; negative infinity if it cannot be. */
  private final double[] logOdds;

  private HanSpans(String text, Parameters params) {
    this.text = text;
    this.params = params;
    logOdds = new double[text.length()];
    for (int i = 0; i < logOdds.length; i++) {
      logOdds[i] =
          Character.isIdeographic(text.charAt(i))
              ? NameModel.shipped(Language.CHINESE).nameLogOdds(text.substring(i, i + 1))
              : Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public boolean isPhonetic(int at) {
    return at >= 0 && at < logOdds.length && logOdds[at] != Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean isWord(int start, int end) {
    return end - start > 1
        || isBesideDot(start, end)
        || (logOdds[start] > params.get(Parameter.LONE_CHARACTER_LOG_ODDS)
            && PlaceWords.startsAt(text, end));
  }

  @Override
  public boolean maySplit(int start, int boundary, int end) {
    return end - boundary > 1;
  }

  @Override
  public double cost(int start, int end) {
    double cost = params.get(Parameter.HAN_NAME_COST);
    cost -= isBesideDot(start, end) ? params.get(Parameter.NAME_DOT_BONUS) : 0;
    for (int i = start; i < end; i++) {
      Parameter evidence =
          logOdds[i] > 0 ? Parameter.NAME_CHARACTER_EVIDENCE : Parameter.COMMON_CHARACTER_EVIDENCE;
      cost += params.get(Parameter.HAN_NAME_CHARACTER_COST) - params.get(evidence) * logOdds[i];
    }
    return cost;
  }

  @Override
  public boolean isClearlyForeign(int start, int end) {
    return Arrays.stream(logOdds, start, end).sum()
        >= params.get(Parameter.CLEARLY_FOREIGN_LOG_ODDS) * (end - start);
  }

  private boolean isBesideDot(int start, int end) {
    return (isPhonetic(start - 2) && Scripts.isNameSeparator(text.charAt(start - 1)))
        || (isPhonetic(end + 1) && Scripts.isNameSeparator(text.charAt(end)));
  }
}
