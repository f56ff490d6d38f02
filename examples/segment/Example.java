import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;

public class Example {
  public static void main(String[] args) {
    for (Token token : Segmenters.chinese().segment("孩子在公園跑步")) {
      System.out.println(token.start() + " " + token.text());
    }
  }
}
