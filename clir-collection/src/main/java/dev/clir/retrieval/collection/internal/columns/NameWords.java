package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that catalogues make column names of, and the splitting of a name into them. */
final class NameWords {
  /**
   * A word that names a field.
   *
   * @param minor whether it only stands in for the others, as "note" does for "description"
   */
  record Head(StandardField field, int order, boolean minor) {}

  private static final Map<String, Head> HEADS = new HashMap<>();

  static {
    heads(StandardField.TITLE, "title headline titel titre titolo titulo título", "heading");
    heads(
        StandardField.DESCRIPTION,
        "description caption scopecontent abstract summary desc descr descrip synopsis beschreibung"
            + " beschrijving descripcion descripción descrizione légende",
        "alttext narrative story commentary blurb note comment remark");
    heads(
        StandardField.AUTHOR,
        "artist photographer creator author maker byline painter illustrator engraver sculptor"
            + " printmaker cartographer architect designer künstler fotograf urheber auteur autor"
            + " autore artiste artista vervaardiger",
        "contributor actor constituent agent attribution manufacturer studio originator"
            + " participant");
    heads(
        StandardField.LOCATION,
        "place location geographic geographical geography spatial city town village county region"
            + " province country continent sublocation locality placename neighborhood"
            + " neighbourhood ort lieu lugar plaats",
        "coverage state district site");
    heads(
        StandardField.DATE,
        "date dated dating inception datetime datum datierung datering fecha",
        "year when timespan temporal period decade century");
    heads(
        StandardField.CATEGORIES,
        "subject keyword tag topic topical category genre theme concept iconography depict"
            + " accesspoint descriptor lcsh schlagwort sujet onderwerp trefwoord",
        "people person sitter");
  }

  /** Words for the record itself, which add nothing to a name: "object title". */
  static final Set<String> SELF =
      set("object obj item record work artwork art asset resource document doc unit entry digital");

  /** Words for a picture's file. */
  static final Set<String> PICTURE =
      set(
          "image img photo photograph picture pic thumbnail thumb preview media multimedia scan"
              + " file filename filepath path src jpg jpeg shownby representation");

  static final Set<String> ADDRESS = set("url uri link href");

  static final Set<String> PAGE =
      set("permalink page webpage homepage website landing shownat handle ark purl doi guid");

  static final Set<String> SMALL = set("thumbnail thumb preview small square tiny sq t s q");
  static final Set<String> LARGE = set("large full original master high hires l o");

  static final Set<String> ID = set("id identifier uuid uid pid priref irn acno");
  static final Set<String> NUMBER = set("number no num nr code ref reference");

  /** What a number or an id may be called and still be the record's own. */
  static final Set<String> ID_KINDS =
      set("accession inventory catalog catalogue registration legacy local system unique database");

  /** Words for the form of a value, in order of preference: "artist name", "date text". */
  static final List<String> FORMS =
      List.of(
          ("en eng english raw caption text name title label value term translated content string"
                  + " literal rendered display statement summary def")
              .split(" "));

  /** Other words that leave a name's meaning as it is. */
  static final Set<String> NEUTRAL =
      set(
          "of the and or in is all main primary principal preferred pref full list children lang"
              + " aware us gb event first web public brief short long general html plain linked"
              + " controlled hierarchical supplemental wall range time");

  /** Words for the making or the content of a picture: "date taken", "place depicted". */
  static final Set<String> MAKING =
      set(
          "created create creation made making taken production produced origin original depicted"
              + " shown represented capture captured shot executed execution associated association");

  /** Words that make a column a second choice: "alternative title", "date issued". */
  static final Set<String> SECONDARY =
      set(
          "alt alternative alternate other additional secondary variant former foreign sub issued"
              + " published publication sort found find");

  static final Set<String> FIRST = set("start begin beginning earliest early from min");
  static final Set<String> LAST = set("end latest late to max");
  static final Set<String> GIVEN_NAME = set("first given forename");
  static final Set<String> SURNAME = set("last family surname");

  /**
   * Words that make a column about something other than the picture (its custody, its file, a
   * person's life), or about a value rather than the value itself.
   */
  static final Set<String> ELSEWHERE =
      set(
          "acquisition acquired accession accessioned deaccession purchase gift donor owner credit"
              + " provenance exhibition loan sale valuation condition conservation citation"
              + " bibliography reference right copyright license licence permission access"
              + " restriction repository institution museum gallery department collection provider"
              + " holding current physical storage shelf box room home copy related relation parent"
              + " modified modify modification updated update edited added entered entry upload"
              + " uploaded import export indexed ingested available submitted digitized digitised"
              + " digitization scanned cataloged catalogued cataloguer cataloger archivist revision"
              + " review checked timestamp metadata admin internal fiscal user writer contact birth"
              + " born death died life bio biography history nationality gender role prefix suffix"
              + " qualifier type format status level count total order rank score size width height"
              + " dimension distance latitude longitude lat lon lng coordinate gps code language"
              + " authority scheme source vocabulary wikidata ulan viaf api manifest logo icon avatar"
              + " tool software profile icc camera lens device version error has technical job");

  /** Namespaces, and the prefixes that export tools put before every name. */
  private static final Set<String> PREFIXES =
      set("dc dcterms dct dublincore edm schema mods xmp xp iptc exif field meta");

