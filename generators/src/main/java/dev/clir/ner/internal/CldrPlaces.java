package dev.clir.ner.internal;

import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.Set;
import java.util.TreeSet;

/** The place names in ICU's locale data. */
public final class CldrPlaces {
  private CldrPlaces() {}

  /** Returns the countries, and the cities that time zones are named after, in a language. */
  public static Set<String> places(String languageTag) {
    ULocale locale = ULocale.forLanguageTag(languageTag);
    Set<String> places = new TreeSet<>();
    for (String country : ULocale.getISOCountries()) {
      places.add(ULocale.getDisplayCountry("und_" + country, locale));
    }
    TimeZoneNames zones = TimeZoneNames.getInstance(locale);
    for (String zone :
        TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null)) {
      places.add(zones.getExemplarLocationName(zone));
    }
    return places;
  }
}
