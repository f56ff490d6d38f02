package dev.clir.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.clir.core.Language;
import dev.clir.retrieval.Hit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  private static Site site;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    site = new Site(folder);
  }

  @AfterAll
  static void stop() throws IOException {
    site.close();
    assertThat(site.warnings).isEmpty();
  }

  @Test
  void aPreferredLanguageSettlesKanjiAlone() throws IOException {
    assertThat(site.get("/api/search?q=船").json().at("/language").asText()).isEqualTo("zh");
    assertThat(site.get("/api/search?q=船&prefer=ja").json().at("/language").asText())
        .isEqualTo("ja");
    assertThat(site.get("/api/search?q=perro&prefer=ja").json().at("/language").asText())
        .isEqualTo("es");
  }

  @Test
  void searchesAsTheSearcherDoes() throws IOException {
    assertThat(site.ids("q=船"))
        .contains("boat", "sofa", "ship")
        .isEqualTo(site.searcher.search("船", 10).hits().stream().map(Hit::id).toList());
    JsonNode result = site.get("/api/search?q=perro&lang=es&explain=true").json();
    assertThat(result.at("/hits/0/title").asText()).isEqualTo("A dog " + Site.MARKUP);
    assertThat(result.at("/hits/0/matches/0/spans/0/start").asInt()).isEqualTo(2);
    assertThat(site.ids("q=&lang=&top=")).isEmpty();
  }

  @Test
  void pagesAndFilters() throws IOException {
    assertThat(site.ids("q=castle&skip=20&top=3"))
        .isEqualTo(site.ids("q=castle&top=25").subList(20, 23));
    assertThat(site.ids("q=船&author=reid")).containsExactlyInAnyOrder("boat", "ship");
    assertThat(site.ids("q=船&from=1900&to=1920")).containsExactly("ship");
    assertThat(site.ids("location=Oban")).containsExactly("ferry");
  }

  @Test
  void followsTheUsersCorrections() throws IOException {
    assertThat(site.ids("q=船&off=船:boat")).containsExactly("ship");
    assertThat(site.ids("q=船&off=船:boat&off=船:ship")).isEmpty();
    assertThat(site.ids("q=船+狗&off=船:")).containsExactly("markup");
    assertThat(site.ids("q=船&off=船:boat&add=船:ferry")).containsExactlyInAnyOrder("ship", "ferry");
    assertThat(site.ids("q=船&off=湖:boat&add=nonsense")).isEqualTo(site.ids("q=船"));

    assertThat(site.get("/api/search?q=齉").json().get("untranslated")).hasSize(1);
    JsonNode taught = site.get("/api/search?q=齉&add=齉:ferry").json();
    assertThat(taught.get("untranslated")).isEmpty();
    assertThat(taught.at("/hits/0/id").asText()).isEqualTo("ferry");
  }

  @Test
  void suggestsTermsAndATickMatchesSynonyms() throws IOException {
    JsonNode terms = site.get("/api/suggest?q=船&tick=sofa&decline=lake&into=zh-TW").json();
    assertThat(terms.get("suggestions").findValuesAsText("term"))
        .contains("bridge")
        .doesNotContain("sofa", "lake", "boat");
    assertThat(terms.get("suggestions").findValuesAsText("translation")).contains("橋");
    assertThat(terms.at("/ticked/0/translation").asText()).isEqualTo("沙發");
    assertThat(site.ids("q=船&tick=sofa")).startsWith("sofa").contains("couch");
  }

  @Test
  void givesRecordsAndHealth() throws IOException {
    assertThat(site.get("/api/record?id=couch").json().get("Shelf").asText()).isEqualTo("7b");
    assertThat(site.get("/api/record?id=castle%2F3").text()).contains("Castle 3");
    assertThat(site.get("/api/records?skip=30").json().get("records")).hasSize(1);
    assertThat(site.get("/api/health").text()).isEqualTo("{\"status\":\"ok\",\"records\":31}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/search                        | 400 | q is missing
          /api/search?q=a&top=0              | 400 | from 1 to 1000
          /api/search?q=a&top=1001           | 400 | from 1 to 1000
          /api/search?q=a&top=99999999999    | 400 | from 1 to 1000
          /api/search?q=a&skip=-1            | 400 | skip must be
          /api/search?q=a&skip=9995          | 400 | past hit 10000
          /api/search?q=a&q=b                | 400 | give it once
          /api/search?q=a&lang=xx            | 400 | use one of zh
          /api/search?q=a&from=soon          | 400 | write 1908
          /api/search?q=a&from=1950&to=1900  | 400 | backwards
          /api/search?q=a&explain=maybe      | 400 | true or false
          /api/search?q=100%                 | 400 | stray %
          /api/search?q=%C7%C5               | 400 | not in UTF-8
          /api/suggest?q=a&top=51            | 400 | from 1 to 50
          /api/suggest?q=a&into=es-%21%21    | 200 | suggestions
          /api/record                        | 400 | id is missing
          /api/record?id=nobody              | 404 | no record
          /api/picture?id=boat&size=huge     | 400 | small or large
          /api/nothing                       | 404 | nothing is here
          /page/index.html                   | 404 | nothing is here
          /../openapi.yaml                   | 400 | Bad Request
          """)
  void refusesWithAReason(String target, int status, String reason) throws IOException {
    Site.Answer answer = site.get(target);
    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.json().toString()).contains(reason);
    assertThat(answer.head()).contains("application/json", "X-Content-Type-Options: nosniff");
  }

  @Test
  void aRescorerReordersTheHitsAndGivesItsReason() throws IOException {
    JsonNode result = site.get("/api/search?q=couch+ferry&explain=1").json();

    assertThat(result.get("hits").findValuesAsText("id")).containsExactly("ferry", "couch");
    assertThat(result.get("adjustments")).hasSize(1);
    assertThat(result.at("/adjustments/0/hit").intValue()).isZero();
    assertThat(result.at("/adjustments/0/score").doubleValue()).isEqualTo(2);
    assertThat(result.at("/adjustments/0/reason").asText()).startsWith("sails today");
    assertThat(site.get("/api/search?q=couch&explain=1").json().has("adjustments")).isFalse();
  }

  @Test
  void thePageAndTheSpecificationListEveryLanguage() throws IOException {
    List<String> codes = Arrays.stream(Language.values()).map(Language::code).toList();
    JsonNode spec = new YAMLMapper().readTree(site.get("/api/openapi.yaml").body());
    String page = site.get("/").text();
    String menu = page.substring(page.indexOf("<select id=\"lang\">"));

    assertThat(spec.at("/components/schemas/Language/enum"))
        .map(JsonNode::asText)
        .hasSameElementsAs(codes);
    assertThat(codes).allMatch(code -> menu.contains("<option value=\"" + code + "\""));
  }

  @Test
  void limitsLengths() throws IOException {
    assertThat(site.get("/api/search?q=" + "船".repeat(1000)).status()).isEqualTo(200);
    assertThat(site.get("/api/search?q=" + "船".repeat(1001)).text()).contains("limit is 1000");
    assertThat(site.get("/api/search?q=a" + "&tick=b".repeat(101)).text()).contains("limit is 100");
    assertThat(site.get("/api/search?q=" + "a".repeat(33_000)).status()).isEqualTo(414);
  }

  @Test
  void anyParametersGiveAResultOrA400() throws IOException {
    String[] names = "q q q lang top skip off add tick decline into author from to".split(" ", -1);
    String[] parts = "船|:|boat|the|+|%|%00|%ED%A0%80|🐶|1900|-|zh|es|\"|=|&".split("\\|", -1);
    Random random = new Random(8);
    for (int i = 0; i < 200; i++) {
      StringBuilder target = new StringBuilder(i % 2 == 0 ? "/api/search?" : "/api/suggest?");
      for (int n = random.nextInt(4); n >= 0; n--) {
        target.append(names[random.nextInt(names.length)]).append('=');
        random.ints(random.nextInt(4), 0, parts.length).forEach(p -> target.append(parts[p]));
        target.append('&');
      }
      assertThat(site.get(target.toString()).status()).as("%s", target).isIn(200, 400);
    }
  }

  @Test
  void answersOnlyReadsAndOnlyToItsOwnNames() throws IOException {
    assertThat(Site.send(site.server, "POST", "/api/search?q=a", "localhost").status())
        .isEqualTo(405);
    assertThat(Site.send(site.server, "HEAD", "/", "127.0.0.1:80").body()).isEmpty();
    assertThat(Site.send(site.server, "GET", "/", "archive.test").status()).isEqualTo(200);
    assertThat(Site.send(site.server, "GET", "/", "other.test").status()).isEqualTo(403);
  }

  @Test
  void thePageHasAStrictPolicyAndItsTitleIsText() throws IOException {
    Site.Answer page = site.get("/");
    assertThat(page.head()).contains("default-src 'none'").doesNotContain("unsafe", "Jetty");
    assertThat(page.text()).contains("Reid &amp; &lt;Lind&gt;").doesNotContain("://");
  }

  @Test
  void theOpenApiFileDescribesWhatIsServed() throws IOException {
    JsonNode spec = new YAMLMapper().readTree(site.get("/api/openapi.yaml").body());
    spec.findValuesAsText("$ref")
        .forEach(ref -> assertThat(spec.at(ref.substring(1))).isNotEmpty());
    assertThat(spec.at("/components/parameters/q/schema/maxLength").asInt())
        .isEqualTo(RequestParameters.MAX_TEXT);
    assertThat(spec.at("/components/parameters/top/schema/maximum").asInt())
        .isEqualTo(RequestParameters.MAX_TOP);
    assertThat(spec.get("paths")).hasSize(6);
    for (Map.Entry<String, JsonNode> path : spec.get("paths").properties()) {
      Site.Answer answer = site.get(path.getKey() + "?q=船+1912+ferry&tick=sofa&explain=1&id=boat");
      assertThat(answer.status()).isEqualTo(200);
      JsonNode schema = path.getValue().at("/get/responses/200/content/application~1json/schema");
      if (!schema.isMissingNode()) {
        assertConforms(answer.json(), schema, spec);
      }
    }
  }

  private static void assertConforms(JsonNode value, JsonNode given, JsonNode spec) {
    JsonNode schema = given.has("$ref") ? spec.at(given.get("$ref").asText().substring(1)) : given;
    String type = schema.path("type").asText().replace("integer", "number");
    assertThat(value.getNodeType().name()).as("%s", value).isEqualToIgnoringCase(type);
    if (schema.has("enum")) {
      assertThat(List.of(value)).isSubsetOf(schema.get("enum"));
    }
    schema.path("required").forEach(name -> assertThat(value.has(name.asText())).isTrue());
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      JsonNode own = schema.path("properties").get(field.getKey());
      assertConforms(
          field.getValue(), own == null ? schema.path("additionalProperties") : own, spec);
    }
    if (value.isArray()) {
      value.forEach(item -> assertConforms(item, schema.get("items"), spec));
    }
  }
}
