package dev.clir.translit.internal.script;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.translit.internal.TransliterationProfile;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  @ParameterizedTest
  @CsvSource({
    "zh, 克萊德, kelaide, kʰ ɤ|l aɪ|t ɤ",
    "zh, 斯圖爾, situer, s ɨ|tʰ u|ɚ",
    "zh, 约伊延, yueyiyan, j y ɛ/j aʊ|i|j ɛ n",
    "zh, 莎, sha, ʂ a/s w o",
    "ja, シャープ, shapu, ɕ a|ː|p ɯ",
    "ja, ウィッキョン, wikyon, w i||k j o|ɴ",
    "ja, ファティ, fati, ɸ a|t i",
    "ja, ｳﾞｫ, vo, v o"
  })
  void readsSounds(String language, String name, String latin, String ipa) {
    NameScript script = TransliterationProfile.of(Language.fromCode(language)).script();
    List<Symbol> symbols = script.read(name);
    assertThat(symbols.stream().map(script::romanize).collect(joining())).isEqualTo(latin);
    assertThat(symbols.stream().map(s -> String.join("/", script.pronunciations(s))))
        .containsExactly(ipa.split("\\|", -1));
  }
}
