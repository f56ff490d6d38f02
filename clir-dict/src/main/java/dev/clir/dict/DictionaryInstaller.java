package dev.clir.dict;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import dev.clir.core.support.Sha256;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.DictionaryWriter;
import dev.clir.dict.internal.install.ArchiveExtractor;
import dev.clir.dict.internal.install.PackageFetcher;
import dev.clir.dict.internal.install.PackageFetcher.Download;
import dev.clir.dict.internal.install.PackageFetcher.Route;
import dev.clir.dict.internal.install.PackageOrigin;
import dev.clir.dict.internal.install.PackageRecipe;
import dev.clir.dict.internal.read.DictionaryFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Unpacks, checks and compiles dictionary packages. The store changes only if all of that succeeds.
 */
record DictionaryInstaller(ResourceStore store, Progress progress) {
  /** Files that a reader looks for beside the one that it is given. */
  private static final Pattern COMPANION =
      Pattern.compile("[\\w-]+\\.(dict|dict\\.dz|autobil\\.bin|automorf\\.bin)");

  private static final Pattern VERSION =
      Pattern.compile("[_-](\\d[\\w.+~-]*?)(_all\\.deb|\\.tgz|\\.dictd\\.tar\\.xz)$");

  /** One of the downloads that a package is made from. */
  private record Part(DictionaryPackage pack, PackageOrigin origin) {
    static List<Part> of(DictionaryPackage pack) {
      return DictionaryRecipes.of(pack).parts().stream().map(o -> new Part(pack, o)).toList();
    }
  }

  /** A part's dictionary file, and the download that held it. */
  private record Found(Part part, Path file, Download download) {}

  private interface Step<T> {
    T apply(Found found) throws IOException;
  }

  /** A package that has passed every check. */
  private record Parsed(
      DictionaryPackage pack, DictionaryEntries entries, String source, String version) {}

