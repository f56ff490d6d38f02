package dev.clir.dict.phrase;

import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Counts the noun phrases of a corpus: runs of two or three content words, with at most two linking
 * words ("of the") between neighbours, and at most 100 characters in all. Not thread-safe.
 *
 * <p>At most a million different phrases are held, in about 400 MB. Beyond that the rarest are
 * pruned, so the counts of rare phrases may be too low.
 */
public final class PhraseCounter {
  private static final int MAX_WORDS = 3;
  private static final int MAX_LINKS = 2;
  private static final int MAX_LENGTH = 100;
  private static final int MAX_PHRASES = 1_000_000;

  private final Language language;
  private final PhraseTokenizer tokenizer;
  private final int capacity;
  private final Map<List<String>, PhraseCount> phrases = new HashMap<>();

  /** For each likeliest base form, itself and the others that its first occurrence had. */
  private final Map<String, List<String>> baseForms = new HashMap<>();

  private long words;

  /** A phrase's count, and its commonest few spellings (a Misra-Gries summary, 1982). */
  private static final class PhraseCount {
    private final String[] texts = new String[3];
    private final int[] votes = new int[3];
    private int count;

    void add(String text) {
      count++;
      int free = -1;
      for (int i = votes.length - 1; i >= 0; i--) {
        if (text.equalsIgnoreCase(texts[i])) {
          votes[i]++;
          // A capital that is sometimes missing only began a sentence.
          texts[i] = text.compareTo(texts[i]) > 0 ? text : texts[i];
          return;
        }
        free = votes[i] == 0 ? i : free;
      }
      if (free >= 0) {
        texts[free] = text;
        votes[free] = 1;
      } else {
        for (int i = 0; i < votes.length; i++) {
          votes[i]--;
        }
      }
    }

    String commonest() {
      int best = 0;
      for (int i = 1; i < votes.length; i++) {
        best = votes[i] > votes[best] ? i : best;
      }
      return texts[best];
    }
  }

  PhraseCounter(Language language, PhraseTokenizer tokenizer, int capacity) {
    this.language = Objects.requireNonNull(language);
    this.tokenizer = Objects.requireNonNull(tokenizer);
    this.capacity = capacity;
  }

  /** Returns a counter that has seen nothing. */
  public static PhraseCounter of(Language language, PhraseTokenizer tokenizer) {
    return new PhraseCounter(language, tokenizer, MAX_PHRASES);
  }

  /** Counts the phrases of a sentence, caption or paragraph, and returns this counter. */
  public PhraseCounter add(String text) {
    tokenizer.tokenize(text, new RunTracker(text));
    if (phrases.size() > capacity) {
      for (int least = 2; phrases.size() > capacity / 2; least *= 2) {
        int kept = least;
        phrases.values().removeIf(spellings -> spellings.count < kept);
      }
    }
    return this;
  }

  /** Counts the phrases of each line, and returns this counter. */
  public PhraseCounter addLines(TextSource source) throws IOException {
    try (LineReader lines = source.withLanguage(language).open()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        add(line);
      }
    }
    return this;
  }

  Language language() {
    return language;
  }

  /** Returns the corpus's size in content words. */
  long size() {
    return words;
  }

  List<Phrase.Side> phrases(int minCount) {
    List<Phrase.Side> found = new ArrayList<>();
    phrases.forEach(
        (key, spellings) -> {
          if (spellings.count >= minCount) {
            found.add(new Phrase.Side(spellings.commonest(), key, spellings.count));
          }
        });
    return found;
  }

  List<String> baseForms(String likeliest) {
    return baseForms.getOrDefault(likeliest, List.of(likeliest));
  }

  /** Returns the base form of a text that is one content word, such as a translation, or "". */
  String singleWord(String text) {
    RunTracker runs = new RunTracker("");
    tokenizer.tokenize(text, runs);
    return runs.seen == 1 && runs.run.size() == 1 ? runs.run.get(0) : "";
  }

  /** Tracks the run of content words that ends at the latest token. Empty text counts nothing. */
  private final class RunTracker implements PhraseTokenizer.Sink {
    private final String text;
    private final List<String> run = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private int links;
    private int seen;

    RunTracker(String text) {
      this.text = text;
    }

    @Override
    public void content(int start, int end, List<String> forms) {
      String word = forms.get(0).toLowerCase(Locale.ROOT);
      if (links > MAX_LINKS || word.length() > MAX_LENGTH) {
        boundary();
      } else if (run.size() == MAX_WORDS) {
        run.remove(0);
        starts.remove(0);
      }
      seen++;
      links = 0;
      if (word.length() <= MAX_LENGTH) {
        run.add(word);
        starts.add(start);
        if (!text.isEmpty()) {
          baseForms.putIfAbsent(word, forms);
          count(end);
        }
      }
    }

    private void count(int end) {
      words++;
      for (int first = 0; first < run.size() - 1; first++) {
        if (end - starts.get(first) <= MAX_LENGTH) {
          String written = text.substring(starts.get(first), end);
          if (written.indexOf('\n') < 0) {
            phrases
                .computeIfAbsent(
                    List.copyOf(run.subList(first, run.size())), k -> new PhraseCount())
                .add(written);
          }
        }
      }
    }

    @Override
    public void link() {
      links++;
    }

    @Override
    public void boundary() {
      run.clear();
      starts.clear();
    }
  }
}
