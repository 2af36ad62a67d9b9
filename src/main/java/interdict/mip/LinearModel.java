package interdict.mip;

import interdict.table.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A mixed-integer linear programme that knows no solver.
 *
 * <p>Variables come in named families. Exported files number the members of a family from 1, in the
 * order in which they were made.
 */
public final class LinearModel {
  /** The most coefficients that a model may hold. Such a model still fits a 1 GB heap. */
  public static final long MAX_NONZEROS = 5_000_000;

  // SCIP takes 1e20 for infinity and can abort the process on a larger coefficient.
  private static final double MAX_MAGNITUDE = 1e19;

  final List<Variable> variables = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  private Expression objective = Expression.constant(0);
  private boolean maximises;
  private boolean relaxed;
  private long nonzeros;

  /** An empty model that minimises zero. */
  public LinearModel() {}

  /** Adds variables that are 0 or 1. */
  public Variable[] binaries(String family, int count) {
    return add(family, count, 0, 1, true);
  }

  /** Adds integer variables. The bounds may be infinite. */
  public Variable[] integers(String family, int count, double lower, double upper) {
    return add(family, count, lower, upper, true);
  }

  /** Adds continuous variables. The bounds may be infinite. */
  public Variable[] reals(String family, int count, double lower, double upper) {
    return add(family, count, lower, upper, false);
  }

  /** Adds continuous variables that are at least 0. */
  public Variable[] nonNegatives(String family, int count) {
    return reals(family, count, 0, Double.POSITIVE_INFINITY);
  }

  /** Adds a constraint on this model's variables. */
  public void require(Constraint constraint) {
    validate(constraint.indices, constraint.coefficients);
    validate(constraint.lower == Double.NEGATIVE_INFINITY ? constraint.upper : constraint.lower);
    nonzeros += constraint.indices.length;
    requireWithinLimit(Math.max(nonzeros, constraints.size() + 1L));
    constraints.add(constraint);
  }

  /** Sets the objective, which must have no constant. */
  public void minimise(Expression cost) {
    setObjective(cost, false);
  }

  /** Sets the objective, which must have no constant. */
  public void maximise(Expression profit) {
    setObjective(profit, true);
  }

  /** Drops integrality from every variable, so that the model is its LP relaxation. */
  public void relax() {
    relaxed = true;
  }

  /** The number of binary and integer variables. */
  public int integerCount() {
    return (int) variables.stream().filter(this::isInteger).count();
  }

  /** The number of continuous variables. */
  public int continuousCount() {
    return variables.size() - integerCount();
  }

  /** The number of constraints, not counting bounds on variables. */
  public int constraintCount() {
    return constraints.size();
  }

  /** The number of coefficients in all constraints. */
  public long nonzeroCount() {
    return nonzeros;
  }

  boolean isInteger(Variable variable) {
    return variable.integer && !relaxed;
  }

  boolean maximises() {
    return maximises;
  }

  /** Every variable's coefficient in the objective. */
  double[] objectiveCoefficients() {
    double[] dense = new double[variables.size()];
    for (int i = 0; i < objective.indices.length; i++) {
      dense[objective.indices[i]] = objective.coefficients[i];
    }
    return dense;
  }

  private void setObjective(Expression expression, boolean maximise) {
    if (expression.constant != 0) {
      throw new IllegalArgumentException("the objective has the constant " + expression.constant);
    }
    Expression merged = expression.merged();
    validate(merged.indices, merged.coefficients);
    objective = merged;
    maximises = maximise;
  }

  private Variable[] add(String family, int count, double lower, double upper, boolean integer) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException(family + " has the bounds " + lower + " and " + upper);
    }
    requireWithinLimit((long) variables.size() + count);
    Variable[] added = new Variable[count];
    Arrays.setAll(added, i -> new Variable(variables.size() + i, family, lower, upper, integer));
    variables.addAll(Arrays.asList(added));
    return added;
  }

  private void validate(int[] ascendingIndices, double[] coefficients) {
    int count = ascendingIndices.length;
    if (count > 0 && ascendingIndices[count - 1] >= variables.size()) {
      throw new IllegalArgumentException("a variable belongs to another model");
    }
    for (double coefficient : coefficients) {
      validate(coefficient);
    }
  }

  private static void validate(double number) {
    if (!(Math.abs(number) <= MAX_MAGNITUDE)) {
      throw new IllegalArgumentException(
          "the model has the number " + number + ", which no solver takes");
    }
  }

  private static void requireWithinLimit(long size) {
    if (size > MAX_NONZEROS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "the model grew past the limit of %,d coefficients", MAX_NONZEROS));
    }
  }
}
