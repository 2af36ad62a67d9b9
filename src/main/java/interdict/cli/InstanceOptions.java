package interdict.cli;

import interdict.problem.Instance;
import interdict.problem.InstanceFiles;
import interdict.problem.Problem;
import interdict.problem.Subgraph;
import interdict.table.BadInputException;
import interdict.table.DecimalMark;
import interdict.table.Names;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads an instance. */
final class InstanceOptions {
  @Option(
      names = "--budget",
      paramLabel = "B",
      description =
          "The adversary's budget. Tables and graph files need it; it replaces a JSON file's.")
  private @Nullable BigDecimal budget;

  @Option(
      names = "--p",
      paramLabel = "P",
      description = "How many items of a selection must survive.")
  private @Nullable Integer p;

  @Option(
      names = "--connectivity",
      paramLabel = "1|2",
      description = "How many edges of every cut must survive (default: 2).")
  private @Nullable Integer connectivity;

  @Option(
      names = "--cost-attribute",
      paramLabel = "NAME",
      description = "The edge attribute or column of the costs (default: cost).")
  private @Nullable String costAttribute;

  @Option(
      names = "--weight-attribute",
      paramLabel = "NAME",
      description = "The edge attribute or column of the weights (default: weight).")
  private @Nullable String weightAttribute;

  @Option(names = "--weight", paramLabel = "W", description = "One weight for every item or edge.")
  private @Nullable BigDecimal weight;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "A table's decimal mark, where a number such as 1,234 leaves a doubt.")
  private @Nullable DecimalMark decimalMark;

  Instance read(Path file, PrintWriter err) {
    Instance instance = read(file, p);
    if (p != null && instance.problem() != Problem.SELECTION) {
      err.println(file + ": --p is ignored, as this is no selection");
    }
    if (connectivity != null && instance.problem() != Problem.SUBGRAPH) {
      err.println(file + ": --connectivity is ignored, as this is no subgraph");
    }
    if (instance instanceof Subgraph graph) {
      warnOfLookalikes(file, graph, err);
    }
    return instance;
  }

  /** A slip in a node's name adds a node, and with it changes the answer. */
  private static void warnOfLookalikes(Path file, Subgraph graph, PrintWriter err) {
    Map<String, String> seen = new HashMap<>();
    for (String node : graph.nodes()) {
      String key = Names.key(node).replaceFirst("[.,;]$", "");
      // Numbered nodes such as n1_11 and n11_1 differ on purpose.
      String other = key.matches("\\D+\\d?") ? seen.putIfAbsent(key, node) : null;
      if (other != null) {
        err.println(
            file
                + ": "
                + Names.quote(other)
                + " and "
                + Names.quote(node)
                + " are read as two different nodes");
        return;
      }
    }
  }

  /** For an attack, which does not depend on how many items must survive. */
  Instance readItems(Path file) {
    return read(file, 0);
  }

  private Instance read(Path file, @Nullable Integer survivors) {
    if (weight != null && weightAttribute != null) {
      throw new BadInputException("give either --weight or --weight-attribute, not both");
    }
    return InstanceFiles.read(
        file,
        new InstanceFiles.Options(
            budget, survivors, connectivity, costAttribute, weightAttribute, weight, decimalMark));
  }
}
