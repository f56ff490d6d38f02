package dev.clir.segment.internal;

import dev.clir.core.Language;
import dev.clir.segment.internal.morphology.EnglishMorphology;
import dev.clir.segment.internal.morphology.GermanMorphology;
import dev.clir.segment.internal.morphology.Morphology;
import dev.clir.segment.internal.morphology.SpanishMorphology;
import java.lang.Character.UnicodeScript;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How one language is segmented. This is the only class of the module that tells languages apart.
 *
 * <p>A generic language has a section of {@code generic-languages.txt}, and any other has {@code
 * CODE-function-words.txt}. One with a {@link Morphology} has {@code CODE-grammar.txt} and {@code
 * CODE.vocabulary} beside that class.
 *
 * @param simplifiesHan whether folding turns Traditional characters into Simplified ones
 * @param lowersCase whether base forms are in lower case
 * @param morphology loads the lemmatiser of the {@link Engine#SPACED} engine; null for the others
 */
public record SegmentationProfile(
    Engine engine,
    boolean simplifiesHan,
    boolean lowersCase,
    PlainTyping plainTyping,
    @Nullable Supplier<Morphology> morphology) {
  /** How the default segmenter finds words. */
  public enum Engine {
    /** The shipped character tagger. */
    TAGGER,
    /** Lucene's morphological analyser for Japanese. */
    KUROMOJI,
    /** Spaces and punctuation, with base forms from a {@link Morphology}. */
    SPACED,
    /** Spaces and punctuation, with base forms from the rules in {@code generic-languages.txt}. */
    GENERIC,
    /** The same, but ICU's dictionaries find the words. */
    GENERIC_UNSPACED
  }

  /** How people type the language on a keyboard that lacks its letters. */
  public enum PlainTyping {
    /** There is no other way to type it. */
    NONE,
    /** Accents are dropped: "avion". */
    WITHOUT_ACCENTS,
    /** Umlauts are written as digraphs or dropped, and ß as ss: "fuer" or "fur". */
    DIGRAPHS
  }

  /** Returns a language's profile. */
  public static SegmentationProfile of(Language language) {
    return switch (language) {
      case CHINESE ->
          new SegmentationProfile(
              Engine.TAGGER,
              /* simplifiesHan= */ true,
              /* lowersCase= */ false,
              PlainTyping.NONE,
              null);
      case JAPANESE ->
          new SegmentationProfile(
              Engine.KUROMOJI,
              /* simplifiesHan= */ false,
              /* lowersCase= */ true,
              PlainTyping.NONE,
              null);
      case SPANISH -> spaced(PlainTyping.WITHOUT_ACCENTS, () -> SpanishMorphology.INSTANCE);
      case GERMAN -> spaced(PlainTyping.DIGRAPHS, () -> GermanMorphology.INSTANCE);
      case ENGLISH -> spaced(PlainTyping.NONE, () -> EnglishMorphology.INSTANCE);
      default -> generic(language.script());
    };
  }

  private static SegmentationProfile generic(UnicodeScript script) {
    boolean unspaced = script == UnicodeScript.THAI || script == UnicodeScript.MYANMAR;
    Engine engine = unspaced ? Engine.GENERIC_UNSPACED : Engine.GENERIC;
    return new SegmentationProfile(engine, false, true, PlainTyping.NONE, null);
  }

  private static SegmentationProfile spaced(
      PlainTyping plainTyping, Supplier<Morphology> morphology) {
    return new SegmentationProfile(Engine.SPACED, false, true, plainTyping, morphology);
  }
}
