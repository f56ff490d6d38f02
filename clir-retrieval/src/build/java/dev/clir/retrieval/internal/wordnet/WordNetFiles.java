package dev.clir.retrieval.internal.wordnet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * WordNet's database files, parsed into memory by the formats of wndb(5) and senseidx(5).
 *
 * <p>extJWNL took three times as long to read the same senses and pointers (4.4 s of CPU time
 * against 1.5 s), and every new checkout waits for this before its first search.
 */
final class WordNetFiles {
  /** A set of synonyms: one meaning. */
  static final class Synset {
    boolean noun;
    int lexicographerFile;
    final List<String> words = new ArrayList<>(2);
    final List<Synset> broader = new ArrayList<>(1);
    final List<Synset> narrower = new ArrayList<>(0);
    final List<Synset> similar = new ArrayList<>(0);
  }

  /** A word in one meaning: its rank within its part of speech, and how often it was tagged. */
  record Sense(Synset synset, int rank, int count) {}

  private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn30/";

  /** The senses of each word or phrase that is written in lower case, which leaves names out. */
  final Map<String, List<Sense>> senses = new HashMap<>();

  /** The base form of each irregular noun or verb form. */
  final Map<String, String> irregular = new HashMap<>();

  private final Map<String, Synset> synsets = new HashMap<>();

  WordNetFiles() throws IOException {
    for (String part : List.of("noun", "verb", "adj", "adv")) {
      read("data." + part, this::addSynset);
    }
    read("index.sense", this::addSense);
    for (String part : List.of("noun", "verb")) {
      read(part + ".exc", cells -> irregular.putIfAbsent(text(cells[0]), text(cells[1])));
    }
  }

  /** Returns a word's first sense in a lexicographer file. */
  Synset find(String word, int lexicographerFile) {
    return Objects.requireNonNull(senses.get(word), word).stream()
        .filter(sense -> sense.synset.lexicographerFile == lexicographerFile)
        .min((a, b) -> a.rank - b.rank)
        .orElseThrow()
        .synset;
  }

  /** Returns a meaning and all its hyponyms. */
  static Set<Synset> kinds(Synset synset) {
    Set<Synset> all = new HashSet<>(List.of(synset));
    synset.narrower.forEach(kind -> all.addAll(kinds(kind)));
    return all;
  }

  private void addSynset(String[] cells) {
    Synset synset = synset(cells[2].charAt(0), cells[0]);
    synset.noun = cells[2].equals("n");
    synset.lexicographerFile = Integer.parseInt(cells[1]);
    int pointers = 4 + 2 * Integer.parseInt(cells[3], 16);
    for (int at = 4; at < pointers; at += 2) {
      int marker = cells[at].indexOf('(');
      String word = text(marker < 0 ? cells[at] : cells[at].substring(0, marker));
      if (word.equals(word.toLowerCase(Locale.ROOT))) {
        synset.words.add(word);
      }
    }
    for (int i = 0, at = pointers + 1; i < Integer.parseInt(cells[pointers]); i++, at += 4) {
      Synset target = synset(cells[at + 2].charAt(0), cells[at + 1]);
      switch (cells[at]) {
        case "@" -> synset.broader.add(target);
        case "~" -> synset.narrower.add(target);
        case "&" -> synset.similar.add(target);
        default -> {}
      }
    }
  }

  private void addSense(String[] cells) {
    int percent = cells[0].indexOf('%');
    String word = text(cells[0].substring(0, percent));
    Synset synset = synset("nvars".charAt(cells[0].charAt(percent + 1) - '1'), cells[1]);
    if (synset.words.contains(word)) {
      senses
          .computeIfAbsent(word, unused -> new ArrayList<>(1))
          .add(new Sense(synset, Integer.parseInt(cells[2]), Integer.parseInt(cells[3])));
    }
  }

  private Synset synset(char part, String offset) {
    return synsets.computeIfAbsent(offset + (part == 's' ? 'a' : part), unused -> new Synset());
  }

  private static String text(String lemma) {
    return lemma.replace('_', ' ');
  }

  private static void read(String file, Consumer<String[]> row) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(WordNetFiles.class.getResourceAsStream(FOLDER + file), file),
                StandardCharsets.ISO_8859_1))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        int gloss = line.indexOf('|');
        if (!line.startsWith(" ")) {
          row.accept((gloss < 0 ? line : line.substring(0, gloss)).split(" ", -1));
        }
      }
    }
  }
}
