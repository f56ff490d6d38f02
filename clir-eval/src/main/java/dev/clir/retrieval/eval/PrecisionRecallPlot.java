package dev.clir.retrieval.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws eleven-point precision-recall curves as SVG. */
final class PrecisionRecallPlot {
  private static final int LEFT = 60;
  private static final int TOP = 20;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 360;
  private static final int LEGEND_TOP = TOP + HEIGHT + 66;
  private static final int LEGEND_STEP = 20;

  /** Okabe and Ito's colours, which the colour-blind can tell apart; dashes do so in print. */
  private static final List<String> COLOURS =
      List.of("#000000", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9");

  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

  private record Curve(String name, Evaluation run) {}

  private final List<Curve> curves = new ArrayList<>();

  void add(String name, Evaluation run) {
    curves.add(new Curve(name, run));
  }

  void write(Appendable out) throws IOException {
    int longest = curves.stream().mapToInt(curve -> curve.name.length()).max().orElse(0);
    line(
        out,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='13' role='img'>",
        LEFT + Math.max(WIDTH, 50 + 8 * longest) + 20,
        LEGEND_TOP + LEGEND_STEP * curves.size());
    line(out, "<title>Interpolated precision against recall</title>");
    line(out, "<rect width='100%%' height='100%%' fill='white'/>");
    axes(out);
    for (int i = 0; i < curves.size(); i++) {
      curve(out, i);
    }
    line(out, "</svg>");
  }

  private static void axes(Appendable out) throws IOException {
    for (int tenth = 0; tenth <= 10; tenth++) {
      double value = tenth / 10.0;
      line(
          out,
          "<path d='M%.1f %dv%dM%d %.1fh%d' stroke='%s'/>",
          x(value),
          TOP,
          HEIGHT,
          LEFT,
          y(value),
          WIDTH,
          tenth == 0 ? "#555" : "#e4e4e4");
      line(
          out,
          "<text x='%.1f' y='%d' text-anchor='middle'>%.1f</text>",
          x(value),
          TOP + HEIGHT + 18,
          value);
      line(
          out,
          "<text x='%d' y='%.1f' text-anchor='end'>%.1f</text>",
          LEFT - 8,
          y(value) + 4,
          value);
    }
    line(
        out, "<text x='%.1f' y='%d' text-anchor='middle'>Recall</text>", x(0.5), TOP + HEIGHT + 40);
    line(
        out,
        "<text transform='translate(18 %.1f) rotate(-90)' text-anchor='middle'>Precision</text>",
        y(0.5));
  }

  private void curve(Appendable out, int index) throws IOException {
    Curve curve = curves.get(index);
    StringBuilder points = new StringBuilder();
    for (int tenth = 0; tenth <= 10; tenth++) {
      double precision = curve.run.summary(Measure.interpolatedPrecision(tenth / 10.0));
      points.append(String.format(Locale.ROOT, " %.1f,%.1f", x(tenth / 10.0), y(precision)));
    }
    int legend = LEGEND_TOP + LEGEND_STEP * index;
    line(
        out,
        "<g fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'>"
            + "<polyline points='%s'/><path d='M%d %dh40'/></g>",
        COLOURS.get(index % COLOURS.size()),
        DASHES.get(index % DASHES.size()),
        points.substring(1),
        LEFT,
        legend - 4);
    String name = curve.name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    line(out, "<text x='%d' y='%d'>%s</text>", LEFT + 50, legend, name);
  }

  private static double x(double recall) {
    return LEFT + WIDTH * recall;
  }

  private static double y(double precision) {
    return TOP + HEIGHT * (1 - precision);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private static void line(Appendable out, String format, Object... values) throws IOException {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
