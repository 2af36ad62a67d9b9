package interdict.result;

import interdict.problem.Size;
import org.jspecify.annotations.Nullable;

/** One point of an experiment's grid: a size and a method, to be solved once for each seed. */
public record Cell(
    String problem,
    String generator,
    int n,
    @Nullable Integer p,
    @Nullable Integer m,
    String model,
    String solver,
    String separation) {

  public static Cell of(SolveKey key) {
    return new Cell(
        key.problem(),
        key.generator(),
        key.n(),
        key.p(),
        key.m(),
        key.model(),
        key.solver(),
        key.separation());
  }

  public SolveKey key(String experiment, long seed) {
    return new SolveKey(experiment, problem, generator, n, p, m, seed, model, solver, separation);
  }

  public Size size() {
    return new Size(n, p, m);
  }

  /** The model with its solver and separation, the same for every size. */
  public String method() {
    return model
        + (solver.isEmpty() ? "" : " on " + solver)
        + (separation.isEmpty() ? "" : " with " + separation + " separation");
  }

  /** The generator and size, the same for every method. */
  public String shape() {
    return problem
        + " "
        + generator
        + " n="
        + n
        + (p == null ? "" : " p=" + p)
        + (m == null ? "" : " m=" + m);
  }
}
