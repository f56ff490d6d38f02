package dev.clir.dict;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.dict.internal.install.PackageFetcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A large dictionary that its licence keeps out of the jar, and that can be installed. */
public enum DictionaryPackage {
  /** CC-CEDICT, for Chinese. */
  CC_CEDICT(Language.CHINESE, "CC BY-SA 4.0", 1),

  /** EDICT, for Japanese. */
  EDICT(Language.JAPANESE, "CC BY-SA 3.0", 1),

  /** ENAMDICT, for names in Japanese. */
  ENAMDICT(Language.JAPANESE, "CC BY-SA 3.0", 0.1),

  /** The Ding dictionary, for German. */
  DING(Language.GERMAN, "GPL-2.0-or-later", 1),

  /** The lexicon of the Apertium translator, for Spanish, with every inflected form. */
  APERTIUM(Language.SPANISH, "GPL-2.0", 1),

  /** FreeDict's Spanish-English dictionary. */
  FREEDICT_SPA_ENG(Language.SPANISH, "GPL-2.0-or-later", 0.3),

  /** FreeDict's English-Spanish dictionary, inverted. */
  FREEDICT_ENG_SPA(Language.SPANISH, "GPL-2.0-or-later", 0.3),

  /** FreeDict's English-Japanese dictionary, inverted, with readings from EDICT. */
  FREEDICT_ENG_JPN(Language.JAPANESE, "CC BY-SA 3.0", 0.2),

  /** Spanish through German: FreeDict's dictionaries between the two, and then Ding. */
  SPA_VIA_DEU(Language.SPANISH, "CC BY-SA 3.0 and GPL-2.0-or-later", 0.4),

  /** Spanish through the senses of Polish words, from two of FreeDict's dictionaries. */
  SPA_VIA_POL(Language.SPANISH, "CC BY-SA 3.0", 0.4),

  /** Spanish through Catalan, from two of Apertium's lexicons. */
  SPA_VIA_CAT(Language.SPANISH, "GPL-2.0 and GPL-3.0-or-later", 0.3),

  /** FreeDict's French-English dictionary. */
  FREEDICT_FRA_ENG(Language.FRENCH, "GPL-2.0-or-later", 1),

  /** French through German: FreeDict's German-French dictionary, and then Ding. */
  FRA_VIA_DEU(Language.FRENCH, "CC BY-SA 3.0 and GPL-2.0-or-later", 1),

  /** FreeDict's Italian-English dictionary. */
  FREEDICT_ITA_ENG(Language.ITALIAN, "GPL-2.0-or-later", 1),

  /** Italian through the senses of Polish words, from two of FreeDict's dictionaries. */
  ITA_VIA_POL(Language.ITALIAN, "CC BY-SA 3.0", 1),

  /** Russian through German: FreeDict's German-Russian dictionary, and then Ding. */
  RUS_VIA_DEU(Language.RUSSIAN, "CC BY-SA 3.0 and GPL-2.0-or-later", 1),

  /** Russian through the senses of Polish words, from two of FreeDict's dictionaries. */
  RUS_VIA_POL(Language.RUSSIAN, "CC BY-SA 3.0", 1);

  private final Language language;
  private final String licence;
  private final double weight;

  DictionaryPackage(Language language, String licence, double weight) {
    this.language = language;
    this.licence = licence;
    this.weight = weight;
  }

  /** Returns the packages for a language; English and most generic languages have none. */
  public static List<DictionaryPackage> of(Language language) {
    List<DictionaryPackage> packs = new ArrayList<>();
    for (DictionaryPackage pack : values()) {
      if (pack.language == language) {
        packs.add(pack);
      }
    }
    return List.copyOf(packs);
  }

  /**
   * Installs each of a language's packages, as {@link #install(ResourceStore, Progress)} does.
   *
   * @throws InputException if any could not be downloaded, once the others have been installed
   */
  public static List<ResourceStore.Resource> install(
      Language language, ResourceStore store, Progress progress) throws IOException {
    return new DictionaryInstaller(store, progress)
        .download(language, PackageFetcher.standard(progress));
  }

  /**
   * Downloads, checks and compiles this package, replacing any earlier copy. It comes through npm
   * or apt-get, or from its publisher if that program is missing or fails. Nothing that is
   * downloaded is run.
   *
   * <p>The environment's {@code https_proxy}, {@code http_proxy} and {@code no_proxy} apply. The
   * JDK gives a proxy a password by Basic authentication only if the system property {@code
   * jdk.http.auth.tunneling.disabledSchemes} is empty.
   *
   * @throws InputException if every download fails or is damaged, which leaves the store as it was
   */
  public ResourceStore.Resource install(ResourceStore store, Progress progress) throws IOException {
    return new DictionaryInstaller(store, progress)
        .download(this, PackageFetcher.standard(progress));
  }

  /**
   * Installs whichever of a language's packages a file holds, without the network.
   *
   * @param file an npm or Debian package, the publisher's download, or the dictionary itself. For a
   *     package that is made from several, any one of them, with the others in its folder
   * @throws InputException if it is damaged or is none of them, which leaves the store as it was
   */
  public static ResourceStore.Resource installFrom(
      Path file, Language language, ResourceStore store, Progress progress) throws IOException {
    return new DictionaryInstaller(store, progress).copy(file, language);
  }

  /** Returns its name in the resource store, which is also the source its translations give. */
  public String resourceName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the language of its headwords. */
  public Language language() {
    return language;
  }

  /** Returns the name of its licence. */
  public String licence() {
    return licence;
  }

  double weight() {
    return weight;
  }
}
