package dev.clir.cli.internal.dict;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.corenlp.CoreNlp;
import dev.clir.dict.DictionaryPackage;
import dev.clir.embed.EncoderInstaller;
import dev.clir.embed.SentenceEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The resources that can be installed: the dictionaries, CoreNLP and the encoder's model. It is in
 * this module because no other depends on them all.
 */
final class ResourceCatalogue {
  /**
   * A resource, and its installed copy if there is one.
   *
   * @param language null for a resource that is not for one language, or that this release does not
   *     offer
   */
  record Entry(
      String name, @Nullable Language language, String licence, @Nullable Resource installed) {}

  private ResourceCatalogue() {}

  /** Returns the resources on offer, then any others that the store holds. */
  static List<Entry> list(ResourceStore store) throws IOException {
    Map<String, Resource> installed = new LinkedHashMap<>();
    store.list().forEach(resource -> installed.put(resource.name(), resource));
    List<Entry> entries = new ArrayList<>();
    for (DictionaryPackage offer : DictionaryPackage.values()) {
      String name = offer.resourceName();
      entries.add(new Entry(name, offer.language(), offer.licence(), installed.remove(name)));
    }
    Resource coreNlp = installed.remove(CoreNlp.NAME);
    entries.add(new Entry(CoreNlp.NAME, Language.CHINESE, "GPL-3.0-or-later", coreNlp));
    Resource model = installed.remove(SentenceEncoder.RESOURCE);
    String licence = model == null ? EncoderInstaller.DEFAULT_LICENCE : model.licence();
    entries.add(new Entry(SentenceEncoder.RESOURCE, null, licence, model));
    installed.forEach((name, other) -> entries.add(new Entry(name, null, other.licence(), other)));
    return entries;
  }
}
