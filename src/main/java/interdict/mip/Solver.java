package interdict.mip;

/** A MIP solver, run on one thread with a gap of 0. {@link Solvers#load} gives one. */
public sealed interface Solver permits EmbeddedScip, Highs, JscipOpt {
  /** The solver's version and settings. */
  String description();

  /**
   * Solves the model, which must be bounded.
   *
   * @param seconds the limit on wall-clock time, which includes handing the model over
   * @throws IllegalStateException if the solver fails
   */
  SolverResult solve(LinearModel model, double seconds);
}
