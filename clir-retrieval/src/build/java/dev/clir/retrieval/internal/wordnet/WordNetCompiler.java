package dev.clir.retrieval.internal.wordnet;

import dev.clir.core.support.Folders;
import dev.clir.core.support.StringTable;
import dev.clir.retrieval.internal.wordnet.WordNet.Related;
import dev.clir.retrieval.internal.wordnet.WordNet.Relation;
import dev.clir.retrieval.internal.wordnet.WordNetFiles.Sense;
import dev.clir.retrieval.internal.wordnet.WordNetFiles.Synset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** Compiles the table that {@link WordNet} reads, during the build, unless it is up to date. */
public final class WordNetCompiler {
  private static final String PACKAGE = WordNet.class.getPackageName().replace('.', '/');
  private static final int MAX_RELATED = 8;
  private static final double MIN_WEIGHT = 0.08;

  /** The discount for each step to a hyponym or a hypernym. */
  private static final double NARROWER = 0.7;

  private static final double BROADER = 0.5;

  /** A meaning with more hyponyms than this, such as "animal", is too vague to stand in for one. */
  private static final int MAX_KINDS = 100;

  /** How much likelier a visible sense is in a caption than in WordNet's tagged prose. */
  private static final double PICTURE_BIAS = 4;

  // Lexicographer files, numbered as in lexnames(5).
  private static final int ADJECTIVES = 0;
  private static final int ACTS = 4;
  private static final int ATTRIBUTES = 7;
  private static final int GROUPS = 14;
  private static final int LOCATIONS = 15;
  private static final int PEOPLE = 18;
  private static final int PHENOMENA = 19;
  private static final int SUBSTANCES = 27;

  /** Animals, artefacts, parts of the body, food, natural objects and plants. */
  private static final Set<Integer> THINGS = Set.of(5, 6, 8, 13, 17, 20);

  /** Verbs of the body, consumption, contact, motion and weather. */
  private static final Set<Integer> ACTIONS = Set.of(29, 34, 35, 38, 43);

  private final WordNetFiles database;
  private final Map<Synset, Double> visible = new HashMap<>();
  private final Map<Synset, Integer> kinds = new HashMap<>();

  private WordNetCompiler(WordNetFiles database) {
    this.database = database;
    markKinds("geographical area", LOCATIONS, 0.8);
    markKinds("sport", ACTS, 0.8);
    markKinds("people", GROUPS, 0.5);
    markKinds("crowd", GROUPS, 1);
    markKinds("vegetation", GROUPS, 1);
    markKinds("atmospheric phenomenon", PHENOMENA, 1);
    markKinds("color", ATTRIBUTES, 1);
    for (String colours : List.of("chromatic", "achromatic")) {
      for (Sense sense : senses(colours)) {
        if (sense.synset().similar.size() > 10) {
          sense.synset().similar.forEach(colour -> visible.put(colour, 1.0));
        }
      }
    }
    for (String colour : List.of("black", "white")) {
      visible.put(database.find(colour, ADJECTIVES), 1.0);
    }
  }

