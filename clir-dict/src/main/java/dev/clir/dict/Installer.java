package dev.clir.dict;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import dev.clir.dict.Fetcher.Download;
import dev.clir.dict.internal.DictionaryWriter;
import dev.clir.dict.internal.Entries;
import dev.clir.dict.internal.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unpacks, checks and compiles packages. The store is touched only once all that has passed. */
record Installer(ResourceStore store, Progress progress) {
  /** Files that a reader looks for beside the one that it is given. */
  private static final Pattern COMPANION =
      Pattern.compile("[\\w-]+\\.(dict|dict\\.dz|autobil\\.bin|automorf\\.bin)");

  private static final Pattern VERSION =
      Pattern.compile("[_-](\\d[\\w.+~-]*?)(_all\\.deb|\\.tgz|\\.dictd\\.tar\\.xz)$");

  private record Found(DictionaryPackage offer, Path file) {}

  List<ResourceStore.Resource> download(Language language, Fetcher fetcher) throws IOException {
    List<ResourceStore.Resource> installed = new ArrayList<>();
    for (DictionaryPackage offer : DictionaryPackage.of(language)) {
      Origin origin = Origin.of(offer);
      Path scratch = Files.createTempDirectory("clir-download");
      try {
        Optional<Download> download = fetcher.fetch(origin, scratch);
        if (download.isPresent()) {
          installed.add(install(download.get(), List.of(offer), true));
        } else {
          progress.warn(
              offer.resourceName()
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
   * Installs the offer that a download holds.
   *
   * @param whole whether to refuse a short copy; a user may mean to install part of one
   */
  private ResourceStore.Resource install(
      Download download, List<DictionaryPackage> offers, boolean whole) throws IOException {
    Path scratch = Files.createTempDirectory("clir-unpack");
    try {
      List<Path> files = Archives.unpack(download.file(), name -> isWanted(name, offers), scratch);
      Found found = identify(files, offers, download.source());
      DictionaryPackage offer = found.offer;
      String name = offer.resourceName();
      progress.update("Compiling " + name, 0, -1);
      Entries entries = Format.parse(TextSource.of(found.file), offer.language());
      if (entries.size() < Origin.of(offer).minHeadwords()) {
        String problem = "has only " + entries.size() + " headwords, too few to be all of " + name;
        if (whole) {
          throw InputException.in(download.source(), problem, "try again, or use --from");
        }
        progress.warn(download.source() + ": " + problem);
      }
      String version = version(download.file());
      Map<String, String> header = Map.of("licence", offer.licence(), "version", version);
      return store.install(
          name,
          download.source(),
          version,
          offer.licence(),
          folder ->
              DictionaryWriter.write(
                  entries, name, header, folder.resolve(DictionaryPackage.FILE)));
    } finally {
      Folders.delete(scratch);
    }
  }

  private static boolean isWanted(String name, List<DictionaryPackage> offers) {
    return COMPANION.matcher(name).matches()
        || offers.stream().anyMatch(offer -> Origin.of(offer).member().matcher(name).matches());
  }

  /** Goes by a file's format, and by its name where two packages share a format. */
  private static Found identify(List<Path> files, List<DictionaryPackage> offers, String source)
      throws IOException {
    Found renamed = null;
    for (DictionaryPackage offer : offers) {
      Origin origin = Origin.of(offer);
      for (Path file : files) {
        boolean named = origin.member().matcher(String.valueOf(file.getFileName())).matches();
        if ((named || files.size() == 1)
            && origin.formats().contains(Format.detect(TextSource.of(file), offer.language()))) {
          if (named) {
            return new Found(offer, file);
          }
          renamed = renamed == null ? new Found(offer, file) : renamed;
        }
      }
    }
    if (renamed == null) {
      List<String> names = offers.stream().map(DictionaryPackage::resourceName).toList();
      throw InputException.in(
          source,
          "is not " + (names.isEmpty() ? "needed" : String.join(" or ", names)),
          "check the file and the language; search with a dictionary of your own by --dict");
    }
    return renamed;
  }

  private static String version(Path file) throws IOException {
    Matcher version = VERSION.matcher(String.valueOf(file.getFileName()));
    return version.find() ? version.group(1) : "sha256:" + Fetcher.sha256(file).substring(0, 12);
  }
}
