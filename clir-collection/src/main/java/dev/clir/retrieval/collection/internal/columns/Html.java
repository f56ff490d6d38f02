package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/**
 * Turns the HTML that content management systems leave in text into plain text. Cataloguers also
 * write "depth &lt; 3 ft" and "&lt;illegible&gt;", so only the tags of HTML count as markup.
 */
final class Html {
  private static final String TEXT_TAGS =
      "p|div|span|a|b|i|u|s|em|strong|small|big|sub|sup|cite|q|abbr|font|center|code|pre|blockquote"
          + "|h[1-6]|ul|ol|li|dl|dt|dd|table|thead|tbody|tr|td|th|figure|figcaption|section|article"
          + "|html|body";

  private static final Pattern MARKUP =
      Pattern.compile("(?i)</(?:" + TEXT_TAGS + ")>|<(?:br|p|hr) ?/?>");

  private static final Pattern NOT_A_TAG =
      Pattern.compile(
          "(?i)<(?!!|/?(?:"
              + TEXT_TAGS
              + "|br|hr|wbr|img|script|style|head|meta|link|iframe|caption|col|colgroup|tfoot|mark"
              + "|del|ins|strike|time|\\w:\\w+)[\\s/>])");

  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\p{Alnum}{2,32});");

  private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");

  private Html() {}

  /** Returns the text without tags and with entities decoded. A block or a break ends a line. */
  static String toText(String value) {
    if (value.indexOf('<') >= 0 && MARKUP.matcher(value).find()) {
      return Cells.tidy(strip(NOT_A_TAG.matcher(value).replaceAll("&lt;")));
    } else if (value.indexOf('&') < 0) {
      return value;
    }
    return Cells.tidy(
        ENTITY
            .matcher(value)
            .replaceAll(
                entity ->
                    Matcher.quoteReplacement(
                        entity.group(1).startsWith("#") || Entities.isNamedEntity(entity.group(1))
                            ? Parser.unescapeEntities(entity.group(), false)
                            : entity.group())));
  }

  private static String strip(String html) {
    StringBuilder text = new StringBuilder();
    Jsoup.parseBodyFragment(html)
        .body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int depth) {
                if (node instanceof TextNode words) {
                  text.append(SPACES.matcher(words.getWholeText()).replaceAll(" "));
                }
                tail(node, depth);
              }

              @Override
              public void tail(Node node, int depth) {
                if (node instanceof Element element
                    && (element.isBlock() || element.nameIs("br"))) {
                  text.append('\n');
                }
              }
            });
    return text.toString()
        .lines()
        .map(line -> SPACES.matcher(line).replaceAll(" ").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
