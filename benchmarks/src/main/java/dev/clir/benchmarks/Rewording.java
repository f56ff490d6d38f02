package dev.clir.benchmarks;

import dev.clir.retrieval.eval.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Puts the names of the name topics into model-written frames that none of clir's lists has. */
final class Rewording {
  private static final Pattern TEMPLATE = Pattern.compile("^關於|[的の](?:作品|畫|絵)$");

  private static final Map<String, List<String>> FRAMES =
      Map.of(
          "zh", List.of("_的創作", "_的藝術", "_的傑作", "_的代表作", "想看_", "_的藏品", "_"),
          "ja", List.of("_のアート", "_の芸術", "_の傑作", "_のコレクション", "_の代表作", "_が作ったもの", "_"));

  private Rewording() {}

  /** The frames take turns. */
  static List<Topic> of(List<Topic> topics, String language) {
    List<String> frames = Objects.requireNonNull(FRAMES.get(language), language);
    List<Topic> reworded = new ArrayList<>();
    for (Topic topic : topics) {
      String name = TEMPLATE.matcher(topic.text()).replaceAll("");
      reworded.add(
          new Topic(topic.id(), frames.get(reworded.size() % frames.size()).replace("_", name)));
    }
    return reworded;
  }
}