  /** Installs all of a language's packages that it can, and then throws the first failure. */
  List<ResourceStore.Resource> download(Language language, PackageFetcher fetcher)
      throws IOException {
    List<ResourceStore.Resource> installed = new ArrayList<>();
    List<InputException> failures = new ArrayList<>();
    for (DictionaryPackage pack : DictionaryPackage.of(language)) {
      try {
        installed.add(download(pack, fetcher));
      } catch (InputException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      failures.stream().skip(1).forEach(failures.get(0)::addSuppressed);
      throw failures.get(0);
    }
    return List.copyOf(installed);
  }

  ResourceStore.Resource download(DictionaryPackage pack, PackageFetcher fetcher)
      throws IOException {
    Path scratch = Files.createTempDirectory("clir-download");
    try {
      List<Part> parts = Part.of(pack);
      if (parts.size() == 1) {
        return save(firstSound(parts.get(0), fetcher, scratch, one -> parse(List.of(one), true)));
      }
      List<Found> all = new ArrayList<>();
      for (Part part : parts) {
        all.add(firstSound(part, fetcher, scratch, found -> found));
      }
      return save(parse(all, true));
    } finally {
      Folders.delete(scratch);
    }
  }

  /** Returns the result for the first download that passes a step, or throws the last failure. */
  private <T> T firstSound(Part part, PackageFetcher fetcher, Path scratch, Step<T> step)
      throws IOException {
    for (Iterator<Route> routes = fetcher.routes(part.origin).iterator(); ; ) {
      try {
        Download download = routes.next().fetch(Files.createTempDirectory(scratch, "route"));
        return step.apply(unpack(download, List.of(part), scratch));
      } catch (InputException | IOException e) {
        if (!routes.hasNext() || Thread.currentThread().isInterrupted()) {
          throw e;
        }
        progress.warn(
            "trying the publisher of " + part.pack.resourceName() + ", after " + e.getMessage());
      }
    }
  }

  ResourceStore.Resource copy(Path file, Language language) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file.toString(), "is not a file", "name the package's file");
    }
    Path scratch = Files.createTempDirectory("clir-unpack");
    try {
      List<Part> offered =
          DictionaryPackage.of(language).stream().flatMap(pack -> Part.of(pack).stream()).toList();
      Found named = unpack(new Download(file, file.toString()), offered, scratch);
      List<Found> all = new ArrayList<>();
      for (Part part : Part.of(named.part.pack)) {
        boolean same = part.origin.spec().equals(named.part.origin.spec());
        all.add(same ? named : unpack(beside(file, part), List.of(part), scratch));
      }
      return save(parse(all, false));
    } finally {
      Folders.delete(scratch);
    }
  }

  /** Finds another part of a package by its name, in the folder of the part that was given. */
  private static Download beside(Path given, Part part) throws IOException {
    for (Path file : Folders.list(given.toAbsolutePath().resolveSibling(""))) {
      String name = String.valueOf(file.getFileName());
      if (Files.isRegularFile(file)
          && part.origin.isNamed(name)
          && (part.origin.member().matcher(name).matches() || !COMPANION.matcher(name).matches())) {
        return new Download(file, file.toString());
      }
    }
    throw InputException.in(
        given.toString(),
        "is a part of " + part.pack.resourceName() + ", which also needs " + part.origin.spec(),
        "put that package in the same folder");
  }

  /** Unpacks whichever of the parts a download holds, into a new folder under {@code scratch}. */
  private static Found unpack(Download download, List<Part> parts, Path scratch)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "files");
    return identify(
        ArchiveExtractor.unpack(download.file(), name -> isWanted(name, parts), folder),
        parts,
        download);
  }

  /**
   * Reads all the parts of one package.
   *
   * @param mustBeComplete whether to refuse a short copy; a user may mean to install part of one
   */
  private Parsed parse(List<Found> parts, boolean mustBeComplete) throws IOException {
    DictionaryPackage pack = parts.get(0).part.pack;
    PackageRecipe recipe = DictionaryRecipes.of(pack);
    String name = pack.resourceName();
    String source = String.join(", ", parts.stream().map(p -> p.download.source()).toList());
    progress.update("Compiling " + name, 0, -1);
    DictionaryEntries entries =
        recipe.reader().read(parts.stream().map(part -> TextSource.of(part.file)).toList());
    if (entries.size() == 0) {
      throw InputException.in(source, "has no entries", "check that these are the right files");
    } else if (entries.size() < recipe.minHeadwords()) {
      String problem = "has only " + entries.size() + " headwords, too few to be all of " + name;
      if (mustBeComplete) {
        throw InputException.in(source, problem, "try again, or use --from");
      }
      progress.warn(source + ": " + problem);
    }
    return new Parsed(pack, entries, source, version(parts.get(0).download.file()));
  }

  private ResourceStore.Resource save(Parsed parsed) throws IOException {
    String name = parsed.pack.resourceName();
    String licence = parsed.pack.licence();
    Map<String, String> header = Map.of("licence", licence, "version", parsed.version);
    return store.install(
        name,
        parsed.source,
        parsed.version,
        licence,
        folder -> {
          DictionaryWriter.write(
              parsed.entries, name, header, folder.resolve(DictionaryFile.INSTALLED_NAME));
          DictionaryEntries readings = parsed.entries.readings();
          if (readings.size() > 0) {
            DictionaryWriter.write(
                readings, name, header, folder.resolve(DictionaryFile.READINGS_NAME));
          }
        });
  }

  private static boolean isWanted(String name, List<Part> parts) {
    return COMPANION.matcher(name).matches()
        || parts.stream().anyMatch(part -> part.origin.member().matcher(name).matches());
  }

  /** Identifies a part by its file's format, and by its name where two parts share a format. */
  private static Found identify(List<Path> files, List<Part> parts, Download download)
      throws IOException {
    Found renamed = null;
    for (Part part : parts) {
      for (Path file : files) {
        boolean named = part.origin.member().matcher(String.valueOf(file.getFileName())).matches();
        if ((named || files.size() == 1)
            && part.origin
                .formats()
                .contains(DictionaryFormat.detect(TextSource.of(file), part.pack.language()))) {
          if (named) {
            return new Found(part, file, download);
          }
          renamed = renamed == null ? new Found(part, file, download) : renamed;
        }
      }
    }
    if (renamed == null) {
      List<String> names = parts.stream().map(p -> p.pack.resourceName()).distinct().toList();
      throw InputException.in(
          download.source(),
          "is not " + (names.isEmpty() ? "needed" : String.join(" or ", names)),
          "check the file and the language; search with a dictionary of your own by --dict");
    }
    return renamed;
  }

  private static String version(Path file) throws IOException {
    Matcher version = VERSION.matcher(String.valueOf(file.getFileName()));
    return version.find()
        ? version.group(1)
        : "sha256:" + Sha256.of(file, done -> {}).substring(0, 12);
  }
}
