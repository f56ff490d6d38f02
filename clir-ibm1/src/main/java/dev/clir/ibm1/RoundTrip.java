package dev.clir.ibm1;

import dev.clir.core.AtomicFiles;
import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.ibm1.internal.SingleLine;
import dev.clir.ibm1.internal.mt.RoundTripJournal;
import java.io.IOException;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * Makes parallel text from English text and an MT system, after Bansal, Zhang, Chai and Jin (2004).
 * Each sentence is translated, and the translation is translated back; both pairs are kept. A table
 * trained on them knows the collection's own words, and keeps the alternatives that a single
 * translation of a query would lose. Immutable.
 */
public final class RoundTrip {
  /** Batches start small, so that a fault shows at once, and grow to amortise the start-up cost. */
  private static final int FIRST_BATCH = 100;

  private static final int LARGEST_BATCH = 2000;

  private final String name;
  private final Translator fromEnglish;
  private final Translator toEnglish;

  private RoundTrip(String name, Translator fromEnglish, Translator toEnglish) {
    this.name = SingleLine.of(name);
    this.fromEnglish = Objects.requireNonNull(fromEnglish);
    this.toEnglish = Objects.requireNonNull(toEnglish);
  }

  /**
   * Returns a round trip through two translators.
   *
   * @param name identifies the translators and the language; only work of the same name is resumed
   */
  public static RoundTrip of(String name, Translator fromEnglish, Translator toEnglish) {
    return new RoundTrip(name, fromEnglish, toEnglish);
  }

  /**
   * Writes two tab-separated pairs, foreign side first, for each distinct sentence of the texts.
   * The sentences and their translations are held in memory.
   *
   * <p>The output appears only when it is complete. Until then, finished batches are kept beside it
   * in a file ending in {@code .partial}, and a later call resumes from them, even if the texts
   * have changed.
   *
   * @return the number of pairs written
   * @throws InputException if there is no sentence, a translator fails, or the partial file is in
   *     use or belongs to other translators
   */
  public long write(Iterable<String> englishTexts, Path output, Progress progress)
      throws IOException {
    AtomicFiles.checkWritable(output);
    Set<String> sentences = sentences(englishTexts);
    if (sentences.isEmpty()) {
      throw InputException.of("there is no text to translate", "check the collection");
    }
    try (RoundTripJournal journal = RoundTripJournal.open(Path.of(output + ".partial"), name)) {
      List<String> pending = sentences.stream().filter(s -> journal.find(s) == null).toList();
      if (pending.size() < sentences.size()) {
        int done = sentences.size() - pending.size();
        progress.warn("resuming: " + done + " of " + sentences.size() + " sentences are done");
      }
      int batch = FIRST_BATCH;
      for (int at = 0;
          at < pending.size();
          at += batch, batch = Math.min(2 * batch, LARGEST_BATCH)) {
        progress.update("Translating", sentences.size() - pending.size() + at, sentences.size());
        List<String> english = pending.subList(at, Math.min(at + batch, pending.size()));
        List<String> foreign = translate(fromEnglish, english);
        journal.append(english, foreign, translate(toEnglish, foreign));
      }
      List<String> pairs = pairs(sentences, journal, progress);
      AtomicFiles.writeText(
          output,
          out -> {
            for (String pair : pairs) {
              out.append(pair).append('\n');
            }
          });
      journal.discard();
      return pairs.size();
    }
  }

  private static List<String> pairs(
      Set<String> sentences, RoundTripJournal journal, Progress progress) throws IOException {
    List<String> pairs = new ArrayList<>();
    for (String sentence : sentences) {
      RoundTripJournal.Entry entry = Objects.requireNonNull(journal.find(sentence));
      for (String english : List.of(sentence, entry.back())) {
        if (!entry.foreign().isEmpty() && !english.isEmpty()) {
          // In the first line, the bars would be taken for the separator.
          pairs.add((entry.foreign() + '\t' + english).replace("|||", "| | |"));
        }
      }
    }
    if (pairs.isEmpty()) {
      journal.discard();
      throw InputException.of("every translation is empty", "check the translator on its own");
    }
    if (pairs.size() < 2 * sentences.size()) {
      progress.warn("left out " + (2 * sentences.size() - pairs.size()) + " empty translations");
    }
    return pairs;
  }

  private static List<String> translate(Translator translator, List<String> lines)
      throws IOException {
    List<String> translations = translator.translate(lines);
    if (translations.size() != lines.size()) {
      throw InputException.of(
          "the translator gave " + translations.size() + " lines for " + lines.size(),
          "make it give exactly one for each");
    }
    return translations.stream().map(SingleLine::of).toList();
  }

  /** Splits into distinct sentences: Model 1 learns most from short pairs, and not from repeats. */
  private static Set<String> sentences(Iterable<String> texts) {
    Set<String> sentences = new LinkedHashSet<>();
    BreakIterator breaks = BreakIterator.getSentenceInstance(Locale.ENGLISH);
    for (String text : texts) {
      breaks.setText(text);
      for (int start = 0, end = breaks.next();
          end != BreakIterator.DONE;
          start = end, end = breaks.next()) {
        String sentence = SingleLine.of(text.substring(start, end));
        if (sentence.codePoints().anyMatch(Character::isLetter)) {
          sentences.add(sentence);
        }
      }
    }
    return sentences;
  }
}
