package dev.clir.ner.internal.capitals;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.ner.internal.EntityProfile;
import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.FoundName;
import dev.clir.ner.internal.FoundName.NameType;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords;
import dev.clir.ner.internal.rules.RuleWords.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds names by their capitals. Where a capital proves nothing (at the start of a sentence, on a
 * German noun), a table of how each word is usually written decides.
 */
public final class CapitalisedNames {
  private final boolean capitalizesNouns;

  /** Whether the table is another language's, so that a word which it lacks may be a common one. */
  private final boolean borrowsCasing;

  private final RuleWords ruleWords;
  private final WordForms forms;

  public CapitalisedNames(Language language) {
    this.capitalizesNouns = EntityProfile.of(language).has(Trait.CAPITALIZES_NOUNS);
    this.borrowsCasing = language.isGeneric();
    this.ruleWords = RuleWords.of(language);
    this.forms = new WordForms(language);
  }

  /** Returns the names outside dates, which are given as the set of their original offsets. */
  public List<FoundName> find(FoldedText text, BitSet dates) {
    return new Search(text, dates).run();
  }

  private final class Search {
    private final FoldedText text;
    private final RuleScanner in;
    private final List<CasedWord> words;

    /** Whether the writer used only one case, so that capitals and their absence say nothing. */
    private final boolean caseless;

    Search(FoldedText text, BitSet dates) {
      this.text = text;
      this.in = new RuleScanner(text.text(), ruleWords);
      this.words = CasedWord.split(text, in, dates);
      this.caseless = CasedWord.areInOneCase(words);
    }

    List<FoundName> run() {
      List<FoundName> names = new ArrayList<>();
      for (int first = 0; first < words.size(); first++) {
        if (starts(first)) {
          int last = first;
          for (int next; (next = continuation(first, last)) > last; ) {
            last = next;
          }
          if (last > first || standsAlone(words.get(first))) {
            names.add(classify(first, last));
          }
          first = last;
        }
      }
      return names;
    }

    private boolean starts(int index) {
      CasedWord word = words.get(index);
      Casing casing = casing(word);
      if (word.isInitial() && !word.inDate() && isFollowed(index)) {
        return true;
      } else if (!isCandidate(word) || (has(Role.TITLE, word) && isFollowed(index))) {
        return false;
      } else if (casing.isName() || has(Role.TITLE, before(index))) {
        return true;
      } else if (has(Role.PLACE, word) || has(Role.ORGANISATION, word)) {
        return continuation(index, index) > index
            || (casing != Casing.NOUN && !word.opensSentence());
      } else if (casing == Casing.NOUN) {
        return !capitalizesNouns && !word.opensSentence() && isFollowed(index);
      } else if (word.opensSentence() && casing != Casing.UNKNOWN) {
        return casing == Casing.EITHER && isFollowed(index);
      } else if (word.opensSentence() && (borrowsCasing || forms.isInflected(word.key()))) {
        return isFollowed(index) && !capitalizesNouns;
      }
      return !capitalizesNouns || !isCommonNoun(index);
    }

    private boolean standsAlone(CasedWord word) {
      return word.key().length() > 1 && !has(Role.ABBREVIATION, word);
    }

    /**
     * Extends a name by one part and returns its new last word, or {@code last} if it ends there.
     */
    private int continuation(int first, int last) {
      CasedWord word = words.get(last);
      if (last + 1 < words.size() && words.get(last + 1).adjoins()) {
        CasedWord next = words.get(last + 1);
        if (next.isInitial() ? isFollowed(last + 1) : continues(word, next)) {
          return last + 1;
        }
      }

      int next = linked(Role.PARTICLE, last);
      if (next > last && casing(words.get(next)) != Casing.NOUN) {
        return next;
      }
      next = linked(Role.LINK, last);
      if (next == last) {
        return last;
      }
      // "Edimburgo de Turner" is two names, but "Miguel de Cervantes" is one.
      boolean surname =
          first == last
              && casing(word) != Casing.PLACE
              && linked(Role.NOBLE, last) == next
              && casing(words.get(next)) != Casing.NOUN;
      boolean generic = has(Role.PLACE, word) || has(Role.ORGANISATION, word);
      return surname || generic || has(Role.REGION, words.get(next)) ? next : last;
    }

