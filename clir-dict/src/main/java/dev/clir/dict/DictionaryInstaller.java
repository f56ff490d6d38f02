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

  private record Found(DictionaryPackage pack, Path file) {}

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
    return save(firstSound(pack, fetcher.routes(pack.origin()).iterator()));
  }

  /** Returns the first download that passes the checks, or throws the last route's failure. */
  private Parsed firstSound(DictionaryPackage pack, Iterator<Route> routes) throws IOException {
    while (true) {
      Path scratch = Files.createTempDirectory("clir-download");
      try {
        return parse(routes.next().fetch(scratch), List.of(pack), true);
      } catch (InputException | IOException e) {
        if (!routes.hasNext() || Thread.currentThread().isInterrupted()) {
          throw e;
        }
        progress.warn(
            "trying the publisher of " + pack.resourceName() + ", after " + e.getMessage());
      } finally {
        Folders.delete(scratch);
      }
    }
  }

  ResourceStore.Resource copy(Path file, Language language) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file.toString(), "is not a file", "name the package's file");
    }
    return save(parse(new Download(file, file.toString()), DictionaryPackage.of(language), false));
  }

  /**
   * Reads whichever of the packages a download holds.
   *
   * @param mustBeComplete whether to refuse a short copy; a user may mean to install part of one
   */
  private Parsed parse(Download download, List<DictionaryPackage> packs, boolean mustBeComplete)
      throws IOException {
    Path scratch = Files.createTempDirectory("clir-unpack");
    try {
      List<Path> files =
          ArchiveExtractor.unpack(download.file(), name -> isWanted(name, packs), scratch);
      Found found = identify(files, packs, download.source());
      DictionaryPackage pack = found.pack;
      String name = pack.resourceName();
      progress.update("Compiling " + name, 0, -1);
      DictionaryEntries entries =
          DictionaryFormat.parse(TextSource.of(found.file), pack.language());
      if (entries.size() < pack.origin().minHeadwords()) {
        String problem = "has only " + entries.size() + " headwords, too few to be all of " + name;
        if (mustBeComplete) {
          throw InputException.in(download.source(), problem, "try again, or use --from");
        }
        progress.warn(download.source() + ": " + problem);
      }
      return new Parsed(pack, entries, download.source(), version(download.file()));
    } finally {
      Folders.delete(scratch);
    }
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

  private static boolean isWanted(String name, List<DictionaryPackage> packs) {
    return COMPANION.matcher(name).matches()
        || packs.stream().anyMatch(pack -> pack.origin().member().matcher(name).matches());
  }

  /**
   * Identifies a package by its file's format, and by its name where two packages share a format.
   */
  private static Found identify(List<Path> files, List<DictionaryPackage> packs, String source)
      throws IOException {
    Found renamed = null;
    for (DictionaryPackage pack : packs) {
      PackageOrigin origin = pack.origin();
      for (Path file : files) {
        boolean named = origin.member().matcher(String.valueOf(file.getFileName())).matches();
        if ((named || files.size() == 1)
            && origin
                .formats()
                .contains(DictionaryFormat.detect(TextSource.of(file), pack.language()))) {
          if (named) {
            return new Found(pack, file);
          }
          renamed = renamed == null ? new Found(pack, file) : renamed;
        }
      }
    }
    if (renamed == null) {
      List<String> names = packs.stream().map(DictionaryPackage::resourceName).toList();
      throw InputException.in(
          source,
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
