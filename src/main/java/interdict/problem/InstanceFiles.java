package interdict.problem;

import interdict.table.BadInputException;
import interdict.table.DecimalMark;
import interdict.table.TextFile;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads instances from JSON, tables, GML and GraphML, and writes them as JSON. */
public final class InstanceFiles {
  private static final int HEAD = 4096;
  private static final Pattern JSON = Pattern.compile("\\A\\s*(\\{|//|/\\*)");
  private static final Pattern XML = Pattern.compile("\\A\\s*<(\\?xml|!|\\w*:?graphml)");
  private static final Pattern GML = Pattern.compile("(?im)^\\h*graph\\s*\\[");

  /**
   * What a table or a graph file does not hold. A value given here replaces the file's own, one
   * that does not apply to the file's problem is ignored, and null gives nothing.
   *
   * @param budget the adversary's budget
   * @param p how many items of a selection must survive
   * @param connectivity of a subgraph: 1 or 2
   * @param costAttribute the column or edge attribute of the costs; "cost" by default
   * @param weightAttribute the column or edge attribute of the weights; "weight" by default
   * @param weight one weight for every item
   * @param decimalMark for a table whose numbers leave it in doubt
   */
  public record Options(
      @Nullable BigDecimal budget,
      @Nullable Integer p,
      @Nullable Integer connectivity,
      @Nullable String costAttribute,
      @Nullable String weightAttribute,
      @Nullable BigDecimal weight,
      @Nullable DecimalMark decimalMark) {
    String costName() {
      return Objects.requireNonNullElse(costAttribute, "cost");
    }

    String weightName() {
      return Objects.requireNonNullElse(weightAttribute, "weight");
    }

    BigDecimal requiredBudget() {
      if (budget == null) {
        throw new BadInputException("this format holds no budget. Give --budget");
      }
      return budget;
    }

    int connectivityOrDefault() {
      return Objects.requireNonNullElse(connectivity, 2);
    }
  }

  private InstanceFiles() {}

  /**
   * Reads a JSON instance.
   *
   * @throws IllegalArgumentException with the file, the place and the cause of any fault
   */
  public static Instance read(Path file) {
    return read(file, new Options(null, null, null, null, null, null, null));
  }

  /**
   * Reads an instance in the format that the file's content, or else its name, shows.
   *
   * @throws IllegalArgumentException with the file, the place and the cause of any fault
   */
  public static Instance read(Path file, Options options) {
    String text = TextFile.read(file);
    String head = text.substring(0, Math.min(text.length(), HEAD));
    String name = file.toString();
    String lower = name.toLowerCase(Locale.ROOT);
    if (JSON.matcher(head).find() || lower.endsWith(".json")) {
      return InstanceJson.read(name, text, options);
    }
    boolean xml = XML.matcher(head).find() || lower.endsWith(".graphml");
    if (!xml && !GML.matcher(head).find() && !lower.endsWith(".gml")) {
      return InstanceTable.read(name, text, options);
    }
    try {
      GraphDraft graph = new GraphDraft(options);
      if (xml) {
        GraphMlReader.read(text, graph);
      } else {
        GmlReader.read(text, graph);
      }
      return graph.toSubgraph();
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }

  /**
   * Writes one line of JSON that {@link #read(Path)} reads back, and leaves the writer open.
   *
   * @throws IOException if the writer fails
   */
  public static void write(Instance instance, Writer out) throws IOException {
    InstanceJsonWriter.write(instance, out);
  }
}
