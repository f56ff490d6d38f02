import dev.clir.core.Language;
import dev.clir.ner.Entity;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;

public class Example {
  public static void main(String[] args) {
    Recognizer spanish = Recognizers.rules(Language.SPANISH);
    for (Entity entity : spanish.recognize("fotos de Irlanda del Norte antes de 1900")) {
      System.out.println(entity.text());
      entity.period().ifPresent(period -> System.out.println("  until " + period.last().get()));
    }
  }
}
