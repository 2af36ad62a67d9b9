package interdict.mip;

import interdict.table.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes models for other solvers, with every digit of every coefficient. */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Writes CPLEX LP format or free MPS, as the file's name ends in .lp or .mps.
   *
   * @param comment lines to put at the top of the file
   * @throws IllegalArgumentException if the ending is another, or the file cannot be written
   */
  public static void write(LinearModel model, Path file, String comment) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean lp = name.endsWith(".lp");
    if (!lp && !name.endsWith(".mps")) {
      throw new BadInputException("a model file's name must end in .lp or .mps").in(file);
    }
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.UTF_8)) {
      for (String line : comment.lines().toList()) {
        out.write((lp ? "\\ " : "* ") + line + "\n");
      }
      if (lp) {
        LpFormat.write(model, names(model), out);
      } else {
        MpsFormat.write(model, names(model), out);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot be written: " + e, e).in(file);
    }
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Unique names such as x_3 that both formats take, whatever a formulation calls its families. */
  private static String[] names(LinearModel model) {
    Map<String, String> prefixes = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    String[] names = new String[model.variables.size()];
    for (Variable variable : model.variables) {
      String prefix = prefixes.computeIfAbsent(variable.family(), ModelFiles::prefix);
      names[variable.index()] = prefix + "_" + counts.merge(prefix, 1, Integer::sum);
    }
    return names;
  }

  private static String prefix(String family) {
    String plain = family.replaceAll("\\W", "_");
    // LP readers take a leading e for an exponent, and inf or nan for a number.
    return plain.matches("(?i)(?!e|inf|nan)[a-z].*") ? plain : "v" + plain;
  }
}
