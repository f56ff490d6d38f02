package dev.clir.dict.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.DictionaryPackage;
import dev.clir.dict.Translation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PinyinDictionaryTest {
  private static final String CEDICT =
      """
      風車 风车 [feng1 che1] /windmill/
      畢加索 毕加索 [Bi4 jia1 suo3] /Picasso/
      畢 毕 [bi4] /to finish/
      加 加 [jia1] /to add/
      鎖 锁 [suo3] /lock/
      綠色 绿色 [lu:4 se4] /green/
      行 行 [hang2] /row/
      行 行 [xing2] /to walk/
      行人 行人 [xing2 ren2] /pedestrian/
      步行 步行 [bu4 xing2] /to go on foot/
      銀行 银行 [yin2 hang2] /bank/
      睡蓮 睡莲 [shui4 lian2] /water lily/
      涗 涗 [shui4] /lukewarm water/
      水 水 [shui3] /water/
      """;

  @TempDir Path folder;
  private ResourceStore store;
  private ResourceStore.Resource installed;
  private PinyinDictionary dictionary;

  @BeforeEach
  void install() throws IOException {
    store = ResourceStore.at(folder.resolve("home"));
    Path file = Files.writeString(folder.resolve("cedict.txt"), CEDICT);
    installed = DictionaryPackage.installFrom(file, Language.CHINESE, store, Progress.NONE);
    dictionary = PinyinDictionary.open(store).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fengche", "Feng Che", "fēngchē", "feng1che1", "ｆｅｎｇ'ｃｈｅ"})
  void translatesPinyinHoweverItIsTyped(String pinyin) {
    assertThat(dictionary.lookup(pinyin).get(0).english()).isEqualTo("windmill");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lvse", "luse", "lüse", "lǜsè"})
  void takesVOrUForTheUmlaut(String pinyin) {
    assertThat(dictionary.words(pinyin)).extracting(w -> w.text()).containsExactly("绿色");
  }

  @Test
  void commonerHomophonesWeighMore() {
    assertThat(dictionary.words("shui")).extracting(w -> w.text()).containsExactly("水", "涗");
    List<Translation> translations = dictionary.lookup("shui");
    assertThat(translations.get(0).english()).isEqualTo("water");
    assertThat(translations.stream().mapToDouble(Translation::weight).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void readsTextByItsLongestWords() {
    assertThat(dictionary.pinyin("畢加鎖")).contains("bijiasuo");
    assertThat(dictionary.lookup("bijiasuo").get(0).english()).isEqualTo("Picasso");
    assertThat(dictionary.pinyin("行")).contains("xing");
    assertThat(dictionary.pinyin("绿色银行")).contains("lvseyinhang");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "风车猫", "风车a", "windmill"})
  void findsNothingForOtherText(String text) {
    assertThat(dictionary.pinyin(text)).isEmpty();
    assertThat(dictionary.lookup(text)).isEmpty();
  }

  @Test
  void anInstallWithoutReadingsStillTranslates() throws IOException {
    Files.delete(installed.folder().resolve("readings.bin"));
    assertThat(PinyinDictionary.open(store)).isEmpty();
    assertThat(Dictionaries.standard(Language.CHINESE, store).contains("睡莲")).isTrue();
    assertThat(PinyinDictionary.open(ResourceStore.at(folder.resolve("empty")))).isEmpty();
  }
}
