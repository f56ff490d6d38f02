package dev.clir.corenlp.internal;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.corenlp.CoreNlp;
import dev.clir.ner.Recognizer;
import dev.clir.ner.RecognizerProvider;
import java.io.IOException;

/** Provides {@link CoreNlp#recognizer}. */
public final class CoreNlpRecognizerProvider implements RecognizerProvider {
  /** Loads nothing. */
  public CoreNlpRecognizerProvider() {}

  @Override
  public String name() {
    return CoreNlp.NAME;
  }

  @Override
  public Recognizer create(Language language, ResourceStore store) throws IOException {
    CoreNlpProfile.of(language).requireModels();
    return CoreNlp.recognizer(store);
  }
}
