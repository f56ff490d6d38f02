package dev.clir.ner.internal.capitals;

import dev.clir.core.Language;
import dev.clir.ner.internal.CldrPlaces;
import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import dev.clir.ner.internal.GeneratorInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Builds the shipped {@link Casing} tables. Spanish capitalises only names, so its table is learned
 * first; it supervises the English table, and that supervises the German one.
 */
public final class CasingGenerator {
  private CasingGenerator() {}

  /** Takes the arguments of {@link GeneratorInput}. */
  public static void main(String[] args) throws IOException {
    GeneratorInput input = GeneratorInput.of(args);
    List<String[]> esEn = input.rows("parallel/tatoeba.es-en.tsv.gz");
    CasingLearner spanish = new CasingLearner(Set.of("en"));
    esEn.forEach(row -> spanish.add(row[0], row[1], null));
    CasingLearner english = new CasingLearner(Set.of("in"));
    esEn.forEach(row -> english.add(row[1], row[0], key -> isName(spanish, key)));
    CasingLearner german = new CasingLearner(Set.of("in", "nach", "aus"));
    for (String[] row : input.rows("parallel/tatoeba.de-en.tsv.gz")) {
      german.add(
          row[0], row[1], key -> isName(english, key) || english.casing(key) == Casing.UNKNOWN);
    }
    Set<String> places = notablePlaces(input.ecdict());
    write(Language.SPANISH, spanish, places, input.output());
    write(Language.ENGLISH, english, places, input.output());
    write(Language.GERMAN, german, places, input.output());
  }

  private static boolean isName(CasingLearner learner, String key) {
    return learner.casing(key).isName() || learner.casing(key) == Casing.EITHER;
  }

  private static void write(
      Language language, CasingLearner learner, Set<String> english, Path output)
      throws IOException {
    Set<String> places = new HashSet<>(english);
    places.addAll(CldrPlaces.places(language.code()));
    Casing.FORMAT.write(
        output.resolve(Casing.fileName(language)),
        GeneratorInput.header("Tatoeba, ECDICT, Unicode CLDR", "CC BY 2.0 FR, MIT, Unicode-3.0"),
        learner.table(places)::write);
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
}
