import dev.clir.core.FoldedText;
import dev.clir.core.Language;

public class Example {
  public static void main(String[] args) {
    FoldedText folded = FoldedText.of("紅色的Ｔ恤", Language.CHINESE);
    int start = folded.text().indexOf("T恤");
    System.out.println(folded.text());
    System.out.println(
        folded.original().substring(folded.originalStart(start), folded.originalEnd(start + 2)));
  }
}
