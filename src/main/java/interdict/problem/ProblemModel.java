package interdict.problem;

import interdict.formulation.Formulation;
import interdict.mip.Expression;
import interdict.mip.LinearModel;
import interdict.mip.Solver;
import interdict.mip.SolverResult;
import interdict.mip.Variable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** An instance's linear model under one formulation, and the way back from a solver's values. */
abstract sealed class ProblemModel permits SelectionModel, AssignmentModel, CutModel, CoreModel {
  // Keeps every digit of an integer bound, and drops the noise in a double's last places.
  private static final MathContext BOUND_DIGITS = new MathContext(15);

  final LinearModel linear = new LinearModel();
  private final Prices prices;
  private final int shift;

  /** The objective is the prices with the decimal point moved {@code shift} places right. */
  ProblemModel(Instance instance, int shift) {
    this.prices = instance.prices;
    this.shift = shift;
  }

  /** The whole model; for a subgraph, that with the single-node cuts. */
  static ProblemModel of(Instance instance, Formulation formulation, int shift) {
    if (instance instanceof Selection selection) {
      return new SelectionModel(selection, formulation, shift);
    }
    if (instance instanceof Assignment assignment) {
      return new AssignmentModel(assignment, formulation, shift);
    }
    Subgraph subgraph = (Subgraph) instance;
    CutModel model = new CutModel(subgraph, formulation, shift);
    subgraph.singleNodeCuts().forEach(model::add);
    return model;
  }

  abstract Choice read(SolverResult result);

  final Claim solve(Solver solver, Effort effort, boolean relaxed) {
    return claim(run(solver, effort, relaxed), relaxed);
  }

  final SolverResult run(Solver solver, Effort effort, boolean relaxed) {
    if (relaxed) {
      linear.relax();
    }
    SolverResult result = solver.solve(linear, effort.remainingSeconds());
    result.nodes().ifPresent(effort::countNodes);
    return result;
  }

  final Claim claim(SolverResult result, boolean relaxed) {
    Status status =
        switch (result.termination()) {
          case OPTIMAL -> Status.OPTIMAL;
          case INFEASIBLE -> Status.INFEASIBLE;
          case TIME_LIMIT -> Status.TIMEOUT;
        };
    BigDecimal bound =
        result.bound().isPresent()
            ? Decimals.plain(
                new BigDecimal(result.bound().getAsDouble(), BOUND_DIGITS).movePointLeft(shift))
            : null;
    return new Claim(status, result.hasSolution() && !relaxed ? read(result) : null, bound);
  }

  final double price(int index) {
    return prices.get(index).movePointRight(shift).doubleValue();
  }

  final Expression price(Variable[] bought) {
    return Expression.sum(bought.length, i -> bought[i].times(price(i)));
  }

  static int[] ones(Variable[] binaries, SolverResult result) {
    return IntStream.range(0, binaries.length).filter(i -> result.isSet(binaries[i])).toArray();
  }
}
