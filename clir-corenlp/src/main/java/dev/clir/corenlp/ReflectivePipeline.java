package dev.clir.corenlp;

import dev.clir.core.InputException;
import dev.clir.core.ResourceStore;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** A CoreNLP pipeline, called by reflection so that nothing here is linked against the GPL. */
final class ReflectivePipeline implements Annotator {
  /**
   * Which annotators a pipeline runs. CoreNLP shares the models that two pipelines have in common.
   */
  enum Task {
    TAG("tokenize,pos"),
    FIND_NAMES("tokenize,pos,lemma,ner");

    private final String annotators;

    Task(String annotators) {
      this.annotators = annotators;
    }
  }

  private static final String PIPELINE = "edu.stanford.nlp.pipeline.StanfordCoreNLP";
  private static final String MODELS = "edu/stanford/nlp/models/";
  private static final String SEGMENTER = MODELS + "segmenter/chinese";
  private static final String REMEDY =
      "run 'clir resources install corenlp' (1.6 GB, under the GPL)";

  private record Key(ClassLoader loader, Task task) {}

  private static final Map<Path, ClassLoader> LOADERS = new HashMap<>();
  private static final Map<Key, ReflectivePipeline> OPEN = new HashMap<>();

  private final Object pipeline;
  private final Method process;
  private final Method tokens;
  private final Method start;
  private final Method tag;
  private final Method label;

  private ReflectivePipeline(ClassLoader loader, Task task) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(PIPELINE);
    Class<?> word = loader.loadClass("edu.stanford.nlp.ling.CoreLabel");
    process = type.getMethod("processToCoreDocument", String.class);
    tokens = process.getReturnType().getMethod("tokens");
    start = word.getMethod("beginPosition");
    tag = word.getMethod("tag");
    label = word.getMethod("ner");
    pipeline = type.getConstructor(Properties.class).newInstance(settings(task));
  }

  static synchronized ReflectivePipeline open(ResourceStore store, Task task) throws IOException {
    Key key = new Key(loader(store), task);
    ReflectivePipeline pipeline = OPEN.get(key);
    if (pipeline == null) {
      try {
        pipeline = new ReflectivePipeline(key.loader(), task);
      } catch (ReflectiveOperationException | LinkageError e) {
        Throwable cause = causeOf(e);
        throw InputException.of("CoreNLP could not be loaded (" + cause + ")", REMEDY)
            .causedBy(cause);
      }
      // CoreNLP fills some tables on first use, without a lock.
      pipeline.annotate("北京是中国的首都。");
      OPEN.put(key, pipeline);
    }
    return pipeline;
  }

  @Override
  public List<Word> annotate(String text) {
    try {
      List<Word> words = new ArrayList<>();
      for (Object word : (List<?>) tokens.invoke(process.invoke(pipeline, text))) {
        words.add(
            new Word(
                (Integer) start.invoke(word),
                Objects.toString(tag.invoke(word), ""),
                Objects.toString(label.invoke(word), "")));
      }
      return words;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("CoreNLP failed", causeOf(e));
    }
  }

  /** Running out of memory is not CoreNLP's fault, and has another remedy. */
  private static Throwable causeOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        throw error;
      }
    }
    return failure instanceof InvocationTargetException wrapper
        ? wrapper.getTargetException()
        : failure;
  }

  private static ClassLoader loader(ResourceStore store) throws IOException {
    ClassLoader ours = ReflectivePipeline.class.getClassLoader();
    if (ours.getResource(PIPELINE.replace('.', '/') + ".class") != null
        && ours.getResource(SEGMENTER + "/ctb.gz") != null) {
      return ours;
    }
    Optional<ResourceStore.Resource> installed = store.find(CoreNlp.NAME);
    if (installed.isEmpty()) {
      throw InputException.of("the corenlp engine is not installed", REMEDY);
    }
    Path folder = installed.get().folder().toAbsolutePath().normalize();
    List<URL> jars = new ArrayList<>();
    for (CoreNlpInstaller.Jar jar : CoreNlpInstaller.JARS) {
      Path file = folder.resolve(jar.fileName());
      if (!Files.isRegularFile(file)) {
        throw InputException.in(file.toString(), "part of CoreNLP is missing", REMEDY);
      }
      jars.add(file.toUri().toURL());
    }
    return LOADERS.computeIfAbsent(
        folder, unused -> new URLClassLoader(jars.toArray(URL[]::new), ours));
  }

  /** The published Chinese settings, without the rule-based passes whose results are not used. */
  private static Properties settings(Task task) {
    Properties settings = new Properties();
    settings.setProperty("annotators", task.annotators);
    settings.setProperty("tokenize.language", "zh");
    settings.setProperty("segment.model", SEGMENTER + "/ctb.gz");
    settings.setProperty("segment.sighanCorporaDict", SEGMENTER);
    settings.setProperty("segment.serDictionary", SEGMENTER + "/dict-chris6.ser.gz");
    settings.setProperty("segment.sighanPostProcessing", "true");
    settings.setProperty("ssplit.boundaryTokenRegex", "[.。]|[!?！？]+");
    settings.setProperty("pos.model", MODELS + "pos-tagger/chinese-distsim.tagger");
    settings.setProperty("ner.language", "chinese");
    settings.setProperty("ner.model", MODELS + "ner/chinese.misc.distsim.crf.ser.gz");
    settings.setProperty("ner.applyNumericClassifiers", "false");
    settings.setProperty("ner.applyFineGrained", "false");
    settings.setProperty("ner.buildEntityMentions", "false");
    settings.setProperty("ner.useSUTime", "false");
    return settings;
  }
}
