package dev.clir.cli.internal.dict;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.support.Printable;
import dev.clir.corenlp.CoreNlp;
import dev.clir.dict.DictionaryPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resources",
    description = "Lists and installs the large dictionaries, under $CLIR_HOME or ~/.clir.",
    footer = "  clir resources install zh ja",
    subcommands = {ResourcesCommand.Listing.class, ResourcesCommand.Install.class})
public final class ResourcesCommand {
  @Command(
      name = "list",
      description = "Prints each resource's name, language, state, version, licence and source.",
      footer = "  clir resources list")
  static final class Listing extends Subcommand {
    @Override
    protected void run() throws IOException {
      ResourceCatalogue.list(terminal.store()).forEach(this::print);
    }

    private void print(ResourceCatalogue.Entry entry) {
      String name = entry.name();
      String language = entry.language() == null ? "-" : entry.language().code();
      String licence = entry.licence();
      Resource found = entry.installed();
      List<String> cells =
          found == null
              ? List.of(name, language, "not installed", "-", licence, "-")
              : List.of(name, language, "installed", found.version(), licence, found.source());
      terminal.println(String.join("\t", cells.stream().map(Printable::line).toList()));
    }
  }

  @Command(
      name = "install",
      description = "Downloads, checks and compiles a language's dictionaries. Needs no root.",
      footer = {
        "  clir resources install zh ja de es",
        "  clir resources install ja --from edict.gz --from enamdict.gz"
      })
  static final class Install extends Subcommand {
    @Parameters(
        arity = "1..*",
        paramLabel = "L",
        description =
            CommandProfile.FOREIGN_CODES
                + "; or corenlp, for that engine and its models (through Maven).")
    private List<String> names;

    @Option(
        names = "--from",
        paramLabel = "FILE",
        description =
            "Install one language's dictionary from this file, without the network: an npm or"
                + " Debian package, or the publisher's download. May be repeated. For corenlp, the folder"
                + " that holds its two jars.")
    private List<Path> files = new ArrayList<>();

    @Override
    protected void run() throws IOException {
      Set<Language> languages = new LinkedHashSet<>();
      names.stream().filter(n -> !n.equals(CoreNlp.NAME)).forEach(n -> languages.add(language(n)));
      boolean engine = names.contains(CoreNlp.NAME);
      if (!files.isEmpty() && languages.size() + (engine ? files.size() : 0) != 1) {
        throw usage("--from goes with one language, or once with corenlp");
      }
      for (Language language : languages) {
        if (DictionaryPackage.of(language).isEmpty()) {
          terminal.note("Nothing needs installing for " + language.code() + ".");
        } else if (files.isEmpty()) {
          DictionaryPackage.install(language, terminal.store(), terminal).forEach(this::report);
        } else {
          for (Path file : files) {
            report(DictionaryPackage.installFrom(file, language, terminal.store(), terminal));
          }
        }
      }
      if (engine) {
        report(
            files.isEmpty()
                ? CoreNlp.install(terminal.store(), terminal)
                : CoreNlp.install(terminal.store(), files.get(0), terminal));
      }
    }

    private Language language(String name) {
      try {
        return Language.fromCode(name);
      } catch (IllegalArgumentException e) {
        throw usage(e.getMessage() + ", " + CoreNlp.NAME);
      }
    }

    private void report(Resource resource) {
      String release = resource.name() + " " + resource.version();
      terminal.note("Installed " + release + " (" + resource.licence() + ").");
    }
  }
}
