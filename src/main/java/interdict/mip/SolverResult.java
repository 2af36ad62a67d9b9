package interdict.mip;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a solver claims about a model. Nothing in it has been checked. */
public final class SolverResult {
  /** Why the solver stopped. */
  public enum Termination {
    /** It holds a solution and a matching bound. */
    OPTIMAL,
    /** It found that there is no solution. */
    INFEASIBLE,
    /** It ran out of time, with or without a solution. */
    TIME_LIMIT
  }

  private static final double SOLVERS_INFINITY = 1e20;

  private final Termination termination;
  private final double @Nullable [] values;
  private final double bound;
  private final long nodes;

  /** An unknown bound is NaN or infinite; an unknown node count is negative. */
  SolverResult(Termination termination, double @Nullable [] values, double bound, long nodes) {
    this.termination = termination;
    this.values = values;
    this.bound = bound;
    this.nodes = nodes;
  }

  static SolverResult outOfTime() {
    return new SolverResult(Termination.TIME_LIMIT, null, Double.NaN, 0);
  }

  /** Why the solver stopped. */
  public Termination termination() {
    return termination;
  }

  /** Whether {@link #value} may be called. */
  public boolean hasSolution() {
    return values != null;
  }

  /** The value of an expression in the best solution. */
  public double value(Expression expression) {
    if (values == null) {
      throw new IllegalStateException("the solver ended " + termination + " without a solution");
    }
    double value = expression.constant;
    for (int i = 0; i < expression.indices.length; i++) {
      value += expression.coefficients[i] * values[expression.indices[i]];
    }
    return value;
  }

  /** Whether a binary variable is 1 in the best solution. */
  public boolean isSet(Variable binary) {
    return value(binary) > 0.5;
  }

  /** The proven bound on the objective, if the solver reports one. */
  public OptionalDouble bound() {
    return termination != Termination.INFEASIBLE && Math.abs(bound) < SOLVERS_INFINITY
        ? OptionalDouble.of(bound)
        : OptionalDouble.empty();
  }

  /** The number of branch-and-bound nodes, if the solver reports it. */
  public OptionalLong nodes() {
    return nodes < 0 ? OptionalLong.empty() : OptionalLong.of(nodes);
  }
}
