package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Strategy;
import dev.clir.retrieval.suggest.Suggester;
import dev.clir.retrieval.suggest.Suggestion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The simulated user of Bansal et al. (2004), who wants one record, is offered ten terms a round,
 * and ticks those that describe it until it is among the top 20. Prints how many of 200 random
 * targets have been found after each number of rounds.
 *
 * <p>Usage: {@code benchmarks/run SimulatedUser DATA [ROUNDS [SEED [TASK...]]]}
 */
public final class SimulatedUser {
  private static final int TARGETS = 200;
  private static final int TOP = 20;
  private static final int OFFERED = 10;
  private static final EnglishAnalysis ENGLISH = EnglishAnalysis.of(true);

  /**
   * One search.
   *
   * @param description the text whose words the user ticks
   */
  private record Need(String target, String query, String description) {}

  private final int rounds;
  private final Searcher searcher;

  private SimulatedUser(int rounds, CaptionIndex index) throws IOException {
    this.rounds = rounds;
    this.searcher = Searcher.builder(index).language(Language.ENGLISH).build();
  }

  /** Runs the tasks photos, photos-own-words and catalogue, or those named. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 10;
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 2004;
    List<String> tasks =
        args.length > 3
            ? List.of(args).subList(3, args.length)
            : List.of("photos", "photos-own-words", "catalogue");
    System.out.print("task\tstrategy");
    for (int round = 0; round <= rounds; round++) {
      System.out.print("\t" + round);
    }
    System.out.println();
    for (String task : tasks) {
      boolean photos = task.startsWith("photos");
      Path records = data.resolve(photos ? "photos/docs.jsonl" : "catalogue/docs.jsonl.gz");
      try (CaptionIndex index =
          CaptionIndex.inMemory(CollectionReader.standard().read(TextSource.of(records)))) {
        Random random = new Random(seed);
        List<Need> needs =
            photos
                ? photos(data, index, task.endsWith("own-words"), random)
                : catalogue(index, random);
        Collections.shuffle(needs, random);
        new SimulatedUser(rounds, index).compare(task, needs.subList(0, TARGETS));
      }
    }
  }

  /**
   * The query is two random words of the picture's fifth caption, which is not indexed. The user
   * ticks by the indexed captions, as in the paper, or else by that fifth one.
   */
  private static List<Need> photos(Path data, CaptionIndex index, boolean ownWords, Random random)
      throws IOException {
    Qrels qrels = Qrels.read(TextSource.of(data.resolve("photos/qrels.en.txt")));
    List<Need> needs = new ArrayList<>();
    for (Topic topic : Topics.read(TextSource.of(data.resolve("photos/topics.en.tsv")))) {
      Caption target =
          index.find(qrels.grades(topic.id()).keySet().iterator().next()).orElseThrow();
      needs.add(
          new Need(
              target.id(), twoWords(topic.text(), random), ownWords ? topic.text() : text(target)));
    }
    return needs;
  }

  /** The query is two random words of the subjects of a record that has at least three. */
  private static List<Need> catalogue(CaptionIndex index, Random random) throws IOException {
    List<Caption> records = new ArrayList<>();
    index.captions().forEach(records::add);
    records.removeIf(record -> record.categories().size() < 3);
    records.sort((a, b) -> a.id().compareTo(b.id()));
    List<Need> needs = new ArrayList<>();
    for (Caption target : records) {
      String query = twoWords(String.join(";", target.categories()), random);
      needs.add(new Need(target.id(), query, text(target)));
    }
    return needs;
  }

  private static String twoWords(String text, Random random) {
    List<String> words =
        new ArrayList<>(
            ENGLISH.words(text).stream().map(AnalyzedWord::spelling).distinct().toList());
    Collections.shuffle(words, random);
    return words.stream().limit(2).collect(Collectors.joining(" "));
  }

  private static String text(Caption caption) {
    return caption.title() + ";" + caption.description() + ";" + caption.categories();
  }

  private void compare(String task, List<Need> needs) throws IOException {
    Map<String, Suggester.Builder> strategies = new LinkedHashMap<>();
    strategies.put("1", with(Strategy.BOTTOM_NOT_TOP));
    strategies.put("2", with(Strategy.BOTTOM));
    strategies.put("3", with(Strategy.TOP));
    strategies.put("2-correlation", with(Strategy.BOTTOM).lowerCorrelated(true));
    strategies.put("2-synonyms", with(Strategy.BOTTOM).raiseSynonyms(true));
    strategies.put("coverage", with(Strategy.COVERAGE));
    strategies.put("concrete", with(Strategy.CONCRETE));
    for (Map.Entry<String, Suggester.Builder> strategy : strategies.entrySet()) {
      Suggester suggester = strategy.getValue().build();
      int[] found = new int[rounds + 1];
      for (Need need : needs) {
        for (int round = roundsTaken(need, suggester); round <= rounds; round++) {
          found[round]++;
        }
      }
      System.out.print(task + "\t" + strategy.getKey());
      for (int count : found) {
        System.out.print("\t" + count);
      }
      System.out.println();
    }
  }

  private Suggester.Builder with(Strategy strategy) {
    return Suggester.builder(searcher).strategy(strategy);
  }

  /** Returns the rounds of ticking that bring the target up; more than allowed if they do not. */
  private int roundsTaken(Need need, Suggester suggester) throws IOException {
    Set<String> fitting = new HashSet<>(ENGLISH.terms(need.description));
    List<String> declined = new ArrayList<>();
    WeightedQuery query = searcher.translate(need.query);
    int round = 0;
    while (!isFound(need, query) && ++round <= rounds) {
      for (Suggestion offered : suggester.suggest(query, Filter.none(), declined, OFFERED)) {
        if (fitting.containsAll(ENGLISH.terms(offered.term()))) {
          query = suggester.tick(query, offered.term());
        } else {
          declined.add(offered.term());
        }
      }
    }
    return round;
  }

  private boolean isFound(Need need, WeightedQuery query) throws IOException {
    return searcher.rank(query, Filter.none(), TOP).stream()
        .anyMatch(hit -> hit.id().equals(need.target));
  }
}
