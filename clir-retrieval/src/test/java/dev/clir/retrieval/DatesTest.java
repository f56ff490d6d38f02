package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.record;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.Language;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Catalogue dates, from the record to the filter and the query. */
class DatesTest {
  private static final List<Caption> STATUES =
      List.of(
          record("bc", "Statue of a queen", "", "", "ca. 1479–1458 B.C."),
          record("ad", "Statue of a saint", "", "", "1450"),
          record("decade", "Statue on a pier", "", "", "186-"),
          record("open", "Statue in a park", "", "", "before 1900"));

  private static List<String> passing(CaptionIndex index, String from, String to)
      throws IOException {
    Filter filter = Filter.none().withDates(DateRange.parse(from, to));
    WeightedQuery blank = WeightedQuery.of("", Language.ENGLISH, List.of());
    return ids(searcher(index).build().search(blank, filter, 0, 10));
  }

  @ParameterizedTest
  @CsvSource({
    "1400, 1500, ad",
    "1500 BC, 1400 BC, bc",
    "15th century B.C., 15th century B.C., bc",
    "-1457, 1449, bc",
    "1457 BC, 1449, ''"
  })
  void aFilterTellsBcFromAd(String from, String to, String expected) throws IOException {
    try (CaptionIndex index = Archive.of(STATUES.subList(0, 2))) {
      assertThat(String.join(" ", passing(index, from, to))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1865, 1865, a c e f",
    "187X, 187-, b c e f",
    "1895, 1895, c d e",
    "1900, , ''",
    "1594, 1594, e f g",
    "1003, 1003, e f",
    "late 19th century, , a b c d e f"
  })
  void aFilterFindsDecadesCenturiesAndOpenRanges(String from, String to, String expected)
      throws IOException {
    List<Caption> piers =
        List.of(
            record("a", "Pier", "", "", "186-"),
            record("b", "Pier", "", "", "[187-?]"),
            record("c", "Pier", "", "", "18--"),
            record("d", "Pier", "", "", "189X"),
            record("e", "Pier", "", "", "before 1900"),
            record("f", "Pier", "", "", "../1884"),
            record("g", "Pier", "", "", "1003 [1594-1595]"));
    try (CaptionIndex index = Archive.of(piers)) {
      assertThat(String.join(" ", passing(index, from, to))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1908-13", "1908-1910", "19080", "soon", "box 1908", "19th", "0 BC", "1908-"})
  void aFilterRefusesWhatIsNotOneDate(String text) {
    assertThatThrownBy(() -> DateRange.parse(text, null)).hasMessageContaining("is not a date");
  }

  @ParameterizedTest
  @CsvSource({
    "en, statue 1500–1400 B.C., bc",
    "en, statue 1470 BCE, bc",
    "de, Statue 15. Jahrhundert v. Chr., bc",
    "es, estatua del siglo XV a. C., bc",
    "zh, 公元前15世纪的雕像, bc",
    "ja, 紀元前1470年の彫像, bc",
    "en, statue 15th century, ad",
    "en, statue 186X, decade",
    "de, Statue spätes 19. Jahrhundert, decade",
    "es, estatua de finales del siglo XIX, decade",
    "zh, 19世纪末的雕像, decade"
  })
  void aQueryFavoursTheRecordOfItsDate(String code, String text, String expected)
      throws IOException {
    try (CaptionIndex index = Archive.of(STATUES.subList(0, 3))) {
      List<Hit> hits =
          searcher(index).language(Language.fromCode(code)).build().search(text, 10).hits();
      assertThat(hits.get(0).id()).isEqualTo(expected);
      assertThat(hits.get(0).matches()).anyMatch(match -> match.concept().dates().isPresent());
    }
  }

  @Test
  void openRangesDoNotMakeAYearLookCommon() throws IOException {
    assertThat(scoreOf1914Beside("after 1750")).isEqualTo(scoreOf1914Beside("1750"));
    assertThat(scoreOf1914Beside("before 1950")).isEqualTo(scoreOf1914Beside("1750"));
    assertThat(scoreOf1914Beside("1910s")).isLessThan(scoreOf1914Beside("1750"));
  }

  private static double scoreOf1914Beside(String date) throws IOException {
    List<Caption> records = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      records.add(record("r" + i, "Pier", "", "", i == 0 ? "1914" : i < 4 ? date : "1800"));
    }
    Concept year = Concept.of("1914", 0, 4, List.of()).withDates(DateRange.years(1914, 1914));
    try (CaptionIndex index = Archive.of(records)) {
      WeightedQuery query = WeightedQuery.of("1914", Language.ENGLISH, List.of(year));
      return searcher(index).build().search(query, 1).hits().get(0).score();
    }
  }

  /** The fixture holds STATUES as commit 8fd33b4 indexed them. */
  @Test
  void anOlderIndexKeepsItsYearsUntilItsRecordsAreIndexedAgain(@TempDir Path folder)
      throws IOException {
    for (Path file : Folders.list(Path.of("src/test/fixtures/index-1-dates"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      index.verify();
      assertThat(passing(index, "1400", "1500")).containsExactly("bc", "ad");
      for (String query : List.of("statue 1479", "statue 1470 BC", "statue in the 1900s")) {
        assertThat(searcher(index).build().search(query, 10).hits())
            .hasSize(4)
            .allSatisfy(hit -> assertThat(hit.matches()).isNotEmpty());
      }
      try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
        for (Caption statue : STATUES) {
          writer.add(statue);
        }
        writer.commit();
      }
      index.refresh();
      assertThat(passing(index, "1400", "1500")).containsExactly("ad", "open");
    }
  }
}
