package interdict.mip;

import static interdict.mip.ModelFiles.number;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;

/** The CPLEX LP format. */
final class LpFormat {
  // Some readers stop at 255 characters a line.
  private static final int TERMS_PER_LINE = 5;

  private LpFormat() {}

  static void write(LinearModel model, String[] names, Writer out) throws IOException {
    out.write(model.maximises() ? "Maximize\n obj:" : "Minimize\n obj:");
    // Zeros too, so that every variable is declared, in the model's order.
    terms(IntStream.range(0, names.length).toArray(), model.objectiveCoefficients(), names, out);
    out.write("\nSubject To\n");
    int count = 0;
    for (Constraint row : model.constraints) {
      out.write(" c" + ++count + ":");
      terms(row.indices, row.coefficients, names, out);
      if (row.lower == Double.NEGATIVE_INFINITY) {
        out.write(" <= " + number(row.upper) + "\n");
      } else {
        out.write((row.lower == row.upper ? " = " : " >= ") + number(row.lower) + "\n");
      }
    }
    out.write("Bounds\n");
    for (Variable variable : model.variables) {
      out.write(
          " "
              + bound(variable.lower)
              + " <= "
              + names[variable.index()]
              + " <= "
              + bound(variable.upper)
              + "\n");
    }
    if (model.integerCount() > 0) {
      out.write("General\n");
      for (Variable variable : model.variables) {
        if (model.isInteger(variable)) {
          out.write(" " + names[variable.index()] + "\n");
        }
      }
    }
    out.write("End\n");
  }

  private static void terms(int[] indices, double[] coefficients, String[] names, Writer out)
      throws IOException {
    if (indices.length == 0 && names.length > 0) {
      out.write(" 0 " + names[0]);
    }
    for (int i = 0; i < indices.length; i++) {
      out.write(i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : " ");
      out.write(
          (coefficients[i] < 0 ? "- " : "+ ")
              + number(Math.abs(coefficients[i]))
              + " "
              + names[indices[i]]);
    }
  }

  private static String bound(double value) {
    if (Double.isInfinite(value)) {
      return value < 0 ? "-inf" : "+inf";
    }
    return number(value);
  }
}
