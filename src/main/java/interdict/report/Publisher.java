package interdict.report;

import java.awt.AWTError;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Writes a report's files: first every number, then the pictures, then the page. */
final class Publisher {
  static final String NO_FONTS =
      "No pictures were drawn, because Java finds no fonts on this machine. All numbers, tables and"
          + " pgfplots files are saved. Install fontconfig and a font (on Debian or Ubuntu: apt"
          + " install fontconfig fonts-dejavu-core libharfbuzz0b), then run the same command again.";

  private Publisher() {}

  /** Returns the report's summary for the terminal. */
  static String publish(Report report, Path reportFolder, Path profileFolder) {
    try (Shelf shelf = new Shelf(profileFolder)) {
      for (Section section : report.sections()) {
        saveNumbers(section, shelf);
      }
      Map<String, String> pictures = new HashMap<>();
      Optional<Typeface> typeface = typeface();
      if (typeface.isPresent()) {
        for (Section section : report.sections()) {
          draw(section, typeface.get(), shelf, pictures);
        }
      }
      shelf.removeStale();
      Report complete = typeface.isPresent() ? report : report.withWarning(NO_FONTS);
      Files.write(
          Files.createDirectories(reportFolder).resolve("index.html"),
          Page.of(complete, pictures).getBytes(StandardCharsets.UTF_8));
      return complete.text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void saveNumbers(Section section, Shelf shelf) throws IOException {
    for (Listing table : section.tables()) {
      shelf.put(section.path(table.name() + ".csv"), table.data());
      shelf.put(section.path(table.name() + ".md"), table.markdown());
      shelf.put(section.path(table.name() + ".tex"), table.latex());
    }
    for (Plot plot : section.plots()) {
      shelf.put(section.path(plot.name() + ".csv"), plot.data());
      shelf.put(section.path(plot.name() + ".tex"), Pgfplots.of(plot));
    }
  }

  private static void draw(
      Section section, Typeface typeface, Shelf shelf, Map<String, String> pictures)
      throws IOException {
    for (Plot plot : section.plots()) {
      String path = section.path(plot.name());
      Drawing drawing = Layout.of(plot, typeface);
      String svg = Svg.of(drawing, plot.title());
      pictures.put(path, svg);
      shelf.put(path + ".svg", svg);
      shelf.put(path + ".png", Png.of(drawing, typeface));
      shelf.put(path + ".pdf", Pdf.of(drawing, typeface));
    }
  }

  private static Optional<Typeface> typeface() {
    // A DISPLAY that names no server would otherwise stop the drawing, which needs none.
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      return Optional.of(new Typeface());
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError
        | AWTError e) {
      // Which of these it is depends on the JDK and on which library is absent.
      return Optional.empty();
    }
  }
}
