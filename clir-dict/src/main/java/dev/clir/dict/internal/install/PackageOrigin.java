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
 * @param publisherSha512 the digest of that, where it is a numbered release
 * @param member matches the name of the dictionary's file in an archive
 * @param formats the formats that the file may be in
 * @param minHeadwords the fewest headwords that a complete copy has
 */
public record PackageOrigin(
    Client client,
    String spec,
    @Nullable String sha256,
    URI publisher,
    @Nullable String publisherSha512,
    Pattern member,
    List<DictionaryFormat> formats,
    int minHeadwords) {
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
    return debian(name, url, name + "2?u?", 150_000, format);
  }

  /** Returns the origin of FreeDict's dictionary for a pair such as {@code spa-eng}. */
  public static PackageOrigin freeDict(String pair, String sha512) {
    return new PackageOrigin(
        Client.APT,
        "dict-freedict-" + pair,
        null,
        URI.create(
            "https://download.freedict.org/dictionaries/PAIR/0.3.1/freedict-PAIR-0.3.1.dictd.tar.xz"
                .replace("PAIR", pair)),
        sha512,
        Pattern.compile("(freedict-)?" + pair + "\\.(index|tei)"),
        List.of(DictionaryFormat.DICTD, DictionaryFormat.TEI),
        3_000);
  }

  /** Returns the origin of a Debian package whose publisher replaces its download in place. */
  public static PackageOrigin debian(
      String name, String url, String member, int minHeadwords, DictionaryFormat... formats) {
    return new PackageOrigin(
        Client.APT,
        name,
        null,
        URI.create(url),
        null,
        Pattern.compile(member),
        List.of(formats),
        minHeadwords);
  }
}
