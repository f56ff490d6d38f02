package dev.clir.retrieval.internal.language;

import com.google.common.base.Suppliers;
import dev.clir.core.Language;
import dev.clir.core.support.WordLists;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any {@linkplain Language#isGeneric generic} language, from {@code generic-languages.txt}. */
final class GenericLanguage extends QueryLanguage {
  private record Respelling(Pattern from, String to) {}

  private static final Map<String, List<String>> SECTIONS =
      WordLists.sections(GenericLanguage.class, "generic-languages.txt");
  private static final Map<Language, QueryLanguage> LOADED = new ConcurrentHashMap<>();

  private static final Pattern NEVER = Pattern.compile("(?!)");

  /** A language with so many millions of speakers is not rare. */
  private static final double LARGE = 100;

  private final double rarity;

  // Detection asks every language of a script for its rarity, and few of them for the rest.
  private final Supplier<Pattern> exclusion = Suppliers.memoize(this::readExclusion);
  private final Supplier<List<Respelling>> respellings = Suppliers.memoize(this::readRespellings);

  private GenericLanguage(Language language) {
    super(language);
    rarity = Math.max(0, Math.log(LARGE / Double.parseDouble(rows("speakers").get(0).get(0))));
  }

  static QueryLanguage profile(Language language) {
    return LOADED.computeIfAbsent(language, GenericLanguage::new);
  }

  /** Returns the words of the rows that start with a key, without it. */
  private List<List<String>> rows(String key) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : SECTIONS.getOrDefault(language().code(), List.of())) {
      if (line.startsWith(key + " ")) {
        rows.add(List.of(line.substring(key.length() + 1).split(" ", -1)));
      }
    }
    return rows;
  }

  private Pattern readExclusion() {
    List<List<String>> rows = rows("without");
    return rows.isEmpty() ? NEVER : exclusionAfter(String.join("|", rows.get(0)));
  }

  private List<Respelling> readRespellings() {
    return rows("respell").stream()
        .flatMap(List::stream)
        .map(rule -> rule.split(">", -1))
        .map(sides -> new Respelling(Pattern.compile(sides[0]), sides[1]))
        .toList();
  }

  @Override
  public double rarity() {
    return rarity;
  }

  /** The {@link LetterModel} knows better. */
  @Override
  public boolean hasLetter(int letter) {
    return true;
  }

  @Override
  public Pattern exclusion() {
    return exclusion.get();
  }

  /** Most words that so small a dictionary lacks are no cognates, so a match must be close. */
  @Override
  public Parameter minSpellingSimilarity() {
    return usesLatin() ? Parameter.MIN_MISSPELLING_SIMILARITY : Parameter.MIN_ROMANIZED_SIMILARITY;
  }

  @Override
  public List<String> cognateSpellings(Token word) {
    String respelt = word.baseForms().get(0);
    for (Respelling rule : respellings.get()) {
      respelt = rule.from.matcher(respelt).replaceAll(rule.to);
    }
    return Stream.of(word.baseForms().get(0), respelt).distinct().toList();
  }

  @Override
  public boolean hasFullDictionary() {
    return false;
  }

  @Override
  public List<List<String>> framingRows() {
    return rows("frame");
  }

  @Override
  List<List<String>> phraseWordRows() {
    return List.of();
  }

  @Override
  public List<String> usualWordLines() {
    return List.of();
  }
}
