package dev.clir.ner.internal.finder;

import dev.clir.ner.internal.finder.TrainingSentence.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Makes synthetic training sentences for an encyclopaedia corpus, which has few foreign names and
 * no everyday speech.
 *
 * @param people foreign personal names
 * @param places foreign place names
 * @param famous well-known places, in sorted order
 * @param everyday sentences and words that hold no name
 * @param nouns common nouns; likewise {@code verbs}
 */
record CorpusAugmenter(
    List<String> people,
    List<String> places,
    List<String> famous,
    List<String> everyday,
    List<String> nouns,
    List<String> verbs) {
  private static final List<String> KEYWORDS =
      List.of("河 湖 山 峰 岛 湾 港 桥 街 市 州 郡 镇 村 山脉 群岛 海峡 广场 公园 城堡 大教堂".split(" ", -1));
  private static final List<String> SHORT_KEYWORDS =
      KEYWORDS.stream().filter(word -> word.length() == 1).toList();
  private static final List<String> PREFIXES = List.of("圣", "圣", "大", "小", "新", "北", "南");
  private static final List<String> COMPASS = List.of("东", "南", "西", "北");
  private static final List<String> SIDES = List.of("上", "里", "边", "附近");
  private static final List<String> PREPOSITIONS = List.of("在", "在", "从", "到", "来自");
  private static final int NO_NAME = -1;
  private static final int PERSON = 0;
  private static final int PLACE = 1;
  private static final int CONTEXT = 4;

  /** Returns some synthetic sentences to go with a real one. */
  List<TrainingSentence> variants(TrainingSentence sentence, Random random) {
    List<TrainingSentence> made = new ArrayList<>();
    if (!everyday.isEmpty()) {
      made.add(new TrainingSentence(List.of(pick(everyday, random)), List.of()));
      made.add(query(random));
      // The corpus may know a place best as a team or in a longer name; a query means the place.
      for (String word : sentence.words()) {
        if (Collections.binarySearch(famous, word) >= 0 && random.nextInt(3) == 0) {
          made.add(framed(word, PLACE, random));
        }
      }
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
      made.add(new TrainingSentence(words, List.of(put)));
    }
    return made;
  }

  /**
   * Returns a phrase such as people search with. Its subject is often a common noun, so that the
   * frame alone does not make a name.
   */
  private TrainingSentence query(Random random) {
    return switch (random.nextInt(15)) {
      case 0 -> framed(person(random), PERSON, random);
      case 1 -> framed(shortName(random), PLACE, random);
      case 2 -> framed(spelling(places, random), PLACE, random);
      case 3, 4, 5 -> framed(pick(famous, random), PLACE, random);
      case 6 -> framed(pick(KEYWORDS, random), NO_NAME, random);
      case 7, 8 -> framed(place(random), PLACE, random);
      case 9 -> framed(pick(COMPASS, random) + pick(SHORT_KEYWORDS, random), PLACE, random);
      default -> framed(pick(nouns, random), NO_NAME, random);
    };
  }

  private TrainingSentence framed(String subject, int type, Random random) {
    String noun = pick(nouns, random);
    // A sixth of the nouns start like a keyword, which is then no part of the name: 巴黎 + 街道.
    if (random.nextInt(6) == 0) {
      for (int tries = 0; tries < 500 && !opensLikeKeyword(noun); tries++) {
        noun = pick(nouns, random);
      }
    }
    int frame = random.nextInt(type == PERSON ? 2 : 0, 9); // 0 and 1 say where
    String before =
        switch (frame) {
          case 0 -> pick(PREPOSITIONS, random);
          case 2 -> pick(nouns, random) + "的";
          case 8 -> pick(verbs, random);
          default -> "";
        };
    String after =
        switch (frame) {
          case 0 -> pick(verbs, random) + "的" + noun;
          case 1 -> pick(SIDES, random) + "的" + noun;
          case 3, 4 -> "的" + noun;
          case 2, 8 -> "";
          default -> noun;
        };
    return type == NO_NAME
        ? new TrainingSentence(List.of(before + subject + after), List.of())
        : new TrainingSentence(List.of(before, subject, after), List.of(new Name(type, 1, 2)));
  }

  private static boolean opensLikeKeyword(String noun) {
    return noun.length() > 1 && KEYWORDS.contains(noun.substring(0, 1));
  }

  /** Two characters are the hardest names, since their spelling says so little. */
  private String shortName(Random random) {
    String tail = pick(random.nextBoolean() ? famous : places, random);
    return pick(places, random).substring(0, 1) + tail.substring(tail.length() - 1);
  }

  private String person(Random random) {
    String surname = spelling(people, random);
    return random.nextInt(3) == 0 ? pick(people, random) + SymbolText.DOT + surname : surname;
  }

  private String place(Random random) {
    String prefix = random.nextInt(8) == 0 ? pick(PREFIXES, random) : "";
    return random.nextBoolean()
        ? prefix + spelling(places, random)
        : prefix
            + spelling(random.nextBoolean() ? places : people, random)
            + pick(KEYWORDS, random);
  }

  /** Half are spliced from two names, so that the finder also sees names that no list has. */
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
