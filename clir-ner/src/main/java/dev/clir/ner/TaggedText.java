package dev.clir.ner;

import dev.clir.core.FoldedText;
import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Text that was segmented and tagged beforehand, as in the manual runs of Lin, Yang and Chen
 * (2003): {@code 克萊德/LOC 河/n 上/f 的 船/n}.
 *
 * <p>Words are separated by white space, and each may end in a slash and a tag. A tag is an entity
 * type ({@code PER}, {@code LOC}, {@code ORG}, {@code DATE}, {@code NUM}, with {@code B-} and
 * {@code I-} for an entity of several words), {@code O}, or a part of speech of the Peking
 * University, Penn Chinese Treebank or Universal Dependencies set. Case does not matter. What
 * follows a slash and is not a tag, as in "AC/DC", is part of the word. Dates and numbers need no
 * tags.
 *
 * <p>All offsets are into {@link #text}, which has no tags. Immutable.
 */
public final class TaggedText {
  private final String text;
  private final List<Token> tokens;
  private final List<Entity> entities;

  private TaggedText(String text, List<Token> tokens, List<Entity> entities) {
    this.text = text;
    this.tokens = tokens;
    this.entities = entities;
  }

  /**
   * Returns whether a word of the text has an entity tag, or every word has some tag and there are
   * several; so "km/h" and "w/o" in ordinary text do not count.
   */
  public static boolean isTagged(String text) {
    if (text.indexOf('/') < 0) {
      return false;
    }
    List<Token> words = Segmenters.whitespace(Language.ENGLISH).segment(text);
    boolean all = words.size() > 1;
    for (Token word : words) {
      Optional<WordTag> tag = WordTag.ending(word.text());
      if (tag.isPresent() && tag.get().type() != null) {
        return true;
      }
      all &= tag.isPresent();
    }
    return all;
  }

  /**
   * Reads tagged text.
   *
   * @throws InputException if an {@code I-} tag continues no entity of its type
   */
  public static TaggedText parse(String tagged, Language language) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<Entity> marked = new ArrayList<>();
    for (Token item : Segmenters.whitespace(language).segment(tagged)) {
      WordTag tag = WordTag.ending(item.text()).orElse(null);
      String word = item.text();
      word = tag == null ? word : word.substring(0, word.lastIndexOf('/'));
      int previousEnd = text.length();
      if (previousEnd > 0 && !isUnspaced(text.charAt(previousEnd - 1), word.charAt(0))) {
        text.append(' ');
      }
      int start = text.length();
      text.append(word);
      tokens.add(token(word, start, tag == null ? PartOfSpeech.UNKNOWN : tag.kind(), language));
      Entity.Type type = tag == null ? null : tag.type();
      if (tag == null || type == null) {
        continue;
      }
      if (tag.continues()) {
        Entity open = marked.isEmpty() ? null : marked.remove(marked.size() - 1);
        if (open == null || open.type() != type || open.end() != previousEnd) {
          throw InputException.of(
              "'" + item.text() + "' continues no entity", "tag an entity's first word B-" + type);
        }
        start = open.start();
      }
      marked.add(Entity.of(type, text.substring(start), start));
    }
    String plain = text.toString();
    return new TaggedText(plain, List.copyOf(tokens), withValues(plain, marked, language));
  }

  /**
   * Returns the words without their tags, separated by spaces except in Chinese and Japanese
   * script.
   */
  public String text() {
    return text;
  }

  /** Returns the words. */
  public List<Token> tokens() {
    return tokens;
  }

  /** Returns the tagged entities, and the dates and numbers outside tagged names, in order. */
  public List<Entity> entities() {
    return entities;
  }

  private static Token token(String word, int start, PartOfSpeech tagged, Language language) {
    List<Token> alone = Segmenters.whitespace(language).segment(word);
    return alone.size() == 1
        ? Token.of(
            word,
            start,
            alone.get(0).baseForms(),
            tagged == PartOfSpeech.UNKNOWN ? alone.get(0).partOfSpeech() : tagged)
        : Token.of(word, start, List.of(FoldedText.fold(word, language)), tagged);
  }

  /** A date that the rules read replaces a tagged one, since it has a period. */
  private static List<Entity> withValues(String text, List<Entity> marked, Language language) {
    List<Entity> names = marked.stream().filter(entity -> entity.type().isName()).toList();
    return EntityOverlaps.merge(
        EntityOverlaps.merge(names, new DateRecognizer(language).recognize(text)), marked);
  }

  private static boolean isUnspaced(char before, char after) {
    return before >= 0x2E80 || after >= 0x2E80;
  }

  @Override
  public String toString() {
    return text;
  }
}
