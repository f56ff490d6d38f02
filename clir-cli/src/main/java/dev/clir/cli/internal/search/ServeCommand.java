package dev.clir.cli.internal.search;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.suggest.Suggester;
import dev.clir.web.SearchServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Serves a picture search page and a JSON API, until it is stopped with Ctrl-C.",
      "It prints the page's address, and notices each new commit of the index."
    },
    footer = "  clir serve --collection samples/scotland.csv --title 'Views of Scotland'")
public final class ServeCommand extends Subcommand {
  @Mixin private RecordsOptions records;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080; 0 takes a free one.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1); 0.0.0.0 lets other machines in.")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Answer to this name too, as behind a proxy. May be repeated.")
  private List<String> hostNames = new ArrayList<>();

  @Option(
      names = "--pictures",
      paramLabel = "DIR",
      description =
          "The folder that image paths are relative to (default: the collection's, or the folder"
              + " that was indexed). May be repeated.")
  private List<Path> pictures = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "The page's heading.")
  private String title = "";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many searches run at once (default: one for each processor).")
  private @Nullable Integer threads;

  @Mixin private PipelineOptions pipeline;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    // Scaling pictures uses AWT, which would otherwise look for a display.
    System.setProperty("java.awt.headless", "true");
    try (SearchIndex index = records.open(input);
        PipelineOptions options = pipeline;
        SearchServer server = configure(options.searcher(index, records, input)).start()) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "clir-stop"));
      terminal.note("Serving " + index.size() + " records. Ctrl-C stops.");
      terminal.println(server.uri().toString());
      terminal.out().flush();
      try {
        server.awaitClose();
      } catch (InterruptedException e) {
        // An interrupt stops the server when the command runs in a thread.
      }
    }
  }

  private SearchServer.Builder configure(Searcher searcher) throws IOException {
    // One search loads the model, and tells the operator now if it cannot be used.
    searcher.search("picture", 1).warnings().forEach(terminal::warn);
    SearchServer.Builder server =
        SearchServer.builder(searcher)
            .suggester(Suggester.builder(searcher).resources(terminal.store()).build())
            .host(host)
            .title(title)
            .warnings(terminal::warn);
    hostNames.forEach(server::allowHost);
    (pictures.isEmpty() ? collectionFolders() : pictures).forEach(server::pictures);
    return validated(
        () -> threads == null ? server.port(port) : server.port(port).threads(threads));
  }

  private List<Path> collectionFolders() {
    List<Path> folders = new ArrayList<>();
    for (Path source : spec.findOption("--collection").<List<Path>>getValue()) {
      if (Files.isDirectory(source)) {
        folders.add(source);
      } else if (Files.isRegularFile(source)) {
        folders.add(source.toAbsolutePath().resolveSibling("."));
      }
    }
    return folders;
  }
}
