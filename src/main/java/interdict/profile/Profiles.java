package interdict.profile;

import java.util.Arrays;
import java.util.List;

/**
 * Performance profiles: Dolan and Moré, "Benchmarking optimization software with performance
 * profiles", Mathematical Programming 91 (2002).
 */
public final class Profiles {
  private Profiles() {}

  /**
   * For each solver, how many instances it solves within a factor tau of the best, from tau = 1.
   *
   * @param floor a positive cost to which smaller ones are raised
   */
  public static List<Curve> performance(CostTable table, double floor) {
    double[] best = table.best();
    return table.solvers().stream()
        .map(solver -> Curve.of(solver, ratios(table.successes(solver), best, floor)).from(1))
        .toList();
  }

  /** For each solver, how many instances it solves at a given cost or less. */
  public static List<Curve> solvedWithin(CostTable table) {
    return table.solvers().stream()
        .map(solver -> Curve.of(solver, table.successes(solver)).from(0))
        .toList();
  }

  /** Cost over best cost, both raised to the floor. A failure's ratio is infinite. */
  static double[] ratios(double[] successes, double[] best, double floor) {
    double[] ratios = new double[best.length];
    Arrays.setAll(
        ratios,
        i ->
            Double.isFinite(successes[i])
                ? Math.min(
                    Double.MAX_VALUE, Math.max(successes[i], floor) / Math.max(best[i], floor))
                : Double.POSITIVE_INFINITY);
    return ratios;
  }
}
