package dev.clir.dict.internal.read;

import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.DictionaryEntries;

/**
 * The names of the countries, and of the cities that time zones are named after, from the Unicode
 * CLDR. They add the regional spellings that other sources lack: 紐西蘭 beside 新西兰.
 */
final class CldrPlaces {
  private CldrPlaces() {}

  static void addAll(DictionaryEntries entries) {
    for (String locale : DictionaryProfile.of(entries.language()).cldrLocales()) {
      addCountries(new ULocale(locale), entries);
      addCities(new ULocale(locale), entries);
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

  /** A name that is spelt as in English needs no entry, and would be taken for a foreign word. */
  private static void add(String foreign, String english, DictionaryEntries entries) {
    String name = EnglishGlosses.withoutBrackets(foreign).strip();
    String term = EnglishGlosses.withoutBrackets(english).strip().replace(" & ", " and ");
    if (!foreign.equals(english) && !name.equals(term)) {
      entries.add(name, term, 1);
    }
  }
}
