package interdict.report;

import interdict.report.Plot.Point;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plot as one tikzpicture with its coordinates inside, for a paper to input. */
final class Pgfplots {
  private static final double LINE_WIDTH = 0.9;
  private static final int LONGEST_LABEL = 80;

  private Pgfplots() {}

  static String of(Plot plot) {
    StringBuilder tex = new StringBuilder("% Needs \\usepackage{pgfplots}.\n");
    tex.append("\\begin{tikzpicture}\n\\begin{axis}[width=\\linewidth, height=0.62\\linewidth,\n");
    tex.append("title={").append(label(plot.title())).append("},\n");
    tex.append(axis("x", plot.x())).append(axis("y", plot.y()));
    int longest = plot.series().stream().mapToInt(one -> one.label().length()).max().orElse(0);
    tex.append("grid=major, grid style={black!15}, scaled ticks=false, legend cell align=left,\n");
    tex.append("legend columns=").append(Math.max(1, Math.min(4, 54 / (longest + 8))));
    tex.append(", legend style={at={(0.5,0)}, yshift=-3.2em, anchor=north, draw=none,");
    tex.append(" font=\\small, column sep=2pt}]\n");
    plot.series().forEach(series -> tex.append(series(series, plot.steps())));
    if (plot.hasHollowMarkers()) {
      tex.append("\\addlegendimage{only marks, mark=o}\\addlegendentry{" + Plot.HOLLOW_KEY + "}\n");
    }
    if (plot.timeLimit() != null) {
      double limit = plot.timeLimit();
      List<Point> ends =
          List.of(new Point(plot.x().min(), limit), new Point(plot.x().max(), limit));
      tex.append("\\addplot[black, densely dashed] ").append(coordinates(ends));
      tex.append("\\addlegendentry{" + Plot.LIMIT_KEY + "}\n");
    }
    return tex.append("\\end{axis}\n\\end{tikzpicture}\n").toString();
  }

  private static String axis(String name, Axis axis) {
    return "%1$slabel={%2$s}, %1$smode=%3$s, %1$smin=%4$s, %1$smax=%5$s,\n"
            .formatted(
                name,
                label(axis.label()),
                axis.logarithmic() ? "log" : "normal",
                number(axis.min()),
                number(axis.max()))
        + "%1$stick={%2$s}, %1$sticklabels={%3$s},\n"
            .formatted(
                name,
                joined(axis.ticks(), tick -> number(tick.value()), ","),
                joined(axis.ticks(), Pgfplots::tick, ","));
  }

  private static String tick(Axis.Tick tick) {
    String power = tick.exponent().isEmpty() ? "" : "^{" + tick.exponent() + "}";
    return "$" + tick.text().replace("×", "\\cdot") + power + "$";
  }

  private static String series(Plot.Series series, boolean steps) {
    Style style = series.style();
    String colour =
        String.format(
            Locale.ROOT,
            "color={rgb,255:red,%d;green,%d;blue,%d}",
            style.rgb() >> 16,
            (style.rgb() >> 8) & 255,
            style.rgb() & 255);
    String line = "line width=" + LINE_WIDTH + "pt" + dashes(style);
    String mark =
        "mark=%s, mark size=%spt, mark options={solid, thin, rotate=%s"
            .formatted(
                style.symbol().pgfName,
                // The size of a square is half its side, not its radius.
                Digits.significant(
                    2 * (style.symbol().pgfName.equals("square*") ? 0.9 : style.symbol().radius),
                    3),
                style.symbol().pgfDegrees);
    StringBuilder tex = new StringBuilder();
    tex.append("\\addlegendimage{" + colour + ", " + line + ", " + mark + "}}");
    tex.append("\\addlegendentry{").append(label(series.label())).append("}\n");
    String start = "\\addplot[forget plot, " + colour + ", ";
    if (!series.bars().isEmpty()) {
      tex.append(start).append("mark=-, unbounded coords=jump] coordinates {");
      for (Plot.Bar bar : series.bars()) {
        tex.append(point(new Point(bar.x(), bar.low())));
        tex.append(point(new Point(bar.x(), bar.high()))).append("(nan,nan)");
      }
      tex.append("};\n");
    }
    add(tex, start + line + (steps ? ", const plot] " : "] "), series.line());
    add(tex, start + "only marks, " + mark + "}] ", series.filled());
    add(tex, start + "only marks, " + mark + ", fill=white}] ", series.hollow());
    return tex.toString();
  }

  private static void add(StringBuilder tex, String command, List<Point> points) {
    if (!points.isEmpty()) {
      tex.append(command).append(coordinates(points));
    }
  }

  private static String dashes(Style style) {
    List<Double> dashes = style.dashes();
    return dashes.isEmpty()
        ? ""
        : IntStream.range(0, dashes.size())
            .mapToObj(
                i -> (i % 2 == 0 ? "on " : "off ") + number(dashes.get(i) * LINE_WIDTH) + "pt")
            .collect(Collectors.joining(" ", ", dash pattern=", ""));
  }

  private static String coordinates(List<Point> points) {
    return "coordinates {" + joined(points, Pgfplots::point, "") + "};\n";
  }

  private static String point(Point point) {
    return "(" + number(point.x()) + "," + Digits.significant(point.y(), 4) + ")";
  }

  /** Sizes stay exact; anything else needs no more digits than a printer resolves. */
  private static String number(double value) {
    return Digits.significant(value, value == Math.rint(value) ? 10 : 5);
  }

  private static String label(String text) {
    return Escape.latex(
        text.length() > LONGEST_LABEL
            ? text.substring(0, LONGEST_LABEL / 2)
                + "…"
                + text.substring(text.length() - LONGEST_LABEL / 2)
            : text);
  }

  private static <T> String joined(List<T> items, Function<T, String> text, String separator) {
    return items.stream().map(text).collect(Collectors.joining(separator));
  }
}
