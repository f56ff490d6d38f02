package dev.clir.cli.internal.index;

import dev.clir.cli.internal.CommandPart;
import dev.clir.cli.internal.Switch;
import dev.clir.core.InputException;
import dev.clir.embed.SentenceEncoder;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.SearchIndex;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option that turns search by meaning on or off, and the installed model, which it holds open
 * until it is closed. Whatever is wrong with the model is a warning, and the words are searched.
 */
public final class MeaningOption extends CommandPart implements Closeable {
  private static final String REMEDY = "run 'clir resources install meaning'";

  @Option(
      names = "--meaning",
      paramLabel = "on|off",
      description = "Use the model of 'resources install meaning' (default: on, if installed).")
  private @Nullable Switch meaning;

  private @Nullable SentenceEncoder encoder;

  /** Returns the model, unless it is turned off, missing or damaged. */
  Optional<SentenceEncoder> encoder() throws IOException {
    return open(false);
  }

  /** Returns the model to search an index with, having embedded one that is only in memory. */
  public Optional<SentenceEncoder> encoder(SearchIndex index, boolean inMemory) throws IOException {
    if (inMemory && index.size() == 0) {
      return Optional.empty(); // A query is only being translated.
    }
    // Asking a cluster for its vectors would cost a request, and perhaps a privilege.
    Optional<SentenceEncoder> found =
        open(index instanceof CaptionIndex && IndexEmbedder.model(index).isPresent());
    try {
      if (inMemory && found.isPresent()) {
        IndexEmbedder.of(found.get()).progress(terminal).embed(index);
        terminal.closeBar();
      }
      return found;
    } catch (InputException e) {
      warn(e);
      return Optional.empty();
    }
  }

  private Optional<SentenceEncoder> open(boolean expected) throws IOException {
    try {
      if (encoder == null && meaning != Switch.OFF) {
        encoder = SentenceEncoder.installed(terminal.store()).orElse(null);
        if (encoder == null && (expected || meaning == Switch.ON)) {
          warn(InputException.of("no model is installed", REMEDY + ", or give --meaning off"));
        }
      }
    } catch (InputException e) {
      warn(e);
    }
    return Optional.ofNullable(encoder);
  }

  void warn(InputException cause) {
    terminal.warn("no search by meaning: " + cause.getMessage());
  }

  @Override
  public void close() {
    if (encoder != null) {
      encoder.close();
      encoder = null;
    }
  }
}
