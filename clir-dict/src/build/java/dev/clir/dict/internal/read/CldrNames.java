package dev.clir.dict.internal.read;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.clir.core.Language;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.DictionaryEntries;

/**
 * The names of the countries, and of the cities that time zones are named after, from the Unicode
 * CLDR. They add the regional spellings that other sources lack: 紐西蘭 beside 新西兰. A generic
 * language, which has no other source of them, also gets the names of languages, months and
 * numbers.
 */
final class CldrNames {
  private CldrNames() {}

  static void addAll(DictionaryEntries entries) {
    for (String locale : DictionaryProfile.of(entries.language()).cldrLocales()) {
      addCountries(new ULocale(locale), entries);
      addCities(new ULocale(locale), entries);
      if (entries.language().isGeneric()) {
        addLanguages(new ULocale(locale), entries);
        addMonths(new ULocale(locale), entries);
        addNumbers(new ULocale(locale), entries);
      }
    }
  }

  private static void addCountries(ULocale locale, DictionaryEntries entries) {
    LocaleDisplayNames foreign = LocaleDisplayNames.getInstance(locale);
    LocaleDisplayNames english = LocaleDisplayNames.getInstance(ULocale.ENGLISH);
    for (String country : ULocale.getISOCountries()) {
      add(foreign.regionDisplayName(country), english.regionDisplayName(country), entries);
    }
  }

  private static void addCities(ULocale locale, DictionaryEntries entries) {
    TimeZoneNames foreign = TimeZoneNames.getInstance(locale);
    TimeZoneNames english = TimeZoneNames.getInstance(ULocale.ENGLISH);
    for (String zone :
        TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null)) {
      add(foreign.getExemplarLocationName(zone), english.getExemplarLocationName(zone), entries);
    }
  }

  /** A language's name is mostly also the adjective of a country: néerlandais, Dutch. */
  private static void addLanguages(ULocale locale, DictionaryEntries entries) {
    for (Language language : Language.values()) {
      ULocale named = new ULocale(language.code());
      add(named.getDisplayLanguage(locale), named.getDisplayLanguage(ULocale.ENGLISH), entries);
    }
  }

  private static void addMonths(ULocale locale, DictionaryEntries entries) {
    DateFormatSymbols foreign = new DateFormatSymbols(GregorianCalendar.class, locale);
    String[] english = new DateFormatSymbols(ULocale.ENGLISH).getMonths();
    for (int context : new int[] {DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE}) {
      String[] months = foreign.getMonths(context, DateFormatSymbols.WIDE);
      for (int i = 0; i < english.length; i++) {
        add(months[i], english[i], entries);
      }
    }
  }

  /** Adds two to ten and first to third, in each gender and case that has a rule set. */
  private static void addNumbers(ULocale locale, DictionaryEntries entries) {
    var foreign = new RuleBasedNumberFormat(locale, RuleBasedNumberFormat.SPELLOUT);
    var english = new RuleBasedNumberFormat(ULocale.ENGLISH, RuleBasedNumberFormat.SPELLOUT);
    for (String rules : foreign.getRuleSetNames()) {
      boolean ordinal = rules.contains("ordinal");
      for (long n = ordinal ? 1 : 2; n <= (ordinal ? 3 : 10); n++) {
        String word = foreign.format(n, rules);
        if (word.chars().noneMatch(Character::isDigit)) {
          add(word, english.format(n, "%spellout-" + (ordinal ? "ordinal" : "cardinal")), entries);
        }
      }
    }
  }

  /** A name that is spelt as in English needs no entry, and would be taken for a foreign word. */
  private static void add(String foreign, String english, DictionaryEntries entries) {
    String name = EnglishGlosses.withoutBrackets(foreign).strip();
    String term = EnglishGlosses.withoutBrackets(english).strip().replace(" & ", " and ");
    if (!foreign.equals(english) && !name.equals(term)) {
      entries.add(name, term, 1);
    }
  }
}
