package dev.clir.retrieval;

import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A small model-written catalogue, with the traps that a real one has for short queries. */
final class Museum {
  private final List<Caption> records = new ArrayList<>();

  private Museum() {}

  static List<Caption> records() {
    Museum museum = new Museum();
    museum.addWorksOfTurner();
    museum.addSubjects();
    museum.addTraps();
    return museum.records;
  }

  private void addWorksOfTurner() {
    String turner = "Joseph Mallord William Turner";
    for (int i = 0; i < 120; i++) {
      add("blank" + i, "[blank]", turner, "", "1840");
    }
    add("inscription", "[inscriptions by Turner]", turner, "", "1840");
    for (int i = 0; i < 12; i++) {
      add(
          "series" + i,
          "Twelve Copies of Engravings, Sheet " + i,
          turner,
          "",
          "1840",
          "print",
          "copy",
          "sheet",
          "wall",
          "tree");
      add(
          "lucerne" + i,
          "Morning " + i,
          turner,
          "Lake Lucerne; Switzerland",
          "1841",
          "lake",
          "dawn");
      add("venice" + i, "Canal " + i, turner, "Venice; Italy", "1819", "canal");
      add("blanc" + i, "Glacier " + i, turner, "Mont Blanc; France", "1802", "mountain");
    }
  }

  private void addSubjects() {
    for (String tag :
        List.of(
            "ship",
            "church",
            "bridge",
            "cat",
            "sea",
            "rainbow",
            "windmill",
            "still life",
            "self-portrait",
            "television",
            "lighthouse",
            "prison",
            "boot",
            "boat",
            "mill",
            "wind")) {
      for (int i = 0; i < 8; i++) {
        add(tag + i, "Study " + i, "Ada Example", "", "1900", tag, "sky");
      }
    }
    for (int i = 0; i < 8; i++) {
      add("picasso" + i, "Etching " + i, "Pablo Picasso", "", "1930", "figure");
      add("miro" + i, "Constellation " + i, "Joan Miró", "", "1950", "star");
      add("look" + i, "Looking North " + i, "Ada Example", "", "1900", "hill");
      add(
          "paul" + i,
          "Dome " + i,
          "Ada Example",
          "London, St Paul's Cathedral",
          "1900",
          "cathedral");
      add("organs" + i, "Anatomy " + i, "Sir John Example", "", "1900", "sexual organs");
    }
    add("pool", "Splash", "David Hockney", "", "1967", "swimming pool");
    add("chair", "Chair", "David Hockney", "", "1967", "chair");
    add("other-pool", "Pool", "Ada Example", "", "1967", "swimming pool");
    add("guardi", "Lagoon", "Francesco Guardi", "Venice; Italy", "1770", "canal");
    add("dogs", "Twelve Dogs", "Ada Example", "", "1900", "dog");
    add("two-dogs", "Two Dogs", "Ada Example", "", "1900", "dog");
    add("ansei", "Portrait", "Ada Example", "", "1855");
  }

  private void addTraps() {
    add("mrs-schiff", "Mrs Schiff", "Ada Example", "", "1920");
    add("kirche", "Museum und Kirche", "Ada Example", "", "1980");
    add("puente", "Puente", "Ada Example", "", "1980");
    add("container", "Container", "Ada Example", "", "1970", "container", "perspective");
    add("prisoner", "Prisoner", "Ada Example", "", "1950");
    add("adams", "Untitled", "Robert Adams", "", "1950");
    add("chodzko", "Night", "Adam Example", "", "1990");
    add("eden", "The Garden", "Ada Example", "", "1800", "Adam and Eve", "tree", "serpent");
    add("kennet", "Head", "Lady Kennet", "", "1920");
    add("shalott", "The Lady of Shalott", "John William Waterhouse", "", "1888", tags(30));
    add("N01506", "Ophelia", "Sir John Everett Millais, Bt", "", "1851", tags(42));
    add("ophelia-study", "Study for Ophelia", "Ada Example", "", "1900");
    add("ophelia-tag", "Actress", "Ada Example", "", "1900", "Ophelia");
    add("lucerne-lake", "Lucerne, Lake", "Ada Example", "", "1900");
    add("hatless", "Man without a Hat", "Ada Example", "", "1900", "man");
    add("hat", "Man in a Hat", "Ada Example", "", "1900", "man", "hat");
    add("us", "US Soldiers Resting by a Wall", "Ada Example", "", "1944");
    add("soldiers", "Soldiers", "Ada Example", "", "1944");
    add("art", "Art", "Ada Example", "", "1990", "art", "creation");
    add("li", "Point", "Li Yuan-chia", "", "1966");
  }

  private static String[] tags(int count) {
    return IntStream.range(0, count).mapToObj(i -> "motif" + i).toArray(String[]::new);
  }

  private void add(
      String id, String title, String author, String place, String date, String... tags) {
    records.add(
        Caption.builder(id)
            .title(title)
            .author(author)
            .location(place)
            .date(date)
            .categories(List.of(tags))
            .build());
  }
}
