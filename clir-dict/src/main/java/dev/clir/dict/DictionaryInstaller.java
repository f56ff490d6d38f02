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
import dev.clir.dict.internal.install.PackageOrigin;
import dev.clir.dict.internal.read.DictionaryFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  List<ResourceStore.Resource> download(Language language, PackageFetcher fetcher)
      throws IOException {
    List<ResourceStore.Resource> installed = new ArrayList<>();
    for (DictionaryPackage pack : DictionaryPackage.of(language)) {
      PackageOrigin origin = pack.origin();
      Path scratch = Files.createTempDirectory("clir-download");
      try {
        Optional<Download> download = fetcher.fetch(origin, scratch);
        if (download.isPresent()) {
          installed.add(install(download.get(), List.of(pack), true));
        } else {
          progress.warn(
              pack.resourceName()
                  + " was left out, since apt-get is not on the PATH; get the Debian package "
                  + origin.spec()
                  + " and use --from");
        }
      } finally {
        Folders.delete(scratch);
      }
    }
    return List.copyOf(installed);
  }

  ResourceStore.Resource copy(Path file, Language language) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file.toString(), "is not a file", "name the package's file");
    }
    return install(new Download(file, file.toString()), DictionaryPackage.of(language), false);
  }

  /**
   * Installs whichever of the packages a download holds.
   *
   * @param mustBeComplete whether to refuse a short copy; a user may mean to install part of one
   */
  private ResourceStore.Resource install(
      Download download, List<DictionaryPackage> packs, boolean mustBeComplete) throws IOException {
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
      String version = version(download.file());
      Map<String, String> header = Map.of("licence", pack.licence(), "version", version);
      return store.install(
          name,
          download.source(),
          version,
          pack.licence(),
          folder ->
              DictionaryWriter.write(
                  entries, name, header, folder.resolve(DictionaryFile.INSTALLED_NAME)));
    } finally {
      Folders.delete(scratch);
    }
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
