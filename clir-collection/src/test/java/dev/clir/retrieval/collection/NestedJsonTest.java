package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.CollectionReaderTest.all;
import static dev.clir.retrieval.collection.CollectionReaderTest.read;
import static dev.clir.retrieval.collection.ColumnsTest.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedJsonTest {
  private static final String MAKERS =
      """
      {"id": "m", "title": "Mill", "images": [{"image_url": "https://example.org/m.jpg"}],
       "creator": [{"artist_id": "parties/4", "party_type": "Person", "full_name": "Bo Lind",
                    "birth_date": "1870-01-01", "birth_place": "Oban"}]}
      """;

  @TempDir Path folder;

  @Test
  void onlyTheLeavesOfATreeOfSubjectsAreCategories() throws IOException {
    assertThat(
            fields(
                """
                {"id": 4, "title": "Mill", "all_artists": "Bo Lind", "url": "https://example.org/w/4",
                 "thumbnailUrl": "https://example.org/4.jpg",
                 "subjects": {"id": 1, "name": "subject", "children": [
                   {"id": 2, "name": "trees", "children": [{"id": 3, "name": "oak"}]},
                   {"id": 5, "name": "weir"}]}}
                """))
        .containsExactly(
            "Mill||Bo Lind|||oak+weir|https://example.org/4.jpg|https://example.org/w/4");
  }

  @Test
  void anObjectGivesItsNameAndNotItsOtherMembers() throws IOException {
    assertThat(fields(MAKERS)).containsExactly("Mill||Bo Lind||||https://example.org/m.jpg|");
    assertThat(
            fields(
                """
                {"id": 4, "title": {"de": "Mühle", "en": "Mill"},
                 "location": {"city": "Perth", "country": "Scotland", "lat": 56.4},
                 "tags": [{"label": "Oaks (trees)", "name": "oak"}],
                 "thumbnail": {"lqip": "data:image/gif;base64,AAAA", "width": 4, "alt_text": "A weir"}}
                """))
        .containsExactly("Mill|A weir||Perth; Scotland||oak||");
    assertThat(
            fields(
                "{\"id\": 1, \"fields\": {\"title\": [{\"primary\": true, \"value\": \"Mill\"}]}}"))
        .containsExactly("Mill|||||||");
  }

  @Test
  void theMakerOfAnAttachmentIsNotTheAuthor() throws IOException {
    assertThat(
            fields(
                """
                {"id": 1, "title": "Jug", "creators": [{"description": "Bo Lind (Scottish)"}]}
                {"id": 2, "title": "Bowl", "media": [{"creator": "Our studio", "uri": "2.jpg"}]}
                """))
        .containsExactly("Jug||Bo Lind (Scottish)|||||", "Bowl||||||2.jpg|");
  }

  @Test
  void aPathOrAWholeObjectCanBeMapped() throws IOException {
    CollectionReader byPath =
        CollectionReader.builder().map("creator[].birth_place", "location").build();
    assertThat(all(byPath.read(TextSource.of("c", MAKERS))))
        .map(c -> c.author() + "|" + c.location())
        .containsExactly("Bo Lind|Oban");
    CollectionReader whole = CollectionReader.builder().map("crew", "author").build();
    String crew = "{\"title\": \"Mill\", \"crew\": [{\"name\": \"Bo\", \"role\": \"cook\"}]}";
    assertThat(all(whole.read(TextSource.of("c", crew))))
        .extracting(Caption::author)
        .containsExactly("Bo");
    assertThatThrownBy(() -> all(byPath.read(TextSource.of("c", crew))))
        .hasMessageContaining("'crew[].role'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'response': {'numFound': 2, 'docs': [{'id': 'a1', 'title': 'Mill'}, {'id': 'a2', 'title': 'Weir'}]}}",
        "{'description': 'A dump', 'artworks': [{'id': 'a1', 'title': 'Mill'}, {'id': 'a2', 'title': 'Weir'}]}",
        "{'hits': {'hits': [{'_id': 'a1', '_source': {'title': 'Mill'}}, {'_id': 'a2', '_source': {'title': 'Weir'}}]}}",
        "{'a1': {'title': 'Mill'}, 'a2': {'title': 'Weir'}}",
        "{'data': {'id': 'a1', 'title': 'Mill'}, 'info': {'version': 1}} {'data': {'id': 'a2', 'title': 'Weir'}}",
        "[{'id': 'a1', 'metadata': [{'key': 'dc.title', 'value': 'Mill'}]}, {'id': 'a2', 'metadata': [{'key': 'dc.title', 'value': 'Weir'}]}]",
        "[{'o:id': 'a1', 'dcterms:title': [{'property_label': 'Title', '@value': 'Mill'}]}, {'o:id': 'a2', 'dcterms:title': [{'@value': 'Weir'}]}]",
      })
  void recordsAreFoundInAnyWrapper(String json) throws IOException {
    assertThat(read(json.replace('\'', '"')))
        .map(c -> c.id() + " " + c.title())
        .containsExactly("a1 Mill", "a2 Weir");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'page': {'works': [|{'id': 'a#', 'title': 'Mill'}|]}}",
        "{|'a#': {'title': 'Mill'}|}"
      })
  void aWrapperMayHoldMoreThanOneRecordMay(String template) throws IOException {
    String[] parts = template.replace('\'', '"').split("\\|", -1);
    String json =
        IntStream.range(0, 110_000)
            .mapToObj(i -> parts[1].replace("#", Integer.toString(i)))
            .collect(Collectors.joining(",", parts[0], parts[2]));
    assertThat(read(json)).hasSize(110_000).last().extracting(Caption::id).isEqualTo("a109999");
  }

  @Test
  void aFolderOfFilesIsOneSource() throws IOException {
    Files.writeString(folder.resolve("a.json"), MAKERS);
    Path below = Files.createDirectory(folder.resolve("more"));
    Files.writeString(
        below.resolve("b.json"),
        "{\"images\": [{\"url\": \"w.jpg\"}], \"id\": \"w\", \"title\": \"Weir\"}");
    Files.writeString(
        below.resolve("c.xml"), "<dc><identifier>x</identifier><title>Oak</title></dc>");
    Files.writeString(folder.resolve("README.md"), "Our records");
    CollectionPreview preview =
        CollectionReader.standard().preview(List.of(TextSource.of(folder)), 9);
    assertThat(preview.first())
        .map(c -> c.id() + " " + c.title() + " " + c.image())
        .containsExactly("m Mill https://example.org/m.jpg", "w Weir w.jpg", "x Oak ");
    assertThat(preview.reports()).singleElement().extracting(ColumnReport::records).isEqualTo(3L);

    Files.writeString(below.resolve("a.json"), "{\"title\":\n");
    assertThatThrownBy(() -> all(CollectionReader.standard().read(TextSource.of(folder))))
        .hasMessageContaining("a.json:2: malformed JSON");
    List<Object> skipped = new ArrayList<>();
    assertThat(
            all(
                CollectionReader.builder()
                    .skipBad(skipped::add)
                    .build()
                    .read(TextSource.of(folder))))
        .hasSize(3);
    assertThat(skipped).hasSize(1);
  }

  @Test
  void aPicturesSidecarIsNotReportedAsUnread() throws IOException {
    Files.writeString(folder.resolve("a.jpg"), "");
    Files.writeString(folder.resolve("a.jpg.json"), "{}");
    Files.writeString(folder.resolve("catalogue.json"), MAKERS);
    List<String> warnings = new ArrayList<>();
    all(CollectionReader.builder().warnings(warnings::add).build().read(TextSource.of(folder)));
    assertThat(warnings).anyMatch(w -> w.contains("1 JSON or XML files, such as catalogue.json"));
  }

  @Test
  void aFolderWhosePicturesAreGoneIsStillNotReadAsJson() throws IOException {
    Files.writeString(folder.resolve("a.json"), MAKERS);
    Caption gone =
        Caption.builder("a.jpg")
            .image("a.jpg")
            .extra(Pictures.FOLDER, folder.toRealPath().toString())
            .build();
    List<String> warnings = new ArrayList<>();
    List<Caption> added = new ArrayList<>();
    CollectionReader reader = CollectionReader.builder().warnings(warnings::add).build();
    assertThat(
            reader.update(
                List.of(TextSource.of(folder)), CaptionSource.of(List.of(gone)), added::add))
        .containsExactly("a.jpg");
    assertThat(added).isEmpty();
    assertThat(warnings).anyMatch(warning -> warning.contains("a.json, are not read"));
  }
}
