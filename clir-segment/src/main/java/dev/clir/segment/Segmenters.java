package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.segment.internal.SegmentationProfile;
import dev.clir.segment.internal.tagger.TaggerModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * Factory methods for the segmenters. All engines are thread-safe, and meant to be created once and
 * shared.
 */
public final class Segmenters {
  private static final List<String> BUILT_IN = List.of("default", "icu", "whitespace");

  private static final class Shipped {
    static final ChineseSegmenter CHINESE = new ChineseSegmenter(TaggerModel.shipped(), null);
  }

  private Segmenters() {}

  /**
   * Returns the default engine for a language. Japanese has Kuromoji's words, classes and base
   * forms, with the kana spelling as a later form. Spanish, German and English have base forms made
   * by rule, accents and umlauts restored, and function words and likely verbs marked. A
   * {@linkplain Language#isGeneric generic} language has its commonest function words marked,
   * elided ones split off, and base forms guessed from endings.
   */
  public static Segmenter forLanguage(Language language) {
    SegmentationProfile profile = SegmentationProfile.of(language);
    return switch (profile.engine()) {
      case TAGGER -> chinese();
      case KUROMOJI -> new JapaneseSegmenter();
      case SPACED ->
          new SpacedSegmenter(language, Objects.requireNonNull(profile.morphology()).get());
      case GENERIC, GENERIC_UNSPACED -> GenericSegmenter.of(language);
    };
  }

  /** Returns the default engine for Chinese. Its model is memory-mapped, and opens at once. */
  public static ChineseSegmenter chinese() {
    return Shipped.CHINESE;
  }

  /** Returns ICU's word breaker. It gives each word as its own base form. */
  public static Segmenter icu(Language language) {
    return new IcuSegmenter(language);
  }

  /**
   * Returns an engine that segments Chinese into the fewest words of a lexicon, preferring common
   * words. Characters in no word stand alone. Latin words and numbers are never split, but may be
   * part of a longer word, such as T恤.
   */
  public static Segmenter lexicon(Lexicon lexicon) {
    return new LexiconSegmenter(Objects.requireNonNull(lexicon));
  }

  /** Returns an engine for Chinese that is already segmented: it splits at white space only. */
  public static Segmenter whitespace() {
    return whitespace(Language.CHINESE);
  }

  /** Returns an engine that splits at white space only, and folds words as in the language. */
  public static Segmenter whitespace(Language language) {
    return new WhitespaceSegmenter(Objects.requireNonNull(language));
  }

  /** Returns the names that {@link #named} knows: the built-in engines, then those provided. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(BUILT_IN);
    ServiceLoader.load(SegmenterProvider.class).forEach(provider -> names.add(provider.name()));
    return List.copyOf(names);
  }

  /**
   * Returns an engine by name: {@code default}, {@code icu}, {@code whitespace}, or that of a
   * {@link SegmenterProvider} on the class path.
   *
   * @throws IllegalArgumentException if there is no such engine, or it does not know the language
   */
  public static Segmenter named(String name, Language language, ResourceStore store)
      throws IOException {
    return switch (name) {
      case "default" -> forLanguage(language);
      case "icu" -> icu(language);
      case "whitespace" -> whitespace(language);
      default -> provider(name).create(language, store);
    };
  }

  private static SegmenterProvider provider(String name) {
    for (SegmenterProvider provider : ServiceLoader.load(SegmenterProvider.class)) {
      if (provider.name().equals(name)) {
        return provider;
      }
    }
    throw new IllegalArgumentException(
        "unknown engine '" + name + "'; use one of " + String.join(", ", names()));
  }
}
