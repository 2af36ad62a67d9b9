package interdict.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The random instances of the paper's Section 4, and two more kinds for selection.
 *
 * <p>Stored results name an instance by its seed alone, so the order of the draws must never
 * change.
 */
final class Generators {
  private final String generator;
  private final int n;
  private final RandomGenerator random;

  Generators(String generator, Size size, long seed) {
    this.generator = generator;
    this.n = size.n();
    // Sizes and generators get independent streams. Instances that differ only in p share items.
    int jobs = Objects.requireNonNullElse(size.m(), 0);
    random =
        new MersenneTwister(
            new int[] {(int) (seed >>> 32), (int) seed, n, jobs, generator.hashCode()});
  }

  /** 2n/m, rounded down. */
  static int largestDemand(int n, int m) {
    return (int) Math.max(1, 2L * n / m);
  }

  /** Density 0.8, rounded down. */
  static long edgeCount(int n) {
    return (long) n * (n - 1) / 2 * 4 / 5;
  }

  Selection selection(int p) {
    if (generator.equals("partition")) {
      return partition(p);
    }
    long[] costs = new long[n];
    long[] weights = new long[n];
    for (int i = 0; i < n; i++) {
      int cost = between(1, 100);
      costs[i] = cost;
      weights[i] =
          switch (generator) {
            case "gen-2" -> between(Math.max(1, cost - 5), Math.min(100, cost + 5));
            case "wide" -> between(1, 1_000_000_000);
            default -> between(1, 100);
          };
    }
    return Selection.owning(costs, weights, Arrays.stream(weights).sum() / 4, p);
  }

  /** Theorem 1's reduction: at p = 1 the optimum is B + 1 exactly if the values split evenly. */
  private Selection partition(int p) {
    long[] values = new long[n];
    Arrays.setAll(values, i -> between(1, 10_000));
    values[0] += Arrays.stream(values).sum() % 2;
    return Selection.owning(values, values, Arrays.stream(values).sum() / 2 - 1, p);
  }

  Assignment assignment(int m) {
    long[] profits = new long[m];
    List<Integer> demands = new ArrayList<>();
    for (int job = 0; job < m; job++) {
      int demand = between(1, largestDemand(n, m));
      demands.add(demand);
      profits[job] =
          generator.equals("gen-2") && (long) demand * m > n ? between(10, 34) : between(1, 25);
    }
    long[] weights = new long[n];
    Arrays.setAll(weights, i -> between(101, 150));
    Threat threat = new Threat(weights, 2 * Arrays.stream(weights).sum() / n);
    return new Assignment(threat, Prices.of(profits, "profit"), demands);
  }

  Subgraph subgraph() {
    List<String> nodes = IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList();
    List<Subgraph.Edge> edges = new ArrayList<>();
    int pairsLeft = n * (n - 1) / 2;
    for (int from = 0; from < n; from++) {
      for (int to = from + 1; to < n; to++) {
        // Selection sampling: every set of that many pairs is equally likely.
        if (random.nextInt(pairsLeft--) < edgeCount(n) - edges.size()) {
          edges.add(
              new Subgraph.Edge(
                  nodes.get(from),
                  nodes.get(to),
                  BigDecimal.valueOf(between(1, 10)),
                  BigDecimal.valueOf(between(5, 10))));
        }
      }
    }
    return Subgraph.of(nodes, edges, BigDecimal.valueOf(15), 2);
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
