import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    Dictionary mine = Dictionaries.read(TextSource.of("mine", "湖\tloch\n"), Language.CHINESE);
    Dictionary merged =
        Dictionaries.merger().add(Dictionaries.builtIn(Language.CHINESE), 1).prefer(mine).build();
    merged.lookup("湖").stream().limit(2).forEach(found -> System.out.println(found.english()));
  }
}
