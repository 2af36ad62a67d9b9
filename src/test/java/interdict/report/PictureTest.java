package interdict.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interdict.profile.CostTable;
import interdict.profile.Measurement;
import interdict.report.Plot.Point;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
  private static final Style SOLID = Styles.of(List.of("ip-1")).apply("ip-1");

  /** One step from (1, 0.25) up to (4, 0.75), on an axis from 1 to 16. */
  private static Plot oneStep() {
    List<Point> line = List.of(new Point(1, 0.25), new Point(4, 0.75), new Point(16, 0.75));
    return new Plot(
        "p",
        "",
        "",
        Axis.ratios("x", 10),
        new Axis("y", false, 0, 1, List.of()),
        true,
        List.of(new Plot.Series("a", SOLID, line, List.of(), List.of(), List.of())),
        null,
        Sheet.of());
  }

  @Test
  void xchartDrawsOneUnbrokenStepWhereTheAxesSay() {
    Drawing drawing = new Drawing(120, 120);

    Curves.draw(oneStep(), new Rectangle(10, 20, 100, 80), drawing);

    assertThat(Svg.of(drawing, "")).contains("d=\"M100 800h500v-400h500\"");
  }

  @Test
  void pngAndPdfShowTheCurveInItsColourAndPlace() throws Exception {
    Typeface typeface = new Typeface();
    Drawing drawing = new Drawing(120, 120);
    Curves.draw(oneStep(), new Rectangle(10, 20, 100, 80), drawing);

    try (PDDocument pdf = Loader.loadPDF(Pdf.of(drawing, typeface))) {
      for (BufferedImage image :
          List.of(
              ImageIO.read(new ByteArrayInputStream(Png.of(drawing, typeface))),
              new PDFRenderer(pdf).renderImage(0, 2))) {
        assertThat(List.of(image.getRGB(60, 160), image.getRGB(120, 120), image.getRGB(180, 80)))
            .containsOnly(0xFF0072B2);
        assertThat(List.of(image.getRGB(60, 80), image.getRGB(180, 160))).containsOnly(0xFFFFFFFF);
      }
    }
  }

  @Test
  void twelveLongNamesStayInsideThePictureAndApart() throws Exception {
    Typeface typeface = new Typeface();
    for (int length : new int[] {1, 12, 40, 300}) {
      List<Measurement> rows =
          IntStream.range(10, 22)
              .mapToObj(i -> new Measurement("i", "w".repeat(length) + i, i, true))
              .toList();
      CostTable table = CostTable.asPlanned(rows);
      Drawing drawing =
          Layout.of(
              new StepPlots(Styles.of(table.solvers())).profile("p", "t", "", table, 1), typeface);
      Path2D frame =
          drawing.inks().stream().filter(ink -> ink.rgb() == 0).findFirst().orElseThrow().path();
      List<Rectangle2D> taken = new ArrayList<>(List.of(frame.getBounds2D()));

      for (Drawing.Text text : drawing.texts()) {
        Rectangle2D box =
            typeface
                .placement(text)
                .createTransformedShape(typeface.glyphs(text.text()).getOutline())
                .getBounds2D();
        assertThat(new Rectangle(drawing.width(), drawing.height()).contains(box))
            .as(text.text())
            .isTrue();
        assertThat(taken).as(text.text()).noneMatch(box::intersects);
        taken.add(box);
      }
      assertThat(
              drawing.texts().stream()
                  .map(Drawing.Text::text)
                  .filter(text -> text.startsWith("w"))
                  .distinct())
          .hasSize(12);
    }
  }

  @Test
  void stylesDifferWithoutColourAndModelsKeepTheirs() {
    List<String> names = IntStream.range(0, 20).mapToObj(i -> i == 7 ? "ip-1" : "s" + i).toList();

    assertThat(
            names.stream()
                .map(Styles.of(names))
                .map(style -> List.of(style.dashes(), style.symbol())))
        .doesNotHaveDuplicates();
    assertThat(Styles.of(names).apply("ip-1")).isEqualTo(SOLID);
  }

  @Test
  void aThinnedCurveKeepsItsEndsAndStaysCloseToEveryStep() {
    Random random = new Random(1);
    double[] ratios = random.doubles(50_000).map(u -> 1 + 500 * Math.pow(u, 6)).sorted().toArray();
    List<Point> steps =
        IntStream.range(0, ratios.length)
            .mapToObj(i -> new Point(ratios[i], (i + 1.0) / ratios.length))
            .toList();
    Axis x = Axis.ratios("", 501);

    List<Point> kept = StepPlots.thinned(steps, x, Axis.upTo("", 1, false));

    assertThat(kept)
        .hasSizeLessThan(253)
        .startsWith(steps.get(0))
        .endsWith(steps.get(steps.size() - 1));
    int shown = 0;
    for (Point step : steps) {
      while (shown + 1 < kept.size()
          && x.share(kept.get(shown + 1).x()) <= x.share(step.x()) + 0.005) {
        shown++;
      }
      assertThat(kept.get(shown).y()).isGreaterThan(step.y() - 0.005);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1", "0.3,0.31", "2.1,4.9", "0.003,0.9", "1e-9,3e-9", "1e-6,600", "1e-300,1e300"})
  void aLogarithmicAxisHoldsItsRangeAndAReadableNumberOfTicks(double from, double to) {
    Axis axis = Axis.decades("", from, to);

    assertThat(List.of(axis.share(from), axis.share(to))).allMatch(share -> share > 0 && share < 1);
    assertThat(axis.ticks()).hasSizeBetween(2, 9);
    for (Axis.Tick tick : axis.ticks()) {
      String text =
          tick.exponent().isEmpty()
              ? tick.text()
              : tick.text().replace("×10", "").replace("10", "1") + "e" + tick.exponent();
      assertThat(Double.parseDouble(text) / tick.value()).isCloseTo(1, within(1e-9));
    }
  }
}
