package dev.clir.ner;

/** Writes names into their text, as {@code [Rome LOC]}, so that a test states both at once. */
final class Marked {
  private Marked() {}

  static String plain(String marked) {
    return marked.replaceAll("\\[| (PER|LOC|ORG)]", "");
  }

  static String by(Recognizer recognizer, String text) {
    StringBuilder marked = new StringBuilder();
    int at = 0;
    for (Entity entity : recognizer.recognize(text)) {
      if (entity.type().isName()) {
        marked
            .append(text, at, entity.start())
            .append("[" + entity.text() + " " + entity.type() + "]");
        at = entity.end();
      }
    }
    return marked.append(text, at, text.length()).toString();
  }
}
