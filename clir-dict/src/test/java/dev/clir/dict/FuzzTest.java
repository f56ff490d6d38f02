package dev.clir.dict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Any input gives a sound dictionary or an {@link InputException}. */
class FuzzTest {
  /** A good start, a place for noise, and a good end. */
  record Template(Language language, String text) {}

  @Provide
  Arbitrary<Template> templates() {
    return Arbitraries.of(
        new Template(Language.CHINESE, "船 船 [chuan2] /boat/\n船 船 [chuan2] /@/"),
        new Template(Language.CHINESE, "{\"all\":[[\"船\",\"船\",\"@\",\"@\"]]}"),
        new Template(
            Language.CHINESE,
            "word,phonetic,definition,translation,pos,collins,oxford,tag,bnc,frq\n"
                + "boat,,,\"n. 船, @\",,1,1,,5,5,@,,"),
        new Template(Language.JAPANESE, "船 [ふね] /(n) boat/\n船 /@/"),
        new Template(Language.JAPANESE, "船 [ふね] /(s) Fune/\n船 /@/"),
        new Template(Language.GERMAN, "船 :: boat\n@ :: @\n船 :: @"),
        new Template(
            Language.SPANISH, "<TEI><entry><orth>船</orth><trans><tr>@</tr></trans></entry>@</TEI>"),
        new Template(Language.SPANISH, "船\t@"),
        new Template(Language.SPANISH, "@"));
  }

  @Provide
  Arbitrary<String> noise() {
    String pieces =
        "(~)~[~]~{~}~<~>~/~|~;~,~, ~\"~\t~\n~ ~ ~.~...~-~'~\\n~::~0:~1~1e9~to ~or ~see ~variant of "
            + "~CL:~(P)~(1) ~etw. ~sb.~dog~Oban~船~的~ß~İ~é~\u0301~𨨏~\u3000~\u00a0~\u200b";
    return Arbitraries.of(pieces.split("~", -1)).list().ofMaxSize(9).map(l -> String.join("", l));
  }

  @Property(seed = "2", tries = 3000)
  void readsOrRefuses(@ForAll("templates") Template template, @ForAll("noise") String noise)
      throws IOException {
    try {
      Dictionary dictionary = Fixtures.read(template.language, template.text.replace("@", noise));
      for (String word : List.of("船", noise)) {
        List<Translation> found = dictionary.lookup(word);
        assertThat(found.stream().mapToDouble(Translation::weight).sum())
            .isCloseTo(dictionary.contains(word) ? 1 : 0, within(1e-6));
      }
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("test");
    }
  }
}