  /** The members in which APIs wrap a record's own fields. */
  private static final Set<String> WRAPPERS =
      set(
          "attributes properties fields metadata data record item object details info"
              + " sourceresource lifecycle descriptive doc acf elementtexts");

  /** Words that mean something else together than apart. */
  private static final Map<String, String> PHRASES =
      Map.ofEntries(
          Map.entry("dublin core", "dublincore"),
          Map.entry("scope and content", "scopecontent"),
          Map.entry("scope content", "scopecontent"),
          Map.entry("scope note", "scopecontent"),
          Map.entry("access point", "accesspoint"),
          Map.entry("alt text", "alttext"),
          Map.entry("label text", "commentary"),
          Map.entry("wall text", "commentary"),
          Map.entry("wall label", "commentary"),
          Map.entry("by line", "byline"),
          Map.entry("byline title", "job"),
          Map.entry("taken by", "photographer"),
          Map.entry("photographed by", "photographer"),
          Map.entry("made by", "maker"),
          Map.entry("key word", "keyword"),
          Map.entry("subject heading", "subject"),
          Map.entry("digital object", "media"),
          Map.entry("date digital", "digitized"),
          Map.entry("shown at", "shownat"),
          Map.entry("shown by", "shownby"),
          Map.entry("reference url", "permalink"),
          Map.entry("item type metadata", "meta"));

  private static final Set<String> KNOWN = new HashSet<>(HEADS.keySet());

  static {
    List.of(SELF, PICTURE, ADDRESS, PAGE, SMALL, LARGE, ID, NUMBER, ID_KINDS, FORMS, NEUTRAL)
        .forEach(KNOWN::addAll);
    List.of(MAKING, SECONDARY, FIRST, LAST, GIVEN_NAME, SURNAME, ELSEWHERE, PREFIXES)
        .forEach(KNOWN::addAll);
    KNOWN.addAll(List.of("point", "word", "m"));
  }

  private static final Pattern BOUNDARY =
      Pattern.compile("\\(s\\)|\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  /** The type that Solr and Omeka append to a name: "title_tesim", "dcterms:date ^^timestamp". */
  private static final Pattern TYPE_SUFFIX =
      Pattern.compile("_(?:(?:te|s|dt)s?im?|ssm|txt|ss|str|facet)$|\\s*\\^\\^.*");

  private static final int MAX_GLUED_LENGTH = 30;

  private NameWords() {}

  private static Set<String> set(String words) {
    return Set.of(words.split(" "));
  }

  private static void heads(StandardField field, String major, String minor) {
    List<String> words = List.of((major + " " + minor).split(" "));
    int majors = major.split(" ").length;
    for (int i = 0; i < words.size(); i++) {
      HEADS.put(words.get(i), new Head(field, i, i >= majors));
    }
  }

  static @Nullable Head head(String word) {
    return HEADS.get(word);
  }

  static boolean isKnown(String word) {
    return KNOWN.contains(word);
  }

  static boolean isWrapper(String member) {
    return member.equals("_source") || WRAPPERS.contains(Cells.key(member));
  }

  /** Returns a name's words in lower case and the singular, without its namespace or numbers. */
  static List<String> split(String name) {
    int colon = name.indexOf(':');
    boolean namespace =
        colon > 0
            && words(name.substring(0, colon)).stream()
                .noneMatch(word -> HEADS.containsKey(word) || ELSEWHERE.contains(word));
    List<String> words =
        words(TYPE_SUFFIX.matcher(namespace ? name.substring(colon + 1) : name).replaceFirst(""));
    while (words.size() > 1 && PREFIXES.contains(words.get(0))) {
      words.remove(0);
    }
    return words;
  }

  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    for (String written : BOUNDARY.split(Cells.tidy(name), -1)) {
      if (!written.isEmpty()) {
        String word = written.toLowerCase(Locale.ROOT);
        List<String> parts = word.length() <= MAX_GLUED_LENGTH ? unglue(word) : null;
        for (String part : parts == null ? List.of(word) : parts) {
          words.add(part);
          joinPhrase(words);
        }
      }
    }
    return words;
  }

  private static void joinPhrase(List<String> words) {
    for (int length = Math.min(3, words.size()); length > 1; length--) {
      List<String> last = words.subList(words.size() - length, words.size());
      String joined = PHRASES.get(String.join(" ", last));
      if (joined != null) {
        last.clear();
        words.add(joined);
        return;
      }
    }
  }

  /** Splits "datetaken" into known words, the longest first; null if it cannot be done. */
  private static @Nullable List<String> unglue(String word) {
    String whole = singular(word);
    if (KNOWN.contains(whole)) {
      return new ArrayList<>(List.of(whole));
    }
    for (int end = word.length() - 2; end >= 3; end--) {
      List<String> rest =
          KNOWN.contains(word.substring(0, end)) ? unglue(word.substring(end)) : null;
      if (rest != null) {
        rest.add(0, word.substring(0, end));
        return rest;
      }
    }
    return null;
  }

  private static String singular(String word) {
    if (KNOWN.contains(word) || !word.endsWith("s")) {
      return word;
    }
    return word.endsWith("ies")
        ? word.substring(0, word.length() - 3) + "y"
        : word.substring(0, word.length() - 1);
  }
}
