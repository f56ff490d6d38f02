package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.segment.CompoundSplitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** German, whose compounds are also read as their parts. */
final class German extends QueryLanguage {
  static final QueryLanguage INSTANCE = new German();

  private static final Pattern EXCLUSION = exclusionAfter("ohne|außer|ausser|aber nicht");

  private German() {
    super(Language.GERMAN);
  }

  @Override
  public String distinctiveLetters() {
    return "äöüß";
  }

  @Override
  public List<String> distinctiveSpellings() {
    return List.of("ae", "oe", "ue", "sch", "tz");
  }

  @Override
  public Optional<CompoundSplitter> compoundSplitter(Dictionary dictionary) {
    return Optional.of(CompoundSplitter.german(headwords(dictionary)));
  }

  @Override
  public boolean capitalizesNouns() {
    return true;
  }

  @Override
  public Pattern exclusion() {
    return EXCLUSION;
  }
}
