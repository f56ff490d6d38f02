package dev.clir.corenlp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.ner.Entity;
import dev.clir.ner.Recognizer;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Run by {@code mvn -Pcorenlp -pl clir-corenlp -am test}, which installs into {@code target}. */
@Tag("external")
@EnabledIfSystemProperty(named = "clir.corenlp", matches = "true")
class RealModelsTest {
  private static Segmenter segmenter;
  private static Recognizer recognizer;

  @BeforeAll
  static void load() throws IOException {
    ResourceStore store = ResourceStore.standard();
    if (store.find(CoreNlp.NAME).isEmpty()) {
      CoreNlp.install(store, Progress.NONE);
    }
    segmenter = CoreNlp.segmenter(store);
    recognizer = CoreNlp.recognizer(store);
  }

  @Test
  void readsTraditionalText() {
    String text = "\u3000王小明住在倫敦。";
    assertThat(segmenter.segment(text)).map(Token::text).startsWith("王小明").contains("倫敦");
    assertThat(segmenter.segment(text).get(0).partOfSpeech()).isEqualTo(PartOfSpeech.PROPER_NOUN);
    assertThat(recognizer.recognize(text))
        .map(Entity::toString)
        .containsExactly("王小明/PER[1,4)", "倫敦/LOC[6,8)");
  }

  @Test
  void takesAnyText() {
    for (String text :
        List.of(
            "",
            " ",
            "𨨏和🐶",
            "<b>粗</b> &amp;",
            "\uD800\0\n\u2028好",
            "\uFFFD\u200D\uE000",
            "好".repeat(2500))) {
      CoreNlpAdapterTest.checkTokens(text, segmenter.segment(text));
      assertThat(recognizer.recognize(text))
          .allMatch(entity -> text.startsWith(entity.text(), entity.start()));
    }
  }

  @Test
  void givesEveryThreadTheSameAnswer() {
    String text = "奧巴馬昨天在北京大學發表演講。";
    assertThat(
            IntStream.range(0, 40).parallel().mapToObj(i -> recognizer.recognize(text)).distinct())
        .containsExactly(recognizer.recognize(text));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DATA", matches = ".+")
  void scoresAlikeInBothScripts() throws IOException {
    double[] simplified = scores("hans");
    double[] traditional = scores("hant");
    assertThat(traditional[0]).isGreaterThan(Math.max(0.78, simplified[0] - 0.03));
    assertThat(traditional[1]).isGreaterThan(Math.max(0.55, simplified[1] - 0.03));
  }

  /** Returns the F1 of words and of names, each being a sentence's number and a span. */
  private static double[] scores(String script) throws IOException {
    Set<String> goldWords = new HashSet<>();
    Set<String> words = new HashSet<>();
    Set<String> goldNames = new HashSet<>();
    Set<String> names = new HashSet<>();
    Path file = Path.of(System.getenv("DATA"), "chinese", script + ".dev.iob2");
    String[] sentences = Files.readString(file).strip().split("\n\n", -1);
    // The two files' tags were made apart and often differ, so one file's serve for both scripts.
    Iterator<String> tags =
        Files.readAllLines(file.resolveSibling("hans.dev.iob2")).stream()
            .filter(row -> !row.isEmpty())
            .iterator();
    for (int i = 0; i < sentences.length; i++) {
      StringBuilder text = new StringBuilder();
      List<String> spans = new ArrayList<>();
      String open = "";
      for (String row : sentences[i].split("\n", -1)) {
        String[] columns = row.split("\t", -1);
        String tag = tags.next().split("\t", -1)[1];
        int start = text.length();
        text.append(columns[0].replace(" ", ""));
        goldWords.add(i + " " + start + " " + text.length());
        if (tag.startsWith("I-")) {
          spans.set(spans.size() - 1, open + text.length());
        } else if (tag.startsWith("B-")) {
          open = i + " " + tag.substring(2) + " " + start + " ";
          spans.add(open + text.length());
        }
      }
      goldNames.addAll(spans);
      for (Token token : segmenter.segment(text.toString())) {
        words.add(i + " " + token.start() + " " + token.end());
      }
      for (Entity entity : recognizer.recognize(text.toString())) {
        if (entity.type().isName()) {
          names.add(i + " " + entity.type() + " " + entity.start() + " " + entity.end());
        }
      }
    }
    double[] scores = {f1(goldWords, words), f1(goldNames, names)};
    System.out.println(script + ": words " + scores[0] + ", names " + scores[1]);
    return scores;
  }

  private static double f1(Set<String> gold, Set<String> found) {
    return 2.0 * gold.stream().filter(found::contains).count() / (gold.size() + found.size());
  }
}
