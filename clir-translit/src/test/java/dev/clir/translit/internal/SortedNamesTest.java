package dev.clir.translit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SortedNamesTest {
  @Test
  void keepsOnlyPlainLetters() {
    assertThat(EnglishLetters.of("St. Ｉves-Łódź, Straße 9")).isEqualTo("stiveslodzstrasse");
  }

  @Property(seed = "1")
  void aBranchEndsWhereItsLetterDoes(
      @ForAll @Size(min = 1, max = 80)
          List<@CharRange(from = 'a', to = 'd') @StringLength(min = 1, max = 5) String> names) {
    SortedNames candidates =
        SortedNames.of(names.stream().map(name -> new SortedNames.Entry(name, name, 1)).toList());
    for (int from = 0, to; from < candidates.size(); from = to) {
      to = candidates.branchEnd(from, candidates.size(), 0);
      String first = candidates.letters(from).substring(0, 1);
      assertThat(names.stream().distinct().filter(name -> name.startsWith(first)))
          .hasSize(to - from);
    }
  }
}
