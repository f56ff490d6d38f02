package dev.clir.corenlp.internal;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.corenlp.CoreNlp;
import dev.clir.segment.Segmenter;
import dev.clir.segment.SegmenterProvider;
import java.io.IOException;

/** Provides {@link CoreNlp#segmenter}. */
public final class CoreNlpSegmenterProvider implements SegmenterProvider {
  /** Loads nothing. */
  public CoreNlpSegmenterProvider() {}

  @Override
  public String name() {
    return CoreNlp.NAME;
  }

  @Override
  public Segmenter create(Language language, ResourceStore store) throws IOException {
    CoreNlpProfile.of(language).requireModels();
    return CoreNlp.segmenter(store);
  }
}
