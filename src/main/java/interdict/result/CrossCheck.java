package interdict.result;

import interdict.problem.Problem;
import interdict.problem.Status;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets models check each other. The exact check proves a solution feasible but not optimal, so a
 * false claim of optimality or infeasibility shows only beside a better verified solution.
 */
public final class CrossCheck {
  private record InstanceId(
      String problem,
      String generator,
      int n,
      @Nullable Integer p,
      @Nullable Integer m,
      long seed) {
    static InstanceId of(ResultRow row) {
      SolveKey key = row.key();
      return new InstanceId(key.problem(), key.generator(), key.n(), key.p(), key.m(), key.seed());
    }
  }

  private CrossCheck() {}

  /** The rows in their order, with every contradicted claim marked wrong. */
  public static List<ResultRow> apply(Collection<ResultRow> rows) {
    Map<InstanceId, ResultRow> best = new HashMap<>();
    for (ResultRow row : rows) {
      if (holdsVerifiedSolution(row)) {
        best.merge(InstanceId.of(row), row, (old, next) -> beats(next, old) ? next : old);
      }
    }
    return rows.stream().map(row -> judge(row, best.get(InstanceId.of(row)))).toList();
  }

  private static boolean holdsVerifiedSolution(ResultRow row) {
    return !row.relaxed()
        && row.objective() != null
        && (row.status() == Status.OPTIMAL || row.status() == Status.TIMEOUT);
  }

  private static boolean beats(ResultRow first, ResultRow second) {
    int order = objective(first).compareTo(objective(second));
    return first.key().problem().equals(Problem.ASSIGNMENT.id()) ? order > 0 : order < 0;
  }

  private static BigDecimal objective(ResultRow row) {
    return Objects.requireNonNull(row.objective());
  }

  private static ResultRow judge(ResultRow row, @Nullable ResultRow best) {
    if (best == null || !row.status().solved()) {
      return row;
    }
    if (row.status() == Status.OPTIMAL && !(holdsVerifiedSolution(row) && beats(best, row))) {
      return row;
    }
    return new ResultRow(
        row.key(),
        Status.WRONG,
        row.seconds(),
        row.buildSeconds(),
        row.objective(),
        row.bound(),
        row.nodes(),
        row.rounds(),
        row.cuts(),
        row.relaxed(),
        row.timeLimit(),
        row.machine(),
        "claimed "
            + row.status().id()
            + ", but "
            + Cell.of(best.key()).method()
            + " has a verified solution with objective "
            + objective(best).toPlainString());
  }
}
