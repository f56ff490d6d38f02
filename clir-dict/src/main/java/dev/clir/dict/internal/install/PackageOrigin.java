package dev.clir.dict.internal.install;

import dev.clir.dict.internal.read.DictionaryFormat;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a dictionary package is downloaded from, and how to recognise and verify it.
 *
 * @param spec the name that the package manager knows it by
 * @param sha256 the digest of what the client delivers, where the version is pinned
 * @param publisher its publisher's own download
 * @param publisherSha512 the digest of that, where it is known
 * @param member matches the name of the dictionary's file in an archive
 * @param formats the formats that the file may be in
 */
public record PackageOrigin(
    Client client,
    String spec,
    @Nullable String sha256,
    URI publisher,
    @Nullable String publisherSha512,
    Pattern member,
    List<DictionaryFormat> formats) {
  /** A package manager that can download into the current folder, without running any scripts. */
  public enum Client {
    NPM("npm", "pack --ignore-scripts --loglevel=error", "check the network"),
    APT("apt-get", "download -qq", "check the network and run 'apt-get update'");

    final String program;
    final String arguments;
    final String remedy;

    Client(String program, String arguments, String remedy) {
      this.program = program;
      this.arguments = arguments;
      this.remedy = remedy;
    }
  }

  /** Returns the origin of one of EDRDG's Japanese dictionaries. */
  public static PackageOrigin edrdg(String name, DictionaryFormat format) {
    String url = "https://www.edrdg.org/pub/Nihongo/" + name + ".gz";
    return debian(name, url, name + "2?u?", format);
  }

  /**
   * Returns the origin of a release of FreeDict's dictionary for a pair such as {@code spa-eng}.
   */
  public static PackageOrigin freeDict(String pair, String release, @Nullable String sha512) {
    String file = "freedict-" + pair + "-" + release + ".dictd.tar.xz";
    return new PackageOrigin(
        Client.APT,
        "dict-freedict-" + pair,
        null,
        URI.create(
            String.join("/", "https://download.freedict.org/dictionaries", pair, release, file)),
        sha512,
        Pattern.compile("(freedict-)?" + pair + "\\.(index|tei)"),
        List.of(DictionaryFormat.DICTD, DictionaryFormat.TEI));
  }

  /** Returns the origin of the lexicon for one direction of an Apertium translator. */
  public static PackageOrigin apertium(String pair, String direction) {
    return debian(
        "apertium-" + pair,
        "https://apertium.projectjj.com/win32/release/data.php?deb=apertium-" + pair,
        direction + "\\.autobil\\.bin",
        DictionaryFormat.APERTIUM);
  }

  /** Returns the origin of a Debian package whose publisher replaces its download in place. */
  public static PackageOrigin debian(
      String name, String url, String member, DictionaryFormat format) {
    return new PackageOrigin(
        Client.APT, name, null, URI.create(url), null, Pattern.compile(member), List.of(format));
  }

  /**
   * Returns whether a file has the name of this package, its publisher's download or its member.
   */
  public boolean isNamed(String file) {
    return file.startsWith(spec)
        || file.startsWith(spec.replaceFirst("^dict-", ""))
        || publisher.getPath().endsWith("/" + file)
        || member.matcher(file).matches();
  }
}
