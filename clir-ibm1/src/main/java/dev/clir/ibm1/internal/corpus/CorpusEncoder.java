package dev.clir.ibm1.internal.corpus;

import dev.clir.core.Progress;
import java.io.IOException;

/** Encodes sentence pairs into blocks as they are read, and counts and reports the skipped ones. */
public final class CorpusEncoder {
  private static final int WARNINGS_IN_FULL = 20;

  private final String name;
  private final SentenceEncoder foreign;
  private final SentenceEncoder english;
  private final SentenceBlocks blocks;
  private final int maxLength;
  private final Progress progress;
  private long pairs;
  private long empty;
  private long overlong;

  public CorpusEncoder(
      String name,
      SentenceEncoder foreign,
      SentenceEncoder english,
      SentenceBlocks blocks,
      int maxLength,
      Progress progress) {
    this.name = name;
    this.foreign = foreign;
    this.english = english;
    this.blocks = blocks;
    this.maxLength = maxLength;
    this.progress = progress;
  }

  public void add(long line, String foreignText, String englishText) throws IOException {
    add(
        line,
        foreign.split(foreignText, 0, foreignText.length()),
        english.split(englishText, 0, englishText.length()));
  }

  /** Adds the pair {@code text[0..foreignEnd)} and {@code text[englishStart..englishEnd)}. */
  void add(long line, String text, int foreignEnd, int englishStart, int englishEnd)
      throws IOException {
    add(line, foreign.split(text, 0, foreignEnd), english.split(text, englishStart, englishEnd));
  }

  private void add(long line, int foreignLength, int englishLength) throws IOException {
    if (++pairs % 4096 == 0) {
      progress.update("Reading", pairs, -1);
    }
    int longer = Math.max(foreignLength, englishLength);
    if (foreignLength == 0 || englishLength == 0) {
      empty++;
      skip(line, "a side is empty");
    } else if (longer > maxLength) {
      overlong++;
      skip(line, "a side has " + longer + " words, and the limit is " + maxLength);
    } else {
      foreign.encode(foreignLength);
      english.encode(englishLength);
      blocks.add(foreign.ids, foreignLength, english.ids, englishLength);
    }
  }

  /** Adds an empty pair as a placeholder, so that output lines match input lines. */
  private void skip(long line, String reason) throws IOException {
    if (empty + overlong <= WARNINGS_IN_FULL) {
      progress.warn(name + ":" + line + ": " + reason + "; the pair is skipped");
    }
    blocks.add(foreign.ids, 0, english.ids, 0);
  }

  public EncodedCorpus finish() {
    long skipped = empty + overlong;
    if (skipped > 0) {
      progress.warn(
          (name + ": skipped " + skipped + " of " + pairs + " pairs: ")
              + (empty + " with an empty side, " + overlong + " too long"));
    }
    return new EncodedCorpus(
        name, foreign.vocabulary(), english.vocabulary(), blocks, pairs, skipped);
  }
}
