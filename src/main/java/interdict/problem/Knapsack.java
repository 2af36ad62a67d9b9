package interdict.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact robust selection without a MIP solver.
 *
 * <p>A set keeps p survivors exactly when it splits into a light cover, which outweighs the budget,
 * and p - 1 heavier guards. Each place to split leaves one minimum knapsack. Their linear
 * relaxations rule most of them out, and the rest are solved in order of promise.
 */
final class Knapsack {
  /**
   * The best selection found.
   *
   * @param items ascending, or null if the instance is infeasible
   * @param bound no selection costs less
   * @param proven false if the deadline came first
   */
  @SuppressWarnings("ArrayRecordComponent") // A million boxed indices cost more than the solve.
  record Result(int @Nullable [] items, long cost, long bound, boolean proven, long nodes) {}

  private static final Result INFEASIBLE = new Result(null, 0, 0, true, 0);

  private final KnapsackKinds kinds;
  private final KnapsackEffort effort;
  private final KnapsackCardinality cardinality = new KnapsackCardinality();

  /** The best solution so far, as copies of each kind. */
  private int[] best;

  private long bestCost;

  private Knapsack(KnapsackKinds kinds, int[] start, KnapsackEffort effort) {
    this.kinds = kinds;
    this.effort = effort;
    best = start;
    bestCost = kinds.items().costOf(start);
  }

  /**
   * The cheapest items of which p survive every attack. Costs and weights are at least 0, and each
   * total is at most 4 * 10^18.
   *
   * @param deadlineNanos when to stop, on the clock of {@link System#nanoTime}
   */
  static Result solve(long[] costs, long[] weights, long budget, int p, long deadlineNanos) {
    return solve(costs, weights, budget, p, KnapsackEffort.until(deadlineNanos, costs.length));
  }

  static Result solve(long[] costs, long[] weights, long budget, int p, KnapsackEffort effort) {
    if (p == 0) {
      return new Result(new int[0], 0, 0, true, 0);
    }
    if (Arrays.stream(weights).sum() <= budget) {
      return INFEASIBLE;
    }
    KnapsackKinds kinds = new KnapsackKinds(costs, weights, budget);
    int[] start = heaviestFirst(kinds.items(), kinds.demand(), p - 1);
    if (start == null) {
      return INFEASIBLE;
    }
    Knapsack search = new Knapsack(kinds, start, effort);
    return search.result(search.search(p - 1));
  }

  /** The solution with the fewest items, or null if there is no solution. */
  private static int @Nullable [] heaviestFirst(KnapsackItems items, long demand, int guards) {
    int[] copies = new int[items.size()];
    for (int i = items.size() - 1; i >= 0 && demand > 0; i--) {
      int guarding = Math.min(guards, items.count(i));
      guards -= guarding;
      long covering =
          Math.min(items.count(i) - guarding, KnapsackMath.ceilDiv(demand, items.weight(i)));
      demand -= covering * items.weight(i);
      copies[i] = guarding + (int) covering;
    }
    return demand > 0 ? null : copies;
  }

  /** Improves the best solution, and returns a lower bound on all that it did not examine. */
  private long search(int guards) {
    KnapsackSplits splits = new KnapsackSplits(kinds.items(), kinds.demand(), guards);
    long[] bounds = splits.bounds(effort);
    if (bounds == null) {
      return 0;
    }
    // The first solution usually rules out all other splits, so they are ordered only after it.
    int first = 0;
    for (int split = 1; split < bounds.length; split++) {
      first = bounds[split] < bounds[first] ? split : first;
    }
    bounds[first] = solveSplit(splits, first);
    KnapsackHeap open =
        KnapsackHeap.byKey(
            split -> bounds[split],
            IntStream.range(0, bounds.length).filter(split -> bounds[split] < bestCost).toArray());
    while (!open.isEmpty() && bounds[open.peek()] < bestCost && !effort.checkClock()) {
      int split = open.pop();
      bounds[split] = solveSplit(splits, split);
    }
    return Arrays.stream(bounds).min().orElseThrow();
  }

  /** Returns a lower bound on the split, which is below the best cost only after the deadline. */
  private long solveSplit(KnapsackSplits splits, int split) {
    long guardCost = splits.guardCost(split);
    KnapsackCover cover =
        new KnapsackCover(splits.coverItems(split), kinds.demand(), bestCost - guardCost, effort);
    long bound = cover.solve(cardinality);
    int[] copies = cover.solution();
    if (copies != null) {
      best = splits.withGuards(split, copies);
      bestCost = kinds.items().costOf(best);
    }
    return guardCost + bound;
  }

  private Result result(long bound) {
    return new Result(
        kinds.indicesOf(best),
        bestCost * kinds.costUnit(),
        Math.min(bound, bestCost) * kinds.costUnit(),
        bound >= bestCost,
        effort.nodes());
  }
}
