import dev.clir.translit.NameMatcher;
import java.util.List;

public class Example {
  public static void main(String[] args) {
    NameMatcher matcher = NameMatcher.forChinese(List.of("Adamson", "Clyde", "Dundee"));
    for (String spelling : List.of("克萊德", "亞當森")) {
      System.out.println(spelling + " " + matcher.match(spelling, 1).get(0).name());
    }
  }
}
