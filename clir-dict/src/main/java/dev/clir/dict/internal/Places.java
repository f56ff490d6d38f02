package dev.clir.dict.internal;

import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.clir.core.Language;
import java.util.List;

/**
 * The names of the countries, and of the cities that time zones are called after, from the Unicode
 * CLDR. They bring in the regional spellings that other sources lack: 紐西蘭 beside 新西兰. Only the
 * build runs this class, so ICU is not needed afterwards.
 */
final class Places {
  private Places() {}

  static Entries of(Language language) {
    Entries entries = new Entries(language);
    List<String> locales =
        switch (language) {
          case CHINESE -> List.of("zh_Hans", "zh_Hant_TW", "zh_Hant_HK");
          case SPANISH -> List.of("es", "es_419");
          default -> List.of(language.code());
        };
    for (String locale : locales) {
      addCountries(new ULocale(locale), entries);
      addCities(new ULocale(locale), entries);
    }
    return entries;
  }

  private static void addCountries(ULocale locale, Entries entries) {
    LocaleDisplayNames foreign = LocaleDisplayNames.getInstance(locale);
    LocaleDisplayNames english = LocaleDisplayNames.getInstance(ULocale.ENGLISH);
    for (String country : ULocale.getISOCountries()) {
      add(foreign.regionDisplayName(country), english.regionDisplayName(country), entries);
    }
  }

  private static void addCities(ULocale locale, Entries entries) {
    TimeZoneNames foreign = TimeZoneNames.getInstance(locale);
    TimeZoneNames english = TimeZoneNames.getInstance(ULocale.ENGLISH);
    for (String zone :
        TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null)) {
      add(foreign.getExemplarLocationName(zone), english.getExemplarLocationName(zone), entries);
    }
  }

  /** A name that is spelt as in English needs no entry, and would be taken for a foreign word. */
  private static void add(String foreign, String english, Entries entries) {
    String name = Glosses.withoutBrackets(foreign).strip();
    String term = Glosses.withoutBrackets(english).strip().replace(" & ", " and ");
    if (!foreign.equals(english) && !name.equals(term)) {
      entries.add(name, term, 1);
    }
  }
}
