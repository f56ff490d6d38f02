package dev.clir.translit.internal.phoneme;

import dev.clir.translit.internal.EnglishLetters;
import dev.clir.translit.internal.script.NameScript;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The units in which two names are compared. */
enum Transcription {
  PHONEMES {
    @Override
    List<byte[]> foreign(NameScript script, List<Symbol> name) {
      List<String> readings = List.of("");
      for (Symbol symbol : name) {
        List<String> longer = new ArrayList<>();
        for (String sound : script.pronunciations(symbol)) {
          for (int i = 0; i < readings.size() && longer.size() < MAX_READINGS; i++) {
            longer.add(readings.get(i) + " " + sound);
          }
        }
        readings = longer;
      }
      return readings.stream().map(Phonemes::parse).toList();
    }

    @Override
    byte[] english(String name) {
      StringBuilder ipa = new StringBuilder();
      for (String word : name.split("[ -]", -1)) {
        String letters = EnglishLetters.of(word);
        ipa.append(letters.isEmpty() ? "" : EnglishPronouncer.ipa(letters)).append(' ');
      }
      return Phonemes.parse(ipa.toString());
    }

    @Override
    String show(int unit) {
      return Phonemes.ipa(unit);
    }
  },

  LETTERS {
    @Override
    List<byte[]> foreign(NameScript script, List<Symbol> name) {
      return List.of(english(String.join("", name.stream().map(script::romanize).toList())));
    }

    @Override
    byte[] english(String name) {
      String letters = EnglishLetters.of(name);
      byte[] units = new byte[letters.length()];
      for (int i = 0; i < units.length; i++) {
        units[i] = (byte) (letters.charAt(i) - 'a' + 1);
      }
      return units;
    }

    @Override
    String show(int unit) {
      return unit == Phonemes.GAP ? "" : Character.toString('a' + unit - 1);
    }
  };

  private static final int MAX_READINGS = 8;

  /** Returns the ways to read a foreign name, the usual one first. */
  abstract List<byte[]> foreign(NameScript script, List<Symbol> name);

  abstract byte[] english(String name);

  /** Returns a unit as people write it, or the empty string for the gap. */
  abstract String show(int unit);
}