  /** Takes the module's {@code target} folder. */
  public static void main(String[] args) throws IOException {
    Path target = Path.of(args[0]);
    Path stamp = target.resolve("wordnet.stamp");
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(fingerprint(target))) {
      Path table = target.resolve("classes").resolve(PACKAGE).resolve(WordNet.RESOURCE);
      new WordNetCompiler(new WordNetFiles()).write(table);
      Files.writeString(stamp, fingerprint(target));
    }
  }

  /** Returns a checksum of the table, and of the classes that write and read it. */
  private static String fingerprint(Path target) throws IOException {
    CRC32C sum = new CRC32C();
    for (String classes : List.of("classes", "build-classes")) {
      for (Path file : Folders.list(target.resolve(classes).resolve(PACKAGE))) {
        sum.update(Files.readAllBytes(file));
      }
    }
    return Long.toHexString(sum.getValue());
  }

  private void write(Path file) throws IOException {
    Map<String, String> cells = new TreeMap<>();
    for (String word : database.senses.keySet()) {
      if (isKept(word)) {
        cells.put(word, cells(word));
      }
    }
    database.irregular.forEach(
        (form, base) -> {
          boolean own = cells.containsKey(form) && WordNet.isOwnWord(count(form), count(base));
          // A base that is itself some word's form would make a chain, or a circle.
          if (!own && cells.containsKey(base) && !database.irregular.containsKey(base)) {
            cells.put(form, base);
          }
        });

    WordNet.FORMAT.write(
        file,
        Map.of(
            "data", "WordNet 3.0, Copyright 2006 by Princeton University. All rights reserved.",
            "licence", "WordNet 3.0 license",
            "rebuild", "mvn package"),
        StringTable.of(cells)::write);
  }

  /** Most of WordNet's phrases are the names of species or terms of art, and were never tagged. */
  private boolean isKept(String word) {
    return word.indexOf(' ') < 0 || count(word) > 0;
  }

  private String cells(String word) {
    double concreteness = 0;
    double noun = 0;
    Map<String, Related> related = new TreeMap<>();
    for (Sense sense : senses(word)) {
      concreteness += share(word, sense.synset(), 0) * concreteness(sense.synset());
      double share = share(word, sense.synset(), PICTURE_BIAS);
      noun += sense.synset().noun ? share : 0;
      // A user who ticks a word means its usual sense, whatever else the word can mean.
      relate(sense.synset(), Math.min(1, 1.5 * share), Relation.SYNONYM, 0, related);
    }
    related.remove(word);
    StringBuilder cells = new StringBuilder();
    cells.append(count(word)).append('\t').append(Math.round(100 * concreteness));
    cells.append(noun > 0.5 ? "\tn" : "\t");
    related.values().stream()
        .sorted(Comparator.comparingDouble(r -> -r.weight() * Math.log(2 + count(r.text()))))
        .limit(MAX_RELATED)
        .sorted(Comparator.comparingDouble(r -> -r.weight()))
        .forEach(
            r -> {
              long weight = Math.min(99, Math.round(100 * r.weight()));
              cells.append('\t').append(r.relation().name().charAt(0));
              cells.append(weight / 10).append(weight % 10).append(r.text());
            });
    return cells.toString();
  }

  /** Adds a meaning's words, and for things those up to two steps away in one direction. */
  private void relate(
      Synset synset, double weight, Relation relation, int steps, Map<String, Related> related) {
    if (weight < MIN_WEIGHT) {
      return;
    }
    for (String word : synset.words) {
      double both = weight * share(word, synset, PICTURE_BIAS);
      if (both >= MIN_WEIGHT
          && word.length() > 2
          && (steps == 0 ? isKept(word) : count(word) > 0)) {
        related.merge(
            word, new Related(word, both, relation), (a, b) -> a.weight() >= b.weight() ? a : b);
      }
    }
    if (steps == 2 || !THINGS.contains(synset.lexicographerFile)) {
      return;
    }
    if (relation != Relation.BROADER) {
      for (Synset kind : synset.narrower) {
        relate(kind, weight * NARROWER, Relation.NARROWER, steps + 1, related);
      }
    }
    if (relation != Relation.NARROWER) {
      for (Synset genus : synset.broader) {
        if (kinds.computeIfAbsent(genus, g -> WordNetFiles.kinds(g).size()) <= MAX_KINDS) {
          relate(genus, weight * BROADER, Relation.BROADER, steps + 1, related);
        }
      }
    }
  }

  /** Returns P(meaning | word): tagged counts, smoothed towards WordNet's order of the senses. */
  private double share(String word, Synset synset, double pictureBias) {
    double own = 0;
    double total = 0;
    for (Sense sense : senses(word)) {
      double uses = sense.count() + 1.0 / (sense.rank() * sense.rank());
      uses *= 1 + pictureBias * concreteness(sense.synset());
      own += sense.synset() == synset ? uses : 0;
      total += uses;
    }
    return own == 0 ? 0 : own / total;
  }

  private double concreteness(Synset synset) {
    int file = synset.lexicographerFile;
    if (THINGS.contains(file)) {
      return 1;
    }
    // A picture shows that someone is there, or moving; less surely who they are, or how.
    boolean partly = file == PEOPLE || file == SUBSTANCES || ACTIONS.contains(file);
    return visible.getOrDefault(synset, partly ? 0.7 : 0);
  }

  private void markKinds(String word, int lexicographerFile, double concreteness) {
    WordNetFiles.kinds(database.find(word, lexicographerFile))
        .forEach(kind -> visible.put(kind, concreteness));
  }

  private List<Sense> senses(String word) {
    return database.senses.getOrDefault(word, List.of());
  }

  private int count(String word) {
    int count = 0;
    for (Sense sense : senses(word)) {
      count += sense.count();
    }
    return count;
  }
}
