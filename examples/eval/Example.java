import dev.clir.core.TextSource;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Run;
import java.io.IOException;

public class Example {
  public static void main(String[] args) throws IOException {
    Qrels qrels = Qrels.read(TextSource.of("qrels", "1 0 mill 1\n"));
    Run run = Run.read(TextSource.of("run", "1 Q0 boat 1 2.0 demo\n1 Q0 mill 2 1.0 demo\n"));
    System.out.println("MRR: " + Evaluation.of(qrels, run).summary(Measure.RECIPROCAL_RANK));
  }
}
