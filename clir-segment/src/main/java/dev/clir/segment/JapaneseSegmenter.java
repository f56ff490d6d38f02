package dev.clir.segment;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.segment.internal.TextUnits;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ja.tokenattributes.BaseFormAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.ja.tokenattributes.ReadingAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The default segmenter for Japanese: Kuromoji in its search mode, which splits long compounds into
 * dictionary words.
 */
final class JapaneseSegmenter implements Segmenter {

  @Override
  public List<Token> segment(String text) {
    TextUnits units = TextUnits.of(text, Language.JAPANESE);
    TokenList tokens = new TokenList(units, Language.JAPANESE);
    try (JapaneseTokenizer kuromoji =
        new JapaneseTokenizer(null, false, true, JapaneseTokenizer.Mode.SEARCH)) {
      OffsetAttribute offsets = kuromoji.addAttribute(OffsetAttribute.class);
      kuromoji.setReader(new StringReader(widenInitials(units.folded())));
      kuromoji.reset();
      boolean more = kuromoji.incrementToken();
      for (int from = 0, to = 1; to <= units.count(); to++) {
        int end = units.foldedEnd(to - 1);
        while (more && offsets.endOffset() < end) {
          more = kuromoji.incrementToken();
        }
        boolean ends = more && offsets.endOffset() == end;
        if (ends && offsets.startOffset() == units.foldedStart(from)) {
          addMorpheme(kuromoji, tokens, from, to, units.kind(to - 1));
          from = to;
        } else if (ends || !units.touchesPrevious(to) || areBothSymbols(units, to)) {
          tokens.add(from, to);
          from = to;
        }
      }
      kuromoji.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tokens.build();
  }

  private static boolean areBothSymbols(TextUnits units, int second) {
    return units.kind(second - 1) == TextUnits.Kind.SYMBOL
        && units.kind(second) == TextUnits.Kind.SYMBOL;
  }

  /** Kuromoji's dictionary has Ｔシャツ and its like only with a full-width capital. */
  private static String widenInitials(String folded) {
    char[] chars = folded.toCharArray();
    for (int i = 0; i + 1 < chars.length; i++) {
      char c = Character.toUpperCase(chars[i]);
      if (c >= 'A' && c <= 'Z' && hasHiragana(chars[i + 1])) {
        boolean alone = i == 0 || chars[i - 1] > 'z' || !Character.isLetter(chars[i - 1]);
        chars[i] = alone ? (char) (c - 'A' + 'Ａ') : chars[i];
      }
    }
    return new String(chars);
  }

  private static void addMorpheme(
      JapaneseTokenizer kuromoji, TokenList tokens, int from, int to, TextUnits.Kind lastKind) {
    if (lastKind != TextUnits.Kind.HAN && lastKind != TextUnits.Kind.KANA) {
      tokens.add(from, to);
      return;
    }
    String surface = tokens.form(from, to);
    String given = kuromoji.getAttribute(BaseFormAttribute.class).getBaseForm();
    String base =
        given == null
            ? surface
            : FoldedText.fold(given, Language.JAPANESE).toLowerCase(Locale.ROOT);
    String tag = kuromoji.getAttribute(PartOfSpeechAttribute.class).getPartOfSpeech();
    PartOfSpeech type = partOfSpeech(tag, tokens.classify(from, to, base));
    String reading = kuromoji.getAttribute(ReadingAttribute.class).getReading();
    List<String> forms =
        type.isFunctionWord() ? List.of(base) : spellings(surface, base, reading, type);
    tokens.add(from, to, forms, type);
  }

  /** Maps IPADIC's tag, such as 名詞-固有名詞-地域. The table of function words takes precedence. */
  private static PartOfSpeech partOfSpeech(String tag, PartOfSpeech listed) {
    int dash = tag.indexOf('-');
    String major = dash < 0 ? tag : tag.substring(0, dash);
    if (major.equals("助詞") || major.equals("フィラー")) {
      return PartOfSpeech.PARTICLE;
    } else if (listed.isFunctionWord()) {
      return listed;
    }
    return switch (major) {
      case "名詞" -> noun(tag);
      case "動詞" -> tag.equals("動詞-自立") ? PartOfSpeech.VERB : PartOfSpeech.AUXILIARY;
      case "形容詞", "連体詞" -> PartOfSpeech.ADJECTIVE;
      case "副詞" -> PartOfSpeech.ADVERB;
      case "助動詞" -> PartOfSpeech.AUXILIARY;
      case "接続詞" -> PartOfSpeech.CONJUNCTION;
      default -> listed;
    };
  }

  private static PartOfSpeech noun(String tag) {
    if (tag.startsWith("名詞-固有名詞")) {
      return PartOfSpeech.PROPER_NOUN;
    } else if (tag.startsWith("名詞-代名詞")) {
      return PartOfSpeech.PRONOUN;
    }
    return switch (tag) {
      case "名詞-数" -> PartOfSpeech.NUMBER;
      case "名詞-形容動詞語幹" -> PartOfSpeech.ADJECTIVE;
      case "名詞-接尾-助動詞語幹", "名詞-非自立-助動詞語幹" -> PartOfSpeech.AUXILIARY;
      default -> PartOfSpeech.NOUN;
    };
  }

  private static List<String> spellings(
      String surface, String base, @Nullable String reading, PartOfSpeech type) {
    Set<String> forms = new LinkedHashSet<>();
    forms.add(base);
    char last = base.charAt(base.length() - 1);
    if (type == PartOfSpeech.ADJECTIVE && last == 'な' && base.length() > 2) {
      forms.add(base.substring(0, base.length() - 1) + "い"); // 大きな
    }
    if (hasHiragana(base.charAt(0)) && base.length() > 3) {
      // Loanwords are written both with and without a last long vowel: コンピューター, コンピュータ.
      forms.add(last == 'ー' ? base.substring(0, base.length() - 1) : base + "ー");
    } else if (reading != null && !base.equals("来る")) { // The one verb whose stem's sound changes.
      forms.add(baseReading(surface, base, reading));
      if (type == PartOfSpeech.NOUN && base.length() > 1 && forms.size() == 1) {
        forms.add(reading); // Plants and animals: りんご is also listed as リンゴ.
      }
    }
    return List.copyOf(forms);
  }

  /** Derives the base form's reading from the inflected word's: 走っ, 走る and ハシッ give はしる. */
  private static String baseReading(String surface, String base, String reading) {
    int stem = 0;
    while (stem < Math.min(surface.length(), base.length())
        && surface.charAt(stem) == base.charAt(stem)) {
      stem++;
    }
    StringBuilder kana = new StringBuilder();
    for (int i = 0; i < reading.length() - (surface.length() - stem); i++) {
      char c = reading.charAt(i);
      kana.append(hasHiragana(c) ? (char) (c - Scripts.KATAKANA_OFFSET) : c);
    }
    return kana.append(base, stem, base.length()).toString();
  }

  /** Returns whether a character is the katakana form of a hiragana letter. */
  private static boolean hasHiragana(char c) {
    return Scripts.isHiraganaLetter(c - Scripts.KATAKANA_OFFSET);
  }
}
