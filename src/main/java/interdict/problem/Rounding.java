package interdict.problem;

import static interdict.mip.Expression.sum;

import interdict.formulation.Requirement;
import interdict.mip.LinearModel;
import interdict.mip.Variable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps large weights away from the solver's tolerances.
 *
 * <p>Weights rounded up give a relaxation with small coefficients. What it lets through by mistake
 * is then ruled out by rows that only count items.
 */
final class Rounding {
  // A solver's tolerance of 1e-6 of this is far below one unit.
  private static final long LARGEST_COEFFICIENT = 10_000;

  private Rounding() {}

  /** A requirement that every set which meets the given one meets too. */
  static Requirement relax(Requirement r) {
    long unit = r.budget() / LARGEST_COEFFICIENT + 1;
    long[] weights =
        IntStream.range(0, r.size())
            .mapToLong(i -> (r.cappedWeight(i) + unit - 1) / unit)
            .toArray();
    Variable[] chosen = IntStream.range(0, r.size()).mapToObj(r::chosen).toArray(Variable[]::new);
    return new Requirement(
        chosen, weights, r.budget() / unit, r.p(), r.condition(), Arrays.stream(weights).sum());
  }

  /**
   * Rules out a set that fails the requirement, and every set that is no better.
   *
   * <p>A surviving set must be larger, or its j-th heaviest item must be heavier than the failing
   * set's for some j. The guards do not count, and the cover may share out the unspent budget.
   */
  static void exclude(LinearModel model, Requirement r, long[] failingWeights) {
    long[] ascending = Arrays.stream(failingWeights).sorted().toArray();
    int guards = r.p() - 1;
    int cover = Math.max(0, ascending.length - guards);
    long share = (r.budget() - Arrays.stream(ascending, 0, cover).sum()) / Math.max(1, cover);
    Variable[] better = model.binaries("better", cover + 1);
    model.require(sum(better).atLeast(1));
    for (int j = 0; j <= cover; j++) {
      long toBeat = j == cover ? 0 : ascending[cover - 1 - j] + share;
      model.require(
          sum(r.size(), i -> r.chosen(i).times(r.weight(i) > toBeat ? 1 : 0))
              .atLeast(better[j].times(guards + j + 1)));
    }
  }
}
