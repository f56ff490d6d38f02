package dev.clir.ner.internal.foreign;

import dev.clir.core.AtomicFiles;
import dev.clir.ner.internal.GeneratorInput;
import java.io.IOException;
import java.util.List;

/** Builds the shipped {@link TransliterationModel} and the Chinese {@link KeywordCounts}. */
public final class ForeignNamesGenerator {
  private ForeignNamesGenerator() {}

  /** Takes the arguments of {@link GeneratorInput}. */
  public static void main(String[] args) throws IOException {
    GeneratorInput input = GeneratorInput.of(args);
    ChineseNamePairs names = ChineseNamePairs.of(input);
    TransliterationModel.FORMAT.write(
        input.output().resolve(TransliterationModel.FILE),
        GeneratorInput.header("Wikidata name pairs, ECDICT, Tatoeba", "CC0, MIT, CC BY 2.0 FR"),
        names.model().table()::write);

    List<String> keywords = new KeywordLearner(names.pairs(), names.model()).lines();
    AtomicFiles.writeText(
        input.output().resolve("zh-keywords.tsv"),
        out -> {
          out.write("# clir keywords 1\n# data: ECDICT's names\n# licence: MIT\n");
          out.write(
              "# rebuild: " + GeneratorInput.REBUILD + "\n" + String.join("\n", keywords) + "\n");
        });
  }
}
