package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the compiled lexicons of Apertium's Spanish-English translator. It is given
 * spa-eng.autobil.bin, and uses two more files if they are beside it: eng-spa.autobil.bin for
 * further synonyms, and the analyser spa-eng.automorf.bin for every inflected form.
 */
final class ApertiumReader {

  /** The weight of a pair in the English-Spanish lexicon, where the other direction's is 1. */
  static final double REVERSE_WEIGHT = 0.4;

  /** A lemma and its tags: {@code echar<vblex><inf># de menos} is "echar de menos". */
  record Analysis(String lemma, String tags) {
    static Analysis of(String text) {
      int start = text.indexOf('<');
      int end = text.lastIndexOf('>') + 1;
      return start < 0 || end < start
          ? new Analysis(text, "")
          : new Analysis(
              (text.substring(0, start) + text.substring(end)).replace("#", ""),
              text.substring(start, end));
    }
  }

  /** A translation of the forms whose tags start with these. */
  private record Rule(String tags, String english, double weight) {}

  private final Map<String, List<Rule>> rules = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> forms = new LinkedHashMap<>();

  private ApertiumReader() {}

  static void read(TextSource source, DictionaryEntries entries) throws IOException {
    if (source.name().endsWith("eng-spa.autobil.bin") || !source.name().endsWith("autobil.bin")) {
      throw InputException.in(
          source.name(), "is not Apertium's Spanish-English lexicon", "name spa-eng.autobil.bin");
    }
    ApertiumReader reader = new ApertiumReader();
    LttoolboxTransducer.forEach(source, (spanish, english) -> reader.addRule(spanish, english, 1));
    Optional<TextSource> reverse = beside(source, "eng-spa.autobil.bin");
    if (reverse.isPresent()) {
      LttoolboxTransducer.forEach(
          reverse.get(), (english, spanish) -> reader.addRule(spanish, english, REVERSE_WEIGHT));
    }
    Optional<TextSource> analyser = beside(source, "spa-eng.automorf.bin");
    if (analyser.isPresent()) {
      LttoolboxTransducer.forEach(analyser.get(), reader::addForm);
    }
    reader.addRemainingLemmas();
    reader.forms.forEach(
        (form, translations) ->
            translations.forEach((english, weight) -> entries.add(form, english, weight)));
  }

  static Optional<TextSource> beside(TextSource source, String name) {
    Optional<Path> file = source.path().map(path -> path.resolveSibling(name));
    return file.filter(Files::isRegularFile).map(TextSource::of);
  }

  private void addRule(String spanish, String english, double weight) {
    Analysis from = Analysis.of(spanish);
    String term = EnglishGlosses.term(Analysis.of(english).lemma);
    // GD and ND stand for a gender and a number that are yet to be determined.
    String tags = from.tags.replaceFirst("<[GN]D>.*", "");
    if (!term.isEmpty() && !term.equals("prpers")) {
      rules
          .computeIfAbsent(from.lemma, unused -> new ArrayList<>())
          .add(new Rule(tags, term, weight * EnglishGlosses.plausibility(term)));
    }
  }

  private void addForm(String form, String text) {
    Analysis analysis = Analysis.of(text);
    Map<String, Double> found = new HashMap<>();
    Set<Rule> seen = new HashSet<>();
    for (Rule rule : rules.getOrDefault(analysis.lemma, List.of())) {
      if (analysis.tags.startsWith(rule.tags) && seen.add(rule)) {
        found.merge(rule.english, rule.weight * likelihood(analysis.tags), Double::sum);
      }
    }
    found.forEach(
        (english, weight) ->
            forms
                .computeIfAbsent(form, unused -> new LinkedHashMap<>())
                .merge(english, weight, Math::max));
  }

  /** Returns how likely an analysis is: "camino" is a path before it is "I walk". */
  private static double likelihood(String tags) {
    if (tags.startsWith("<np>")) {
      return tags.startsWith("<np><loc>") ? 0.5 : 0.05;
    }
    boolean firstOrSecondPerson = tags.contains("<p1>") || tags.contains("<p2>");
    boolean imperativeOrSubjunctive = tags.contains("<imp>") || tags.contains("<prs>");
    return tags.startsWith("<vb") && (firstOrSecondPerson || imperativeOrSubjunctive) ? 0.1 : 1;
  }

  private void addRemainingLemmas() {
    rules.forEach(
        (lemma, itsRules) -> {
          if (!forms.containsKey(lemma)) {
            Map<String, Double> translations = new LinkedHashMap<>();
            for (Rule rule : itsRules) {
              translations.merge(rule.english, rule.weight * likelihood(rule.tags), Double::sum);
            }
            forms.put(lemma, translations);
          }
        });
  }
}
