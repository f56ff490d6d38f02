package dev.clir.segment.internal.tagger;

import dev.clir.core.FoldedText;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads segmented text: one sentence per line, with white space between words. */
public final class SegmentedCorpus {
  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\x1C-\\x1F\\x85]+");

  private SegmentedCorpus() {}

  /**
   * Returns the folded words of each line that has any.
   *
   * @throws InputException if a source has no line with two words
   */
  public static List<List<String>> read(List<TextSource> sources) throws IOException {
    if (sources.isEmpty()) {
      throw InputException.of("there is nothing to train on", "give a corpus");
    }
    List<List<String>> sentences = new ArrayList<>();
    for (TextSource source : sources) {
      boolean segmented = false;
      try (LineReader lines = source.withLanguage(Language.CHINESE).open()) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          String folded = FoldedText.fold(line, Language.CHINESE);
          List<String> words = WORD.matcher(folded).results().map(MatchResult::group).toList();
          segmented |= words.size() > 1;
          if (!words.isEmpty()) {
            sentences.add(words);
          }
        }
      }
      if (!segmented) {
        throw InputException.in(
            source.name(),
            "no line has two words",
            "give a sentence a line, with spaces between its words");
      }
    }
    return sentences;
  }
}
