package dev.clir.dict.internal;

import dev.clir.core.Language;
import dev.clir.dict.internal.Annotations.Annotation;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.TranslationTable;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Learns translations from the keywords of emoji, for a language that has no better source. Two
 * languages' keywords for one emoji are related but not parallel. So Model 1, in both directions,
 * explains away what a commoner pair accounts for; the names, which are parallel, count several
 * times; and a pair's weight is scaled by the Dice coefficient of the emoji that its sides
 * describe.
 */
final class KeywordAligner {
  private static final int NAME_REPEATS = 3;
  private static final int MAX_TRANSLATIONS = 3;
  private static final double MIN_WEIGHT = 0.08;

  /** The least weight that is kept, as a share of the best translation's. */
  private static final double MIN_SHARE = 0.4;

  /** The least probability of a pair of keywords that meet at one emoji only. */
  private static final double MIN_LONE_PROBABILITY = 0.4;

  /** The weight of an emoji's name as the translation of a keyword that only that emoji has. */
  private static final double SYNONYM_WEIGHT = 0.3;

  private static final Pattern TERM =
      Pattern.compile("\\p{L}[\\p{L}\\p{M}\\u200C]*(?:[ '’-][\\p{L}\\p{M}\\u200C]+){0,3}");

  private static final Pattern HYPHENATED = Pattern.compile("\\p{L}+(?:-\\p{L}+)+");

  /** One language's half of the corpus. A term of several words is one token, joined by '_'. */
  private static final class Side {
    final Language language;
    final List<String> sentences = new ArrayList<>();
    final Map<String, Set<String>> emojiByTerm = new HashMap<>();
    final Map<String, Set<String>> namedByTerm = new HashMap<>();

    Side(Language language) {
      this.language = language;
    }

    void add(String emoji, Annotation annotation) {
      // A hyphenated word stays whole, or "ciel" would be a rainbow.
      List<String> hyphenated =
          HYPHENATED.matcher(annotation.name()).results().map(MatchResult::group).toList();
      String name = HYPHENATED.matcher(annotation.name()).replaceAll("");
      Set<String> named = new LinkedHashSet<>(terms(hyphenated));
      for (Token token : Segmenters.forLanguage(language).segment(name)) {
        if (!token.partOfSpeech().isFunctionWord()) {
          named.addAll(terms(List.of(token.text())));
        }
      }
      Set<String> all = new LinkedHashSet<>(named);
      all.addAll(terms(annotation.keywords()));
      sentences.add(String.join(" ", all));
      for (int i = 0; i < NAME_REPEATS; i++) {
        sentences.add(String.join(" ", named));
      }
      all.forEach(term -> emojiByTerm.computeIfAbsent(term, t -> new HashSet<>()).add(emoji));
      named.forEach(term -> namedByTerm.computeIfAbsent(term, t -> new HashSet<>()).add(emoji));
    }

    private List<String> terms(Collection<String> phrases) {
      return phrases.stream()
          .filter(phrase -> TERM.matcher(phrase).matches())
          .filter(
              phrase -> phrase.length() > 1 || language.script() == Character.UnicodeScript.HANGUL)
          .map(p -> p.toLowerCase(Locale.forLanguageTag(language.code())).replace(' ', '_'))
          .toList();
    }
  }

  private final Side foreign;
  private final Side english = new Side(Language.ENGLISH);

  /** The English names that are nouns, and not descriptions, by emoji. */
  private final Map<String, String> nouns = new HashMap<>();

  KeywordAligner(Language language) {
    foreign = new Side(language);
  }

  void add(String emoji, Annotation inLanguage, Annotation inEnglish) {
    foreign.add(emoji, inLanguage);
    english.add(emoji, inEnglish);
    if (WordNet.isNoun(inEnglish.name())) {
      nouns.put(emoji, inEnglish.name().replace(' ', '_'));
    }
  }

  /** Returns each term's translations, but for the terms that are best left as they are typed. */
  Map<String, Map<String, Double>> align() throws IOException {
    TranslationTable table;
    try (ParallelCorpus corpus =
        ParallelCorpus.reader()
            .tokenizers(KeywordAligner::split, KeywordAligner::split)
            .read(foreign.sentences, english.sentences)) {
      table = Model1.trainer().threads(1).bothDirections(true).train(corpus);
    }
    Map<String, Map<String, Double>> rows = new HashMap<>();
    for (String term : table.words()) {
      Map<String, Double> weights = new HashMap<>();
      table
          .translations(term)
          .forEach(
              t ->
                  weights.put(
                      t.english(), t.probability() * support(term, t.english(), t.probability())));
      synonymOf(term).ifPresent(name -> weights.merge(name, SYNONYM_WEIGHT, Math::max));
      Map<String, Double> best = prune(weights);
      if (!best.isEmpty() && !weights.containsKey(term)) {
        rows.put(term.replace('_', ' '), best);
      }
    }
    return rows;
  }

  /** Model 1 gives "owl" to chouette, the emoji's name, and so leaves none of it for hibou. */
  private Optional<String> synonymOf(String term) {
    Set<String> emoji = foreign.emojiByTerm.getOrDefault(term, Set.of());
    return emoji.size() == 1 && !foreign.namedByTerm.containsKey(term)
        ? Optional.ofNullable(nouns.get(emoji.iterator().next()))
        : Optional.empty();
  }

  private static List<String> split(String sentence) {
    return sentence.isEmpty() ? List.of() : List.of(sentence.split(" ", -1));
  }

  /** Returns the factor for a pair's probability, which is 0 if it may have met by chance. */
  private double support(String term, String translation, double probability) {
    Set<String> own = foreign.emojiByTerm.getOrDefault(term, Set.of());
    Set<String> other = english.emojiByTerm.getOrDefault(translation, Set.of());
    long shared = own.stream().filter(other::contains).count();
    double dice = 2.0 * (double) shared / (own.size() + other.size());
    if (!WordNet.contains(translation.replace('_', ' '))) {
      return 0; // The English keywords are rich in slang.
    } else if (english.namedByTerm.getOrDefault(translation, Set.of()).stream()
        .anyMatch(own::contains)) {
      return Math.sqrt(dice);
    }
    return shared > 1 || probability >= MIN_LONE_PROBABILITY ? dice : 0;
  }

  private static Map<String, Double> prune(Map<String, Double> weights) {
    double floor =
        Math.max(MIN_WEIGHT, MIN_SHARE * weights.values().stream().reduce(0.0, Math::max));
    Map<String, Double> kept = new HashMap<>();
    weights.entrySet().stream()
        .filter(translation -> translation.getValue() >= floor)
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_TRANSLATIONS)
        .forEach(t -> kept.put(t.getKey().replace('_', ' '), t.getValue()));
    return kept;
  }
}
