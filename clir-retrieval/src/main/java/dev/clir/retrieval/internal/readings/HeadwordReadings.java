package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Latin;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * In a script without spaces, reads what the segmenter passed over: the other headwords in the
 * text, and numerals with their classifiers.
 */
public record HeadwordReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "headwords";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    QueryLanguage language = QueryLanguage.of(context.language());
    if (!language.usesHan() || context.hasFixedTokens()) {
      return List.of();
    }
    String text = context.text();
    Set<Long> read = new HashSet<>();
    earlier.forEach(reading -> read.add(key(reading.start(), reading.end())));
    boolean isShort = QuerySize.isShort(text, params);
    BitSet unbreakable = insideLatinWords(context);
    double cost = Reading.WORD_COST + params.get(Parameter.HIDDEN_HEADWORD_COST);
    List<Reading> words = new ArrayList<>();
    for (int at = 0; at < text.length(); at = unbreakable.nextClearBit(at + 1)) {
      int start = at;
      IntConsumer addHeadword =
          end -> {
            String headword = text.substring(start, end);
            if (!unbreakable.get(end)
                && !read.contains(key(start, end))
                && language.mayBeHiddenHeadword(headword, isShort, params)) {
              words.add(Reading.of(start, end, Kind.WORD, cost, context.translations(headword)));
            }
          };
      context.dictionary().prefixes(text, start, addHeadword);
    }
    words.replaceAll(word -> language.asFunctionWord(word, text, params));
    List<Reading> readings = new ArrayList<>(new WordCosts(context, params).charge(words));
    readings.addAll(language.classifierPhrases(text, params));
    return readings;
  }

  private static BitSet insideLatinWords(QueryContext context) {
    BitSet inside = new BitSet();
    for (Token token : context.tokens()) {
      for (int at = token.start() + 1; at < token.end(); at++) {
        inside.set(at, Latin.isInsideWord(context.text(), at));
      }
    }
    return inside;
  }

  private static long key(int start, int end) {
    return ((long) start << Integer.SIZE) | end;
  }
}
