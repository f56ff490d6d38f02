package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.embed.SentenceEncoder;
import dev.clir.retrieval.Association;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.TopicRunner;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Run;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs and scores the topics behind a {@link Figure}, each configuration once. */
final class QualityRuns {
  private final Path data;
  private final Map<String, CaptionIndex> indexes = new HashMap<>();
  private final Map<String, Evaluation> done = new HashMap<>();
  private @Nullable SentenceEncoder encoder;

  QualityRuns(Path data) {
    this.data = data;
  }

  Evaluation evaluate(Figure figure) throws IOException {
    Evaluation evaluation = done.get(figure.run());
    if (evaluation == null) {
      Map<String, List<Ranked>> rankings = new LinkedHashMap<>();
      search(figure, rankings::put);
      Qrels qrels = Qrels.read(file(figure, "qrels." + figure.judgements() + ".txt"));
      evaluation = Evaluation.of(qrels, Run.of(figure.row(), rankings));
      done.put(figure.run(), evaluation);
    }
    return evaluation;
  }

  /** Searches for a figure's topics, with its options. */
  void search(Figure figure, TopicRunner.Sink sink) throws IOException {
    String set = figure.topicSet();
    String language = set.endsWith("-mt") ? "en" : set.replace("-tw", "").replaceFirst(".*-", "");
    Searcher searcher =
        searcher(index(figure.collection()), Language.fromCode(language), figure.options());
    List<Topic> topics = Topics.read(file(figure, "topics." + set + ".tsv"));
    TopicRunner.of(searcher)
        .run(
            figure.options().contains("--reworded") ? Rewording.of(topics, language) : topics,
            sink);
  }

  private TextSource file(Figure figure, String name) {
    return TextSource.of(data.resolve(figure.collection()).resolve(name));
  }

  private CaptionIndex index(String collection) throws IOException {
    CaptionIndex index = indexes.get(collection);
    if (index == null) {
      Path plain = data.resolve(collection).resolve("docs.jsonl");
      Path file = Files.exists(plain) ? plain : plain.resolveSibling("docs.jsonl.gz");
      index = CaptionIndex.inMemory(CollectionReader.standard().read(TextSource.of(file)));
      indexes.put(collection, index);
    }
    return index;
  }

  private Searcher searcher(CaptionIndex index, Language language, String options)
      throws IOException {
    Searcher.Builder builder = Searcher.builder(index);
    if (!options.contains("--detect")) {
      builder.language(language);
    }
    for (Iterator<String> words = List.of(options.split(" ", -1)).iterator(); words.hasNext(); ) {
      String option = words.next();
      switch (option) {
        case "", "--detect", "--reworded", "--worst-kind" -> {}
        case "--built-in" -> builder.resources(ResourceStore.at(data.resolve("no-resources")));
        case "--translate" -> builder.translation(value(TranslationMethod.class, words));
        case "--names" -> builder.names(value(NameMatching.class, words));
        case "--fields" -> builder.fields(words.next().equals("on"));
        case "--phrases" -> builder.phrases(value(Phrases.class, words));
        case "--rank" -> builder.ranker(value(Ranker.class, words));
        case "--association" -> builder.association(value(Association.class, words));
        case "--meaning" -> {
          if (words.next().equals("on")) {
            builder.encoder(embedded(index));
          }
        }
        case "--feedback" -> builder.feedback(true);
        default -> throw new IllegalArgumentException("unknown option " + option);
      }
    }
    return builder.build();
  }

  private SentenceEncoder embedded(CaptionIndex index) throws IOException {
    if (encoder == null) {
      encoder =
          SentenceEncoder.installed(ResourceStore.standard())
              .orElseThrow(() -> new IOException("run 'clir resources install meaning' first"));
    }
    if (IndexEmbedder.model(index).isEmpty()) {
      IndexEmbedder.of(encoder).embed(index);
    }
    return encoder;
  }

  private static <E extends Enum<E>> E value(Class<E> type, Iterator<String> words) {
    return Enum.valueOf(type, words.next().toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
