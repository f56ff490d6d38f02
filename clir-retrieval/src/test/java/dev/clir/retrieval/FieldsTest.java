package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.record;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  private CaptionIndex index;

  @BeforeEach
  void index() throws IOException {
    index =
        Archive.of(
            List.of(
                record("book", "London, 1900: pictures", "", "Leeds", "1950"),
                record("late", "A street at dusk", "Harbour Studio", "London", "1920s"),
                record("early", "A street at dawn", "Harbour Studio", "London", "c.1830–41"),
                record("april", "A wet street", "Glen Studio", "St. Andrews", "April 1908"),
                record("studio", "Glen Studio", "Harbour Studio", "Leeds", "date not known")));
  }

  @AfterEach
  void close() throws IOException {
    index.close();
  }

  @ParameterizedTest
  @CsvSource({
    "en, pictures of London before 1900",
    "es, fotos de Londres antes de 1900",
    "de, Bilder von London vor 1900",
    "zh, 1900年以前的倫敦照片",
    "ja, 1900年より前のロンドンの写真"
  })
  void aPlaceAndADateAreFavouredAndTheFrameIsDropped(String code, String text) throws IOException {
    Searcher searcher = searcher(index).language(Language.fromCode(code)).build();
    SearchResult result = searcher.search(text, 10);
    assertThat(ids(result)).containsExactly("early", "late", "book");
    List<Concept> concepts =
        result.query().concepts().stream().filter(c -> c.weight() > 0.3).toList();
    assertThat(concepts.stream().map(Concept::role))
        .containsExactlyInAnyOrder(Concept.Role.LOCATION, Concept.Role.DATE);
  }

  @ParameterizedTest
  @CsvSource({
    "zh, 1908年4月, 1908-04",
    "zh, 一九〇八年, 1908",
    "zh, 民國38年, 1949",
    "ja, 昭和20年, 1945",
    "de, 1920er, 1920 to 1929",
    "en, between 1830 and 1850, 1830 to 1850",
    "es, después de 1900, from 1901"
  })
  void datesInAQuery(String code, String text, String range) throws IOException {
    WeightedQuery query = searcher(index).build().translate(text, Language.fromCode(code));
    assertThat(concept(query, text).dates().orElseThrow().toString()).isEqualTo(range);
  }

  @ParameterizedTest
  @CsvSource({"zh, 19世紀", "es, siglo XIX"})
  void aCenturyFindsItsRecords(String code, String text) throws IOException {
    assertThat(ids(searcher(index).language(Language.fromCode(code)), text))
        .containsExactly("early");
  }

  @Test
  void anAuthorOutranksAMentionUnlessFieldsAreOff() throws IOException {
    assertThat(ids(searcher(index), "Glen Studio")).startsWith("april", "studio");
    assertThat(ids(searcher(index).fields(false), "Glen Studio")).startsWith("studio", "april");
  }

  @Test
  void aNameOfSeveralWordsIsOnePlace() throws IOException {
    WeightedQuery query =
        searcher(index).build().translate("calles de St. Andrews", Language.SPANISH);
    assertThat(concept(query, "St. Andrews").role()).isEqualTo(Concept.Role.LOCATION);
  }

  @Test
  void aFrameAloneIsTheSubject() throws IOException {
    assertThat(ids(searcher(index), "pictures")).containsExactly("book");
  }

  @Test
  void filtersExclude() throws IOException {
    Searcher searcher = searcher(index).build();
    WeightedQuery street = searcher.translate("street");
    Filter harbour = Filter.none().withAuthor("harbour");
    assertThat(ids(searcher.search(street, harbour, 0, 10)))
        .containsExactlyInAnyOrder("early", "late");
    assertThat(
            ids(searcher.search(street, harbour.withDates(DateRange.parse("1925", null)), 0, 10)))
        .containsExactly("late");
    assertThat(
            ids(
                searcher.search(
                    searcher.translate(""), Filter.none().withLocation("Leeds"), 0, 10)))
        .containsExactly("book", "studio");
  }

  @Test
  void anUnreadDateStaysSearchable() throws IOException {
    assertThat(ids(searcher(index), "known")).containsExactly("studio");
  }
}
