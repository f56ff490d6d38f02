package dev.clir.ner.internal;

import dev.clir.ner.internal.Sentence.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Widens a corpus of encyclopaedia sentences, which has few foreign names and no everyday speech.
 *
 * @param people foreign personal names
 * @param places foreign place names
 * @param everyday sentences and words that hold no name
 */
record Variants(List<String> people, List<String> places, List<String> everyday) {
  static final Variants NONE = new Variants(List.of(), List.of(), List.of());

  private static final List<String> KEYWORDS =
      List.of("河 湖 山 峰 岛 湾 港 桥 街 市 州 郡 镇 村 山脉 群岛 海峡 广场 公园 城堡 大教堂".split(" ", -1));
  private static final int PERSON = 0;
  private static final int PLACE = 1;
  private static final int CONTEXT = 4;

  /** Returns some made-up sentences to go with a real one. */
  List<Sentence> of(Sentence sentence, Random random) {
    List<Sentence> made = new ArrayList<>();
    if (!everyday.isEmpty()) {
      made.add(new Sentence(List.of(pick(everyday, random)), List.of()));
    }
    List<Name> names = sentence.names();
    for (int i = 0; i < names.size() && !people.isEmpty(); i++) {
      Name name = names.get(i);
      if (name.type() > PLACE || random.nextBoolean()) {
        continue;
      }
      int first =
          Math.max(i == 0 ? 0 : names.get(i - 1).end(), name.first() - random.nextInt(CONTEXT + 1));
      int end =
          Math.min(
              i + 1 == names.size() ? sentence.words().size() : names.get(i + 1).first(),
              name.end() + random.nextInt(CONTEXT + 1));
      List<String> words = new ArrayList<>(sentence.words().subList(first, name.first()));
      words.add(name.type() == PERSON ? person(random) : place(random));
      Name put = new Name(name.type(), words.size() - 1, words.size());
      String noun = pick(everyday, random);
      if (noun.length() <= 3 && random.nextBoolean()) {
        words.add(random.nextBoolean() ? "的" + noun : noun); // a name that qualifies, as in queries
      } else {
        words.addAll(sentence.words().subList(name.end(), end));
      }
      made.add(new Sentence(words, List.of(put)));
    }
    return made;
  }

  private String person(Random random) {
    String surname = spelling(people, random);
    return random.nextInt(3) == 0 ? pick(people, random) + Symbols.DOT + surname : surname;
  }

  private String place(Random random) {
    String prefix = random.nextInt(15) == 0 ? "圣" : "";
    return random.nextBoolean()
        ? prefix + spelling(places, random)
        : prefix
            + spelling(random.nextBoolean() ? places : people, random)
            + pick(KEYWORDS, random);
  }

  /** Half are spliced from two names, so that the finder also meets names that no list has. */
  private static String spelling(List<String> names, Random random) {
    String head = pick(names, random);
    String tail = pick(names, random);
    return random.nextBoolean()
        ? head
        : head.substring(0, (head.length() + 1) / 2) + tail.substring((tail.length() + 1) / 2);
  }

  private static String pick(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
