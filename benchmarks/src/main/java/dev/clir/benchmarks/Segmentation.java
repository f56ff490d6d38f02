package dev.clir.benchmarks;

import com.hankcs.hanlp.tokenizer.TraditionalChineseTokenizer;
import com.huaban.analysis.jieba.JiebaSegmenter;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.segment.Lexicon;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import dev.clir.segment.support.TaggerWords;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.analysis.cn.smart.HMMChineseTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Chinese segmenters side by side: F1 on the dev files, load time, speed and live heap.
 *
 * <p>Takes the data folder, then optionally engines. Each runs in a JVM of its own, with a heap of
 * 256 MB unless it is CoreNLP. Times are the thread's CPU time, so a busy machine matters little.
 */
public final class Segmentation {
  private static final List<String> ENGINES =
      List.of(
          "default",
          "lexicon",
          "lexicon-list",
          "icu",
          "corenlp",
          "hanlp",
          "jieba",
          "smartcn",
          "icu4j");
  private static final String CHILD = "--child";
  private static final long MEASURE_NANOS = 4_000_000_000L;

  /** Cuts a text into words that together make it up. */
  private interface Engine {
    List<String> cut(String text) throws IOException;
  }

  private Segmentation() {}

  /** Prints a table. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args[0].equals(CHILD)) {
      measure(Path.of(args[1], "chinese"), args[2]);
      return;
    }
    System.out.println("engine\tf1_hans\tf1_hant\tload_ms\tkchars_per_s\theap_mb");
    for (String engine : args.length > 1 ? List.of(args).subList(1, args.length) : ENGINES) {
      Process child =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  engine.equals("corenlp") ? "-Xmx4g" : "-Xmx256m",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Segmentation.class.getName(),
                  CHILD,
                  args[0],
                  engine)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String row = output.lines().reduce("", (earlier, later) -> later); // jieba logs to stdout.
      System.out.println(child.waitFor() == 0 ? row : engine + "\tfailed");
    }
  }

  private static void measure(Path folder, String name) throws IOException {
    List<String> simplified = Files.readAllLines(folder.resolve("hans.dev.words"));
    List<String> traditional = Files.readAllLines(folder.resolve("hant.dev.words"));
    List<String> texts =
        Files.readAllLines(folder.resolve("hans.train.words")).stream()
            .map(line -> line.replace(" ", ""))
            .toList();
    long start = cpuTime();
    Engine engine = load(name);
    engine.cut(texts.get(0));
    long load = cpuTime() - start;
    double hans = f1(engine, simplified);
    double hant = f1(engine, traditional);
    long fastest = fastestPass(engine, texts);
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    engine.cut(texts.get(0)); // Keeps the engine alive until the heap is measured.
    double characters = texts.stream().mapToInt(String::length).sum();
    System.out.printf(
        Locale.ROOT,
        "%s\t%.3f\t%.3f\t%d\t%.0f\t%d%n",
        name,
        hans,
        hant,
        load / 1_000_000,
        characters * 1e6 / fastest,
        heap >> 20);
  }

  private static long fastestPass(Engine engine, List<String> texts) throws IOException {
    long fastest = Long.MAX_VALUE;
    long deadline = cpuTime() + MEASURE_NANOS;
    for (int pass = 0; pass < 4 || cpuTime() < deadline; pass++) {
      long start = cpuTime();
      long words = 0;
      for (String text : texts) {
        words += engine.cut(text).size();
      }
      if (words < texts.size()) {
        throw new IllegalStateException("the engine found no words");
      }
      fastest = Math.min(fastest, cpuTime() - start);
    }
    return fastest;
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static double f1(Engine engine, List<String> gold) throws IOException {
    long right = 0;
    long total = 0;
    for (String line : gold) {
      Set<List<Integer>> expected = spans(List.of(line.split(" ", -1)));
      Set<List<Integer>> found = spans(engine.cut(line.replace(" ", "")));
      total += expected.size() + found.size();
      found.retainAll(expected);
      right += found.size();
    }
    return 2.0 * right / total;
  }

  private static Set<List<Integer>> spans(List<String> words) {
    Set<List<Integer>> spans = new HashSet<>();
    int start = 0;
    for (String word : words) {
      spans.add(List.of(start, start + word.length()));
      start += word.length();
    }
    return spans;
  }

  private static Engine load(String name) throws IOException {
    return switch (name) {
      case "lexicon" -> {
        Dictionary dictionary = Dictionaries.standard(Language.CHINESE, ResourceStore.standard());
        yield ours(Segmenters.lexicon(Lexicon.of(dictionary::prefixes, dictionary::frequency)));
      }
      case "lexicon-list" -> ours(Segmenters.lexicon(Lexicon.of(TaggerWords.shipped())));
      case "hanlp" ->
          text -> TraditionalChineseTokenizer.segment(text).stream().map(t -> t.word).toList();
      case "jieba" -> {
        JiebaSegmenter jieba = new JiebaSegmenter();
        yield text ->
            jieba.process(text, JiebaSegmenter.SegMode.SEARCH).stream().map(t -> t.word).toList();
      }
      case "smartcn" -> smartcn();
      case "icu4j" -> icu4j();
      default -> ours(Segmenters.named(name, Language.CHINESE, ResourceStore.standard()));
    };
  }

  private static Engine ours(Segmenter segmenter) {
    return text -> segmenter.segment(text).stream().map(Token::text).toList();
  }

  private static Engine smartcn() {
    HMMChineseTokenizer tokenizer = new HMMChineseTokenizer();
    OffsetAttribute offsets = tokenizer.addAttribute(OffsetAttribute.class);
    return text -> {
      List<String> words = new ArrayList<>();
      try (tokenizer) {
        tokenizer.setReader(new StringReader(text));
        tokenizer.reset();
        for (int start = 0; tokenizer.incrementToken(); start = offsets.endOffset()) {
          words.add(text.substring(start, offsets.endOffset()));
        }
        tokenizer.end();
      }
      return words;
    };
  }

  private static Engine icu4j() {
    BreakIterator breaks = BreakIterator.getWordInstance(ULocale.CHINESE);
    return text -> {
      List<String> words = new ArrayList<>();
      breaks.setText(text);
      for (int start = 0; breaks.next() != BreakIterator.DONE; start = breaks.current()) {
        words.add(text.substring(start, breaks.current()));
      }
      return words;
    };
  }
}