    private boolean continues(CasedWord word, CasedWord next) {
      if (!isCandidate(next)) {
        return false;
      } else if (!capitalizesNouns || casing(next) != Casing.NOUN) {
        return true;
      }
      // A noun may be a surname (Helmut Kohl), but not after a genitive (Toms Hund) or a place.
      String key = word.key();
      boolean genitive =
          key.endsWith("s") && forms.casing(key.substring(0, key.length() - 1)).isName();
      boolean generic = has(Role.PLACE, word) || has(Role.ORGANISATION, word);
      return has(Role.PLACE, next) || !(genitive || generic || casing(word) == Casing.PLACE);
    }

    /**
     * Returns the capitalised word that follows this one after a linking term, or else {@code
     * index}.
     */
    private int linked(Role role, int index) {
      in.at = words.get(index).end();
      Term link = in.term(role);
      int next = index + 1;
      while (link != null && next < words.size() && words.get(next).start() < in.next()) {
        next++;
      }
      boolean joined = link != null && next < words.size() && words.get(next).start() == in.next();
      return joined && isCandidate(words.get(next)) ? next : index;
    }

    private boolean isFollowed(int index) {
      CasedWord next = index + 1 < words.size() ? words.get(index + 1) : null;
      return next != null
          && next.adjoins()
          && (next.isInitial() || (isCandidate(next) && casing(next) != Casing.NOUN));
    }

    private boolean isCandidate(CasedWord word) {
      if (word.inDate() || has(Role.NOT_NAME, word)) {
        return false;
      }
      Casing casing = casing(word);
      return caseless ? casing.isName() : word.capitalised();
    }

    /**
     * Guesses, where nouns are capitalised, whether a word that the table lists as neither a name
     * nor a noun is a common noun.
     */
    private boolean isCommonNoun(int index) {
      CasedWord word = words.get(index);
      CasedWord previous = before(index);
      boolean located = has(Role.AT, previous) || has(Role.NOBLE, previous);
      if (isFollowed(index)) {
        return forms.isCompound(word.key(), true);
      } else if (located) {
        return forms.isCompound(word.key(), true) || forms.isInflected(word.key());
      }
      return casing(word) != Casing.UNKNOWN
          || has(Role.INDEFINITE, previous)
          || (previous != null
              && !previous.capitalised()
              && WordForms.endsAsDeclinedAdjective(previous.key()))
          || forms.isCompound(word.key(), false)
          || forms.isInflected(word.key());
    }

    private FoundName classify(int first, int last) {
      boolean place = false;
      boolean initials = false;
      for (CasedWord word : words.subList(first, last + 1)) {
        if (has(Role.ORGANISATION, word)) {
          return name(first, last, NameType.ORG, false);
        }
        place |= has(Role.PLACE, word);
        initials |= word.isInitial();
      }
      CasedWord head = words.get(first);
      CasedWord tail = words.get(last);
      if (initials || has(Role.TITLE, before(first))) {
        return name(first, last, NameType.PER, false);
      } else if (place || (first == last && casing(head) == Casing.PLACE)) {
        return name(first, last, NameType.LOC, false);
      } else if (has(Role.AT, before(first))
          || has(Role.REGION, tail)
          || (casing(head) != Casing.NAME
              && (casing(tail) == Casing.PLACE || forms.endsAsPlace(tail.key())))) {
        return name(first, last, NameType.LOC, true);
      }
      return name(
          first,
          last,
          first == last && head.allCaps() && !caseless ? NameType.ORG : NameType.PER,
          true);
    }

    private FoundName name(int first, int last, NameType type, boolean guessed) {
      return FoundName.at(text, words.get(first).start(), words.get(last).end(), type, guessed);
    }

    private @Nullable CasedWord before(int index) {
      return index > 0 && words.get(index).adjoins() ? words.get(index - 1) : null;
    }

    private Casing casing(CasedWord word) {
      return forms.casing(word.key());
    }

    private boolean has(Role role, @Nullable CasedWord word) {
      return word != null && ruleWords.is(role, word.key());
    }
  }
}
