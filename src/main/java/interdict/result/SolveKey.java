package interdict.result;

import org.jspecify.annotations.Nullable;

/**
 * One planned solve: an instance and a method.
 *
 * @param solver empty for a method that needs no MIP solver
 * @param separation empty except for subgraphs
 */
public record SolveKey(
    String experiment,
    String problem,
    String generator,
    int n,
    @Nullable Integer p,
    @Nullable Integer m,
    long seed,
    String model,
    String solver,
    String separation) {

  /** The solve in words. */
  public String describe() {
    Cell cell = Cell.of(this);
    return cell.shape() + " seed " + seed + ", " + cell.method();
  }
}
