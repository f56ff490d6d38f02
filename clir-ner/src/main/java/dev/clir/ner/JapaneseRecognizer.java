package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleWords;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.ReadingAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/** The default engine for Japanese: the rules, and the names in Kuromoji's dictionary. */
final class JapaneseRecognizer implements Recognizer {
  private final Recognizer rules = new RuleRecognizer(Language.JAPANESE);
  private final RuleWords ruleWords = RuleWords.of(Language.JAPANESE);

  @Override
  public List<Entity> recognize(String text) {
    List<Entity> ruled = rules.recognize(text);
    List<Entity> sure = ruled.stream().filter(entity -> entity.type() != Entity.Type.NUM).toList();
    return EntityOverlaps.merge(
        EntityOverlaps.merge(sure, names(FoldedText.of(text, Language.JAPANESE))), ruled);
  }

  private List<Entity> names(FoldedText text) {
    List<Entity> names = new ArrayList<>();
    try (JapaneseTokenizer kuromoji =
        new JapaneseTokenizer(null, true, JapaneseTokenizer.Mode.NORMAL)) {
      OffsetAttribute offsets = kuromoji.addAttribute(OffsetAttribute.class);
      PartOfSpeechAttribute tags = kuromoji.addAttribute(PartOfSpeechAttribute.class);
      kuromoji.setReader(new StringReader(text.text()));
      kuromoji.reset();
      while (kuromoji.incrementToken()) {
        int start = text.originalStart(offsets.startOffset());
        int end = text.originalEnd(offsets.endOffset());
        String word = text.text().substring(offsets.startOffset(), offsets.endOffset());
        // Only dictionary words have a reading; Kuromoji tags many unknown loanwords as names.
        boolean known = kuromoji.getAttribute(ReadingAttribute.class).getReading() != null;
        Entity.Type type = known ? type(tags.getPartOfSpeech()) : null;
        Entity last = names.isEmpty() ? null : names.get(names.size() - 1);
        if (last != null && last.end() >= start) {
          Entity.Type longer = continued(last.type(), type, word);
          if (longer != null || last.end() > start) {
            names.remove(names.size() - 1);
            type = longer == null ? last.type() : longer;
            start = last.start();
          }
        }
        if (type != null) {
          names.add(Entity.of(type, text.original().substring(start, end), start));
        }
      }
      kuromoji.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return names;
  }

  /** Returns the type of a name that continues with a word, or null if it ends before the word. */
  private Entity.@Nullable Type continued(
      Entity.Type name, Entity.@Nullable Type next, String word) {
    if (ruleWords.is(Role.ORGANISATION, word)) {
      return Entity.Type.ORG;
    }
    return ruleWords.is(Role.PLACE, word) ? Entity.Type.LOC : next == name ? name : null;
  }

  private static Entity.@Nullable Type type(String tag) {
    if (tag.startsWith("名詞-固有名詞-人名")) {
      return Entity.Type.PER;
    } else if (tag.startsWith("名詞-固有名詞-組織")) {
      return Entity.Type.ORG;
    }
    return tag.startsWith("名詞-固有名詞") ? Entity.Type.LOC : null;
  }
}
