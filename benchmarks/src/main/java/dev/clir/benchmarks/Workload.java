package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of topics, each with the same query in English for {@link PlainLucene}. */
record Workload(String name, Language language, List<Pair> queries) {
  record Pair(String text, String english) {}

  private static final Pattern NAME = Pattern.compile("\\p{Lu}\\p{L}+");

  static List<Workload> all(Path data) throws IOException {
    List<Workload> all = new ArrayList<>();
    Path photos = data.resolve("photos");
    Path catalogue = data.resolve("catalogue");
    List<String> languages = List.of("en", "zh", "ja", "de", "es");
    for (String code : languages) {
      all.add(of(photos, code, topics(photos, code.equals("en") ? code : code + "-mt")));
    }
    for (String code : languages) {
      all.add(of(catalogue, "fields-" + code, sameAnswers(catalogue, "fields-" + code)));
    }
    Map<String, Set<String>> names = new HashMap<>();
    GrownCatalogue.read(data).forEach(record -> names.put(record.id(), names(record)));
    for (String name : List.of("names-zh", "names-ja")) {
      all.add(of(catalogue, name, sharedNames(answers(catalogue, name), names)));
    }
    return all;
  }

  private static Workload of(Path folder, String name, Map<String, String> english)
      throws IOException {
    List<Pair> pairs = new ArrayList<>();
    topics(folder, name)
        .forEach((id, text) -> pairs.add(new Pair(text, english.getOrDefault(id, ""))));
    pairs.removeIf(pair -> pair.english.isEmpty());
    Language language = Language.fromCode(name.substring(name.length() - 2));
    return new Workload(folder.getFileName() + " " + name, language, pairs);
  }

  /** The English of a topic is the English topic that has the same relevant records. */
  private static Map<String, String> sameAnswers(Path folder, String name) throws IOException {
    Map<String, String> texts = topics(folder, "fields-en");
    Map<Set<String>, String> byAnswer = new HashMap<>();
    answers(folder, "fields-en").forEach((id, answer) -> byAnswer.put(answer, texts.get(id)));
    Map<String, String> english = new HashMap<>();
    answers(folder, name)
        .forEach((id, answer) -> english.put(id, byAnswer.getOrDefault(answer, "")));
    return english;
  }

  /** The English of a name topic asks for the rarest name that its relevant records all hold. */
  private static Map<String, String> sharedNames(
      Map<String, Set<String>> answers, Map<String, Set<String>> names) {
    Map<String, Integer> counts = new HashMap<>();
    names.values().forEach(each -> each.forEach(name -> counts.merge(name, 1, Integer::sum)));
    Comparator<String> rarest = Comparator.comparing(name -> counts.getOrDefault(name, 0));
    Map<String, String> english = new HashMap<>();
    answers.forEach(
        (id, answer) -> {
          Set<String> shared = new HashSet<>(names.get(answer.iterator().next()));
          answer.forEach(record -> shared.retainAll(names.get(record)));
          shared.stream().min(rarest).ifPresent(name -> english.put(id, "Works of " + name));
        });
    return english;
  }

  private static Set<String> names(Caption record) {
    String text = record.title() + " " + record.author() + " " + record.location();
    return NAME.matcher(text + record.categories())
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  static Map<String, String> topics(Path folder, String name) throws IOException {
    Map<String, String> topics = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("topics." + name + ".tsv"))) {
      String[] cells = line.split("\t", 2);
      topics.put(cells[0], cells[1]);
    }
    return topics;
  }

  private static Map<String, Set<String>> answers(Path folder, String name) throws IOException {
    Map<String, Set<String>> answers = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve("qrels." + name + ".txt"))) {
      String[] cells = line.split("\\s+", -1);
      answers.computeIfAbsent(cells[0], unused -> new HashSet<>()).add(cells[2]);
    }
    return answers;
  }
}
