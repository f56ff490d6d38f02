package dev.clir.cli.internal.dict;

import dev.clir.cli.internal.CommandProfile;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.support.Printable;
import dev.clir.corenlp.CoreNlp;
import dev.clir.dict.DictionaryPackage;
import dev.clir.embed.EncoderInstaller;
import dev.clir.embed.SentenceEncoder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resources",
    description =
        "Lists and installs the large dictionaries and models, under $CLIR_HOME or ~/.clir.",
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
      description =
          "Downloads, checks and compiles a language's dictionaries, or a model. Needs no root.",
      footer = {
        "  clir resources install zh ja de es",
        "  clir resources install meaning",
        "  clir resources install ja --from edict.gz --from enamdict.gz"
      })
  static final class Install extends Subcommand {
    /** The JDK's list of the ways in which it will not log in to a proxy. It holds Basic. */
    private static final String DISABLED_LOGINS = "jdk.http.auth.tunneling.disabledSchemes";

    /** The installation of one resource or file. */
    private record Job(String name, Installer installer) {}

    private interface Installer {
      Resource install() throws IOException;
    }

    @Parameters(
        arity = "1..*",
        paramLabel = "L",
        description =
            CommandProfile.FOREIGN_CODES
                + "; meaning, for the model that searches by meaning (480 MB, from the Hugging Face hub);"
                + " or corenlp, for that engine and its models (through Maven).")
    private List<String> names;

    @Option(
        names = "--from",
        paramLabel = "FILE",
        description =
            "Install one language's dictionary from this file, without the network: an npm or"
                + " Debian package, or the publisher's download. May be repeated. For corenlp, the folder"
                + " that holds its two jars.")
    private List<Path> files = new ArrayList<>();

    @Option(
        names = "--model",
        paramLabel = "NAME|DIR",
        description =
            "For meaning, another sentence-transformers model: OWNER/NAME[@REVISION] on the hub, or"
                + " a folder.")
    private @Nullable String model;

    @Override
    protected void run() throws IOException {
      // Whoever puts a password in https_proxy means it to be sent.
      System.getProperties().putIfAbsent(DISABLED_LOGINS, "");
      List<Job> jobs = jobs();
      if (jobs.size() == 1) {
        report(jobs.get(0).installer.install()); // Its own outcome is the summary.
        return;
      }
      List<String> failed = new ArrayList<>();
      for (Job job : jobs) {
        if (!attempt(job)) {
          failed.add(job.name);
        }
      }
      String count = (jobs.size() - failed.size()) + " of " + jobs.size();
      if (!failed.isEmpty()) {
        throw InputException.of(
            "installed " + count + ", but not " + String.join(", ", failed),
            "the reasons are above, and any earlier copies are unchanged");
      } else if (!jobs.isEmpty()) {
        terminal.note("Installed " + count + ".");
      }
    }

    /** Runs a job, prints its outcome, and returns whether it succeeded. */
    private boolean attempt(Job job) {
      String why;
      try {
        report(job.installer.install());
        return true;
      } catch (InputException e) {
        why = e.getMessage();
      } catch (IOException | UncheckedIOException e) {
        why = e.getMessage() + "; check the path, its permissions and the disk's space";
      } catch (OutOfMemoryError e) {
        why = "out of memory; allow more with CLIR_JAVA_OPTS=-Xmx4g";
      }
      terminal.error(job.name + " was not installed: " + why);
      return false;
    }

    private List<Job> jobs() {
      Set<Language> languages = new LinkedHashSet<>();
      names.stream()
          .filter(n -> !n.equals(CoreNlp.NAME) && !n.equals(SentenceEncoder.RESOURCE))
          .forEach(n -> languages.add(language(n)));
      boolean engine = names.contains(CoreNlp.NAME);
      if (!files.isEmpty() && languages.size() + (engine ? files.size() : 0) != 1) {
        throw usage("--from goes with one language, or once with corenlp; meaning takes --model");
      }
      boolean meaning = names.contains(SentenceEncoder.RESOURCE);
      require(model == null || meaning, "--model goes with meaning");
      require(model == null || !model.isBlank(), "--model needs a name or a folder");
      ResourceStore store = terminal.store();
      List<Job> jobs = new ArrayList<>();
      for (Language language : languages) {
        if (DictionaryPackage.of(language).isEmpty()) {
          String hint = language.isGeneric() ? " Install meaning to search it by meaning." : "";
          terminal.note("Nothing needs installing for " + language.code() + "." + hint);
        } else if (files.isEmpty()) {
          for (DictionaryPackage pack : DictionaryPackage.of(language)) {
            jobs.add(new Job(pack.resourceName(), () -> pack.install(store, terminal)));
          }
        } else {
          for (Path file : files) {
            Installer copy = () -> DictionaryPackage.installFrom(file, language, store, terminal);
            jobs.add(new Job(file.toString(), copy));
          }
        }
      }
      if (engine && files.isEmpty()) {
        jobs.add(new Job(CoreNlp.NAME, () -> CoreNlp.install(store, terminal)));
      } else if (engine) {
        jobs.add(new Job(CoreNlp.NAME, () -> CoreNlp.install(store, files.get(0), terminal)));
      }
      if (meaning) {
        jobs.add(new Job(SentenceEncoder.RESOURCE, this::installModel));
      }
      return jobs;
    }

    /** What exists, or is written as only a path can be, is a folder; the rest is for the hub. */
    private Resource installModel() throws IOException {
      EncoderInstaller installer = EncoderInstaller.into(terminal.store()).withProgress(terminal);
      if (model == null) {
        return installer.install();
      }
      return new File(model).exists() || model.matches("[./~].*|.*\\\\.*|.*/")
          ? installer.installFrom(Path.of(model))
          : installer.install(model);
    }

    private Language language(String name) {
      try {
        return Language.fromCode(name);
      } catch (IllegalArgumentException e) {
        throw usage(e.getMessage() + ", " + CoreNlp.NAME + ", " + SentenceEncoder.RESOURCE);
      }
    }

    private void report(Resource resource) {
      String release = resource.name() + " " + resource.version();
      terminal.note("Installed " + release + " (" + resource.licence() + ").");
    }
  }
}
