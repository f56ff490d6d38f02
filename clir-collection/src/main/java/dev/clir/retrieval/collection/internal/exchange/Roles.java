package dev.clir.retrieval.collection.internal.exchange;

import java.util.regex.Pattern;

/** Tells those who made a picture from those who are named in its record for another reason. */
final class Roles {
  /** MARC relator terms and codes, which MODS and LIDO records use too. */
  private static final Pattern CUSTODY =
      Pattern.compile(
          "(?i)\\b(?:donor|dnr|owner|own|fmo|collector|col|repository|rps|depositor|dpt|funder|fnd"
              + "|sponsor|spn|copyright holder|cph|seller|sll|lender|len|dedicatee|dte)\\b");

  private static final Pattern SHOWN = Pattern.compile("(?i)\\b(?:depicted|dpc|sitter|subject)\\b");

  private Roles() {}

  static boolean isCustodial(String roles) {
    return CUSTODY.matcher(roles).find();
  }

  static boolean isDepicted(String roles) {
    return SHOWN.matcher(roles).find();
  }
}
