package interdict.mip;

import static interdict.mip.ModelFiles.number;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** The free MPS format. */
final class MpsFormat {
  private MpsFormat() {}

  static void write(LinearModel model, String[] names, Writer out) throws IOException {
    out.write("NAME interdict\n" + (model.maximises() ? "OBJSENSE\n    MAX\n" : "") + "ROWS\n");
    line(out, "N", "obj");
    for (int i = 0; i < model.constraints.size(); i++) {
      Constraint row = model.constraints.get(i);
      String inequality = row.lower == Double.NEGATIVE_INFINITY ? "L" : "G";
      line(out, row.lower == row.upper ? "E" : inequality, rowName(i));
    }
    out.write("COLUMNS\n");
    columns(model, names, out);
    out.write("RHS\n");
    for (int i = 0; i < model.constraints.size(); i++) {
      Constraint row = model.constraints.get(i);
      line(
          out, "", "rhs", rowName(i), number(Double.isInfinite(row.lower) ? row.upper : row.lower));
    }
    // Both bounds are always given: readers disagree on an integer variable's defaults.
    out.write("BOUNDS\n");
    for (Variable variable : model.variables) {
      bound(out, "LO", "MI", names[variable.index()], variable.lower);
      bound(out, "UP", "PL", names[variable.index()], variable.upper);
    }
    out.write("ENDATA\n");
  }

  private static void columns(LinearModel model, String[] names, Writer out) throws IOException {
    // Each coefficient as column and row in one number, so that sorting transposes the matrix.
    long[] cells = new long[(int) model.nonzeroCount()];
    int at = 0;
    for (int row = 0; row < model.constraints.size(); row++) {
      for (int column : model.constraints.get(row).indices) {
        cells[at++] = (long) column << Integer.SIZE | row;
      }
    }
    Arrays.sort(cells);
    double[] costs = model.objectiveCoefficients();
    boolean inIntegers = false;
    at = 0;
    for (int column = 0; column < names.length; column++) {
      if (model.isInteger(model.variables.get(column)) != inIntegers) {
        inIntegers = !inIntegers;
        marker(out, inIntegers);
      }
      line(out, "", names[column], "obj", number(costs[column]));
      for (; at < cells.length && cells[at] >> Integer.SIZE == column; at++) {
        Constraint row = model.constraints.get((int) cells[at]);
        line(
            out,
            "",
            names[column],
            rowName((int) cells[at]),
            number(row.coefficients[Arrays.binarySearch(row.indices, column)]));
      }
    }
    if (inIntegers) {
      marker(out, false);
    }
  }

  private static void marker(Writer out, boolean opens) throws IOException {
    line(out, "", "MARKER", "'MARKER'", opens ? "'INTORG'" : "'INTEND'");
  }

  private static void bound(Writer out, String finite, String infinite, String name, double value)
      throws IOException {
    if (Double.isInfinite(value)) {
      line(out, infinite, "bound", name);
    } else {
      line(out, finite, "bound", name, number(value));
    }
  }

  /** Pads fields to the fixed format's columns, since readers guess the format from them. */
  private static void line(Writer out, String kind, String... fields) throws IOException {
    StringBuilder line = new StringBuilder(" " + kind + " ".repeat(3 - kind.length()));
    for (String field : fields) {
      line.append(field).append(" ".repeat(Math.max(2, 10 - field.length())));
    }
    out.write(line.toString().stripTrailing() + "\n");
  }

  private static String rowName(int index) {
    return "c" + (index + 1);
  }
}
