package dev.clir.ner.internal.finder;

import static dev.clir.ner.internal.GeneratorInput.fold;

import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ner.internal.CldrPlaces;
import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.GeneratorInput;
import dev.clir.ner.internal.LookupKeys;
import dev.clir.ner.internal.capitals.Casing;
import dev.clir.ner.internal.foreign.ChineseNamePairs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Trains the shipped {@link FinderModel}, after building its gazetteers. */
public final class FinderModelGenerator {
  private final GeneratorInput input;

  /** The shipped table, so run {@code CasingGenerator} first. */
  private final FingerprintTable english = Casing.table(Language.ENGLISH);

  private FinderModelGenerator(GeneratorInput input) {
    this.input = input;
  }

  /** Takes the arguments of {@link GeneratorInput}. */
  public static void main(String[] args) throws IOException {
    GeneratorInput input = GeneratorInput.of(args);
    new FinderModelGenerator(input).train(ChineseNamePairs.of(input));
  }

  private void train(ChineseNamePairs names) throws IOException {
    List<Pair> pairs = names.pairs();
    Set<String> places = new HashSet<>(CldrPlaces.places("zh-Hans"));
    places.addAll(CldrPlaces.places("zh-Hant"));
    places.addAll(CldrPlaces.places("zh-Hant-HK"));
    List<Pair> known = new ArrayList<>(pairs);
    known.addAll(names.people());
    List<String> sentences =
        input.rows("parallel/tatoeba.zh-en.tsv.gz").stream().map(row -> fold(row[0])).toList();
    Gazetteers lists =
        GazetteerBuilder.build(
            known, places, names.model(), CharacterTraitsLearner.learn(pairs, sentences));
    CorpusAugmenter augmenter =
        new CorpusAugmenter(
            drawn(names.transliterated(), Kind.PERSON),
            drawn(names.transliterated(), Kind.PLACE),
            famous(pairs, lists),
            everyday(pairs, lists),
            common(pairs, lists, 'n'),
            common(pairs, lists, 'v'));
    // The Simplified file has the same tags, but some have slipped onto the wrong words.
    FinderTraining.train(
            TrainingSentence.read(TextSource.of(input.data().resolve("chinese/hant.train.iob2")))
                .stream()
                .map(sentence -> withPlaces(sentence, lists))
                .toList(),
            lists,
            augmenter::variants,
            GeneratorInput.header(
                "UD Chinese GSD with Universal NER's tags, Wikidata name pairs, ECDICT, Tatoeba, Unicode CLDR",
                "CC BY-SA 4.0"),
            Progress.NONE)
        .save(input.output().resolve(FinderModel.FILE));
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
  private List<String> common(List<Pair> pairs, Gazetteers lists, char partOfSpeech) {
    return pairs.stream()
        .filter(pair -> pair.kind() == Kind.OTHER && pair.partOfSpeech() == partOfSpeech)
        .filter(pair -> Casing.of(english, pair.english()) == Casing.COMMON)
        .map(Pair::chinese)
        .filter(word -> word.length() <= (partOfSpeech == 'n' ? 3 : 2))
        .filter(word -> (lists.words().get(word) & Gazetteers.NAME_MASK) == 0)
        .toList();
  }

  /** Returns sentences whose English has no capital but the first, and as many common nouns. */
  private List<String> everyday(List<Pair> pairs, Gazetteers lists) throws IOException {

    List<String> everyday = new ArrayList<>();
    for (String[] row : input.rows("parallel/tatoeba.zh-en.tsv.gz")) {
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
}
