package dev.clir.ner.internal.finder;

import dev.clir.ner.internal.EcdictPairs.Kind;
import dev.clir.ner.internal.EcdictPairs.Pair;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the type of a name from what ECDICT says about it. The best-known names have no label such
 * as 地名, but they do have an English definition: Rome is "capital and largest city of Italy".
 */
final class EcdictNameTypes {
  private static final Pattern LIFE = Pattern.compile("\\(.*\\d{2,4}\\??( BC)?-.*\\)|born in \\d");

  /** A definition's head noun comes before any word that opens a clause or phrase. */
  private static final Pattern HEAD =
      Pattern.compile("^n\\.? (?:one of )?(.*?)(?: (?:of|in|on|that|who|for|from|to|with) |;|$)");

  private static final Pattern WHERE = Pattern.compile("[^;]* (in|of) [a-z ]*[A-Z]");
  private static final Pattern PLACE =
      Pattern.compile(
          "\\b(city|town|village|capital|port|seaport|suburb|borough|county|province|state|region"
              + "|area|district|territory|country|republic|kingdom|monarchy|empire|continent"
              + "|islands?|archipelago|peninsula|river|lake|sea|ocean|gulf|bay|strait|mountains?"
              + "|peak|range|volcano|desert|resort|planet)$");
  private static final Pattern ORGANISATION =
      Pattern.compile(
          "\\b(organization|agency|party|university|association|department|corporation|company"
              + "|alliance|bureau|council|dynasty|group)$");

  private static final Pattern PLACE_NOTE =
      Pattern.compile("\\s?[(\\[][^)\\]]*([市城镇港岛州省郡县区都府国河湖山]名?[)\\],]|位于)");
  private static final Pattern PERSON_NOTE =
      Pattern.compile("\\s?[(\\[][^)\\]]*(\\d{3}\\??-\\d|(姓|[学作画治乐]家|总统|国王|诗人|[mf]\\.)[)\\],])");
  private static final Pattern BODY =
      Pattern.compile(".{2,}(公司|大学|学院|协会|学会|委员会|组织|联盟|银行|党|局|理事会|基金会|研究所|通讯社|联合会)");

  private EcdictNameTypes() {}

  /** Returns the {@link Gazetteers} flags that a pair's notes and definition give it, or 0. */
  static int flags(Pair pair) {
    String chinese = pair.chinese();
    if (pair.kind() == Kind.WEB || pair.partOfSpeech() == 'a' || pair.partOfSpeech() == 'v') {
      return 0;
    }
    if (BODY.matcher(chinese).matches()) {
      return pair.isCapitalised() ? Gazetteers.ORGANISATION : 0;
    }
    int at = pair.sense().indexOf(chinese);
    String rest = at < 0 ? "" : pair.sense().substring(at + chinese.length());
    if (pair.isCapitalised() && PERSON_NOTE.matcher(rest).lookingAt()) {
      return Gazetteers.PERSON;
    } else if (pair.isCapitalised() && PLACE_NOTE.matcher(rest).lookingAt()) {
      return Gazetteers.PLACE;
    }
    return pair.kind() == Kind.OTHER ? defined(pair) : 0;
  }

  private static int defined(Pair pair) {
    String definition = pair.definition();
    if (LIFE.matcher(definition).find()) {
      return pair.isCapitalised() ? Gazetteers.PERSON : 0;
    }
    Matcher head = HEAD.matcher(definition);
    // Some names are in lower case (hangzhou), but then the definition says where they are.
    boolean located = WHERE.matcher(definition).lookingAt() && pair.sense().matches("[^,;]*");
    if (!head.find() || !(pair.isCapitalised() || located)) {
      return 0;
    }
    for (String noun : head.group(1).split(" and ", -1)) {
      if (PLACE.matcher(noun).find()) {
        return Gazetteers.PLACE;
      } else if (pair.isCapitalised() && ORGANISATION.matcher(noun).find()) {
        return Gazetteers.ORGANISATION;
      }
    }
    return 0;
  }
}
