package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ner.internal.finder.FinderModel;
import dev.clir.ner.internal.finder.FinderTraining;
import dev.clir.ner.internal.finder.TrainingSentence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A trained named-entity recognition model, which finds people, places and organisations in Chinese
 * text of either script. It only locates and classifies names; {@code dev.clir.translit.NameModel}
 * is the unrelated model that matches a name to its English spelling.
 *
 * <p>{@link Recognizers#of} runs it. A model carries the word lists that it was trained with, and
 * is memory-mapped, so it opens at once. Immutable.
 */
public final class NameModel {
  private final FinderModel model;

  private static final class Standard {
    static final NameModel MODEL = new NameModel(FinderModel.shipped());
  }

  private NameModel(FinderModel model) {
    this.model = model;
  }

  /** Returns the model that ships in this jar. */
  public static NameModel standard() {
    return Standard.MODEL;
  }

  /**
   * Opens a model that {@link #save} wrote.
   *
   * @throws InputException if the file is missing, damaged or from a newer release
   */
  public static NameModel open(Path file) throws IOException {
    return new NameModel(FinderModel.open(file));
  }

  /**
   * Trains a model, with the standard one's word lists. The same corpus gives the same model. It
   * needs several KB of heap for each character of the corpus.
   *
   * @param corpus rows of a word and its IOB2 tag, such as {@code 倫敦<tab>B-LOC}, with a blank line
   *     after each sentence of at most 10,000 characters. Types other than PER, LOC and ORG are not
   *     learned.
   * @throws InputException if a row is malformed, or there is no name to learn from
   */
  public static NameModel train(TextSource corpus, Progress progress) throws IOException {
    List<TrainingSentence> sentences = TrainingSentence.read(corpus);
    if (sentences.stream().allMatch(sentence -> sentence.names().isEmpty())) {
      throw InputException.in(
          corpus.name(),
          "there are no names to learn from",
          "tag some words B-PER, B-LOC or B-ORG");
    }
    Map<String, String> header =
        Map.of(
            "data", corpus.name() + ", and the standard model's word lists",
            "licence", "that of the data, and CC BY-SA 4.0",
            "rebuild", "clir ner train");
    return new NameModel(FinderTraining.train(sentences, header, progress));
  }

  /** Writes the model atomically. */
  public void save(Path file) throws IOException {
    model.save(file);
  }

  List<Entity> find(FoldedText text) {
    List<Entity> names = new ArrayList<>();
    int done = 0;
    for (FinderModel.Found found : model.find(text.text())) {
      int start = text.originalStart(found.start());
      if (start >= done) {
        done = text.originalEnd(found.end());
        Entity.Type type = Entity.Type.valueOf(TrainingSentence.TYPES.get(found.type()));
        names.add(Entity.of(type, text.original().substring(start, done), start));
      }
    }
    return names;
  }
}
