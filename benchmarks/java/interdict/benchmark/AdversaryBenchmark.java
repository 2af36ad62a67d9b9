package interdict.benchmark;

import interdict.adversary.Adversary;
import interdict.table.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How long does it take to count the failures in a random half of n items, when the budget is a
 * quarter of their weight?
 *
 * <p>Every algorithm gets the same unsorted weights and the same lists of indices, and fetches the
 * chosen weights inside the timing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class AdversaryBenchmark {
  /** The values that {@link #generator} can take. */
  public static final List<String> GENERATORS =
      List.of("gen-1", "wide", "sorted", "reversed", "equal", "clustered");

  /** The values that {@link #algorithm} can take. */
  public static final List<String> ALGORITHMS =
      List.of("linear", "quickselect", "presorted", "sort", "read");

  private static final int WIDE = 1_000_000_000;

  /** Small sets take turns until they hold too many items for a branch predictor to learn. */
  private static final int ITEMS_PER_CYCLE = 1 << 18;

  @Param({"100", "1000", "10000", "100000", "1000000", "10000000"})
  public int n;

  @Param({"gen-1", "wide"})
  public String generator = "";

  @Param({"linear", "quickselect", "presorted", "sort", "read"})
  public String algorithm = "";

  private long[] weights = {};
  private int[][] sets = {};
  private long[] budgets = {};
  private int turn;

  /** Null for "read", which attacks nothing. */
  private @Nullable Adversary adversary;

  @Setup
  public void generate() {
    if (!ALGORITHMS.contains(algorithm)) {
      throw BadInputException.unknown("algorithm", algorithm, ALGORITHMS);
    }
    if (n < 1) {
      throw new BadInputException("n must be at least 1, not " + n);
    }
    RandomGenerator random = new MersenneTwister(1);
    weights = weights(random);
    sets = new int[Math.max(1, ITEMS_PER_CYCLE / n)][];
    Arrays.setAll(sets, set -> IntStream.range(0, n).filter(i -> random.nextBoolean()).toArray());
    budgets =
        Arrays.stream(sets)
            .mapToLong(set -> Arrays.stream(set).mapToLong(i -> weights[i]).sum() / 4)
            .toArray();
    adversary =
        algorithm.equals("read")
            ? null
            : Adversary.of(
                weights, Adversary.Algorithm.valueOf(algorithm.toUpperCase(Locale.ROOT)));
  }

  @Benchmark
  public long evaluate() {
    turn = turn + 1 == sets.length ? 0 : turn + 1;
    return adversary == null ? read(weights) : adversary.count(sets[turn], budgets[turn]);
  }

  /** Four sums, because one would wait for itself and make this yardstick too easy to meet. */
  private static long read(long[] weights) {
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    int i = 0;
    for (; i < weights.length - 3; i += 4) {
      a += weights[i];
      b += weights[i + 1];
      c += weights[i + 2];
      d += weights[i + 3];
    }
    for (; i < weights.length; i++) {
      a += weights[i];
    }
    return a + b + c + d;
  }

  private long[] weights(RandomGenerator random) {
    IntToLongFunction weight =
        switch (generator) {
          case "gen-1" -> i -> 1 + random.nextInt(100);
          case "wide" -> i -> 1 + random.nextInt(WIDE);
          case "sorted" -> i -> 1 + (long) i * WIDE / n;
          case "reversed" -> i -> WIDE - (long) i * WIDE / n;
          case "equal" -> i -> WIDE;
          case "clustered" -> i -> (1 + random.nextInt(4)) * (WIDE / 4L) - random.nextInt(1000);
          default -> throw BadInputException.unknown("generator", generator, GENERATORS);
        };
    return IntStream.range(0, n).mapToLong(weight).toArray();
  }
}
