package dev.clir.ner.internal;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.AtomicFiles;
import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ner.internal.Ecdict.Kind;
import dev.clir.ner.internal.Ecdict.Pair;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Rebuilds the tables that ship in this jar. {@code clir-ner/rebuild-models} runs it. */
public final class ShippedTables {
  private static final String REBUILD = "clir-ner/rebuild-models DATA";

  /** The syllables of romanised Japanese, Korean and Chinese, and of some names besides. */
  private static final Pattern EAST_ASIAN =
      Pattern.compile(
          "(?i)(?:(?:[szc]h|ts|[b-df-hj-np-tv-z][yw]?)?+[aeiou]++(?:ng(?![aeiou])|n(?![aeiou]))?+[ -]?+)++");

  private final Path data;
  private final Path output;

  private ShippedTables(Path data, Path output) {
    this.data = data;
    this.output = output;
  }

  /** Takes the data folder, the jar that holds ECDICT, and the folder to write to. */
  public static void main(String[] args) throws IOException {
    ShippedTables tables = new ShippedTables(Path.of(args[0]), Path.of(args[2]));
    List<Pair> ecdict;
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[1]))) {
      ecdict =
          Ecdict.read(TextSource.of("ecdict.csv", Files.newInputStream(jar.getPath("ecdict.csv"))));
    }
    tables.casing(notablePlaces(ecdict));
    tables.chinese(ecdict);
  }

  /** ECDICT capitalises the better-known places; its long gazetteer is in lower case. */
  private static Set<String> notablePlaces(List<Pair> ecdict) {
    Set<String> places = new HashSet<>();
    ecdict.stream()
        .filter(pair -> pair.kind() == Kind.PLACE && pair.isCapitalised())
        .forEach(pair -> places.add(pair.english()));
    ecdict.stream()
        .filter(pair -> pair.kind() == Kind.PERSON)
        .forEach(pair -> places.remove(pair.english()));
    return places;
  }

  /** Spanish capitalises only names; it teaches English, and English teaches German. */
  private void casing(Set<String> places) throws IOException {
    List<String[]> esEn = rows("parallel/tatoeba.es-en.tsv.gz");
    CasingLearner spanish = new CasingLearner(Set.of("en"));
    esEn.forEach(row -> spanish.add(row[0], row[1], null));
    CasingLearner english = new CasingLearner(Set.of("in"));
    esEn.forEach(row -> english.add(row[1], row[0], key -> isName(spanish, key)));
    CasingLearner german = new CasingLearner(Set.of("in", "nach", "aus"));
    for (String[] row : rows("parallel/tatoeba.de-en.tsv.gz")) {
      german.add(
          row[0], row[1], key -> isName(english, key) || english.casing(key) == Casing.UNKNOWN);
    }
    write(Language.SPANISH, spanish, places);
    write(Language.ENGLISH, english, places);
    write(Language.GERMAN, german, places);
  }

  private static boolean isName(CasingLearner learner, String key) {
    return learner.casing(key).isName() || learner.casing(key) == Casing.EITHER;
  }

  private void write(Language language, CasingLearner learner, Set<String> english)
      throws IOException {
    Set<String> places = new HashSet<>(english);
    places.addAll(Cldr.places(language.code()));
    Casing.FORMAT.write(
        output.resolve(Casing.fileName(language)),
        header("Tatoeba, ECDICT, Unicode CLDR", "CC BY 2.0 FR, MIT, Unicode-3.0"),
        learner.table(places)::write);
  }

  private void chinese(List<Pair> ecdict) throws IOException {
    // The transliteration test's spellings stay out of every model.
    Set<String> withheld = new HashSet<>();
    rows("names/zh.test.tsv").forEach(row -> withheld.add(fold(row[0])));
    List<Pair> pairs = ecdict.stream().filter(pair -> !withheld.contains(pair.chinese())).toList();

    List<Pair> people = new ArrayList<>();
    rows("names/zh.train.tsv")
        .forEach(row -> people.add(new Pair(row[1], fold(row[0]), Kind.PERSON, ' ', "", "")));
    pairs.stream().filter(pair -> pair.kind() == Kind.PERSON).forEach(people::add);
    List<String> ordinary = new ArrayList<>();
    rows("parallel/tatoeba.zh-en.tsv.gz").forEach(row -> ordinary.add(fold(row[0])));
    for (Pair pair : pairs) {
      if (pair.kind() == Kind.OTHER && pair.english().matches("[a-z]{3,8}")) {
        ordinary.add(pair.chinese());
      }
    }
    // A first model picks out what is not sound: East Asian names (高桥), and places' keywords.
    List<Pair> western =
        people.stream().filter(pair -> !EAST_ASIAN.matcher(pair.english()).matches()).toList();
    TransliterationModel rough = TransliterationModel.learn(spellings(western, withheld), ordinary);
    Transliterator pinyin = Transliterator.getInstance("Han-Latin; Latin-ASCII");
    List<Pair> spelt = new ArrayList<>(people);
    pairs.stream()
        .filter(pair -> pair.kind() == Kind.PLACE && pair.english().indexOf(' ') < 0)
        .forEach(spelt::add);
    spelt.removeIf(pair -> !isAllSound(pair, rough, pinyin));
    TransliterationModel sounds = TransliterationModel.learn(spellings(spelt, withheld), ordinary);
    TransliterationModel.FORMAT.write(
        output.resolve(TransliterationModel.FILE),
        header("Wikidata name pairs, ECDICT, Tatoeba", "CC0, MIT, CC BY 2.0 FR"),
        sounds.table()::write);

    nameModel(pairs, people, spelt, sounds);

    List<String> keywords = new KeywordLearner(pairs, sounds).lines();
    AtomicFiles.writeText(
        output.resolve("zh-keywords.tsv"),
        out -> {
          out.write("# clir keywords 1\n# data: ECDICT's names\n# licence: MIT\n");
          out.write("# rebuild: " + REBUILD + "\n" + String.join("\n", keywords) + "\n");
        });
  }

  /** A character that is seldom used for its sound must be heard in the English: 地 in Burundi. */
  private static boolean isAllSound(Pair pair, TransliterationModel sounds, Transliterator pinyin) {
    String english =
        LookupKeys.of(pair.english())
            .replace("dh", "d")
            .replace('t', 'd')
            .replaceAll("(y|ee)$", "i");
    String chinese = pair.chinese();
    for (int i = 0; i < chinese.length(); i++) {
      if (sounds.logOdds(chinese.charAt(i)) < -2.5 && chinese.charAt(i) != '·') {
        String syllable = pinyin.transliterate(chinese.substring(i, i + 1)).replace('t', 'd');
        if (i == chinese.length() - 1 ? !english.endsWith(syllable) : !english.contains(syllable)) {
          return false;
        }
      }
    }
    return true;
  }

  private void nameModel(
      List<Pair> pairs, List<Pair> people, List<Pair> spelt, TransliterationModel sounds)
      throws IOException {
    Set<String> places = new HashSet<>(Cldr.places("zh-Hans"));
    places.addAll(Cldr.places("zh-Hant"));
    places.addAll(Cldr.places("zh-Hant-HK"));
    List<Pair> known = new ArrayList<>(pairs);
    known.addAll(people);
    List<String> sentences =
        rows("parallel/tatoeba.zh-en.tsv.gz").stream().map(row -> fold(row[0])).toList();
    Gazetteers lists =
        GazetteerBuilder.build(known, places, sounds, CharacterTraits.learn(pairs, sentences));
    Variants variants =
        new Variants(
            drawn(spelt, Kind.PERSON),
            drawn(spelt, Kind.PLACE),
            famous(pairs, lists),
            everyday(pairs, lists),
            common(pairs, lists, 'n'),
            common(pairs, lists, 'v'));
    // The Simplified file has the same tags, but some have slipped onto the wrong words.
    FinderTraining.train(
            TrainingSentence.read(TextSource.of(data.resolve("chinese/hant.train.iob2"))).stream()
                .map(sentence -> withPlaces(sentence, lists))
                .toList(),
            lists,
            variants,
            header(
                "UD Chinese GSD with Universal NER's tags, Wikidata name pairs, ECDICT, Tatoeba, Unicode CLDR",
                "CC BY-SA 4.0"),
            Progress.NONE)
        .save(output.resolve(FinderModel.FILE));
  }

  /**
   * The corpus often leaves a place untagged where it qualifies a noun (美国总统), which would teach
   * the finder to miss the place in most queries. Peoples and languages (美国人) stay untagged.
   */
  private static TrainingSentence withPlaces(TrainingSentence sentence, Gazetteers lists) {
    List<String> words = sentence.words();
    BitSet tagged = new BitSet();
    sentence.names().forEach(name -> tagged.set(name.first(), name.end()));
    List<TrainingSentence.Name> names = new ArrayList<>(sentence.names());
    for (int i = tagged.nextClearBit(0); i + 1 < words.size(); i = tagged.nextClearBit(i + 1)) {
      int value = lists.words().get(words.get(i));
      boolean place =
          (value & Gazetteers.PLACE) != 0
              && (value & Gazetteers.PERSON) == 0
              && Gazetteers.frequency(value) < 2;
      boolean people = lists.classes().get(words.get(i + 1)) == lists.classes().get("人");
      boolean country = lists.classes().get(words.get(i)) == lists.classes().get("中国");
      if ((place || country) && !people) {
        names.add(new TrainingSentence.Name(TrainingSentence.TYPES.indexOf("LOC"), i, i + 1));
      }
    }
    names.sort(Comparator.comparingInt(TrainingSentence.Name::first));
    return new TrainingSentence(words, names);
  }

  private static List<String> drawn(List<Pair> pairs, Kind kind) {
    return pairs.stream()
        .filter(pair -> pair.kind() == kind)
        .map(Pair::chinese)
        .filter(name -> name.length() >= 2 && name.length() <= 6 && name.indexOf('·') < 0)
        .toList();
  }

  /** Returns the well-known places that are not also ordinary words. */
  private static List<String> famous(List<Pair> pairs, Gazetteers lists) {
    int wanted = Gazetteers.PLACE | Gazetteers.PROPER;
    return pairs.stream()
        .filter(pair -> !pair.definition().isEmpty())
        .map(Pair::chinese)
        .filter(name -> (lists.words().get(name) & wanted) == wanted)
        .filter(name -> name.length() <= 5 && Gazetteers.frequency(lists.words().get(name)) < 2)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns the short words of a part of speech, once for each everyday English word they gloss.
   */
  private List<String> common(List<Pair> pairs, Gazetteers lists, char partOfSpeech)
      throws IOException {
    FingerprintTable english = english();
    return pairs.stream()
        .filter(pair -> pair.kind() == Kind.OTHER && pair.partOfSpeech() == partOfSpeech)
        .filter(pair -> Casing.of(english, pair.english()) == Casing.COMMON)
        .map(Pair::chinese)
        .filter(word -> word.length() <= (partOfSpeech == 'n' ? 3 : 2))
        .filter(word -> (lists.words().get(word) & Gazetteers.NAME_MASK) == 0)
        .toList();
  }

  private FingerprintTable english() throws IOException {
    return FingerprintTable.read(
        Casing.FORMAT.open(output.resolve(Casing.fileName(Language.ENGLISH))).body());
  }

  /** Returns sentences whose English has no capital but the first, and as many common nouns. */
  private List<String> everyday(List<Pair> pairs, Gazetteers lists) throws IOException {
    FingerprintTable english = english();
    List<String> everyday = new ArrayList<>();
    for (String[] row : rows("parallel/tatoeba.zh-en.tsv.gz")) {
      String first = LookupKeys.of(row[1]).split("[^a-z]", 2)[0];
      if (row[1].replaceAll("^.|\\bI\\b", "").chars().noneMatch(Character::isUpperCase)
          && (first.length() == 1 || Casing.of(english, first) == Casing.COMMON)) {
        everyday.add(fold(row[0]));
      }
    }
    for (Pair pair : pairs) {
      if (pair.kind() == Kind.OTHER
          && pair.partOfSpeech() == 'n'
          && pair.chinese().length() <= 4
          && Casing.of(english, pair.english()) == Casing.COMMON
          && (lists.words().get(pair.chinese()) & Gazetteers.NAME_MASK) == 0) {
        everyday.add(pair.chinese());
      }
    }
    return everyday;
  }

  private static Set<String> spellings(List<Pair> pairs, Set<String> withheld) {
    Set<String> spellings = new HashSet<>();
    pairs.forEach(pair -> spellings.addAll(List.of(pair.chinese().split("·", -1))));
    spellings.removeIf(name -> name.isEmpty() || name.length() > 8 || withheld.contains(name));
    return spellings;
  }

  private static Map<String, String> header(String data, String licence) {
    return Map.of("data", data, "licence", licence, "rebuild", REBUILD);
  }

  private static String fold(String text) {
    return FoldedText.fold(text, Language.CHINESE);
  }

  private List<String[]> rows(String file) throws IOException {
    List<String[]> rows = new ArrayList<>();
    try (LineReader lines = TextSource.of(data.resolve(file)).open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        String[] row = line.split("\t", -1);
        if (row.length != 2) {
          throw lines.error("expected 2 columns, found " + row.length, "use the published file");
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
