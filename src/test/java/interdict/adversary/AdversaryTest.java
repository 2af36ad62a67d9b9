package interdict.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import interdict.adversary.Adversary.Algorithm;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdversaryTest {
  private static final long HUGE = 4_000_000_000_000_000_000L;

  enum Shape {
    ZERO,
    SMALL,
    AROUND_THE_HISTOGRAM_LIMIT,
    WIDE,
    SORTED,
    REVERSED,
    EQUAL,
    CLUSTERED,
    EVERY_MAGNITUDE,
    LARGEST,
    /** The sample sees only the start of each 64 items, which is unlike the rest. */
    LIGHT_WHERE_SAMPLED,
    HEAVY_WHERE_SAMPLED;

    long[] weights(int n, Random random) {
      long[] weights = new long[n];
      Arrays.setAll(weights, i -> weight(i, n, random));
      return weights;
    }

    private long weight(int i, int n, Random random) {
      return switch (this) {
        case ZERO -> 0;
        case SMALL -> random.nextInt(101);
        case AROUND_THE_HISTOGRAM_LIMIT -> random.nextInt(2048 + n % 2);
        case WIDE -> random.nextInt(1_000_000_000);
        case SORTED -> 1_000_003L * i;
        case REVERSED -> 1_000_003L * (n - i);
        case EQUAL -> 5_000_000_000L;
        case CLUSTERED ->
            (random.nextLong(3) << 40) + (random.nextLong(3) << 20) + random.nextInt(3);
        case EVERY_MAGNITUDE -> random.nextLong(HUGE / n) >> random.nextInt(62);
        case LARGEST -> HUGE / n - random.nextInt(3);
        case LIGHT_WHERE_SAMPLED -> random.nextInt(i % 64 < 8 ? 10_000 : 1_000_000);
        case HEAVY_WHERE_SAMPLED -> random.nextInt(i % 64 < 8 ? 1_000_000 : 10_000);
      };
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void failsTheLightestAndPaysExactlyTheBudget(Algorithm algorithm) {
    Adversary adversary = Adversary.of(new long[] {3, 7, 4, 10, 4}, algorithm);
    assertThat(adversary.attack(new int[] {0, 3}, 10)).containsExactly(0);
    assertThat(adversary.attack(new int[] {1, 0}, 10)).containsExactly(0, 1);
    assertThat(adversary.attack(new int[] {4, 3, 2, 0}, 10)).containsExactly(0, 2);
    assertThat(adversary.attack(new int[] {4, 3, 2, 0}, 11)).containsExactly(0, 2, 4);
    assertThat(adversary.attack(new int[] {1, 3}, 6)).isEmpty();
    assertThat(adversary.count(new int[0], 6)).isZero();
    assertThat(Adversary.of(new long[] {HUGE - 1, 1}, algorithm).count(new int[] {0, 1}, HUGE - 1))
        .isOne();
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void noOtherAttackFailsMore(Algorithm algorithm) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      long[] weights = random.longs(8, 0, 12).toArray();
      long budget = random.nextInt(50);
      int most =
          IntStream.range(0, 1 << 8)
              .filter(
                  set ->
                      IntStream.range(0, 8).mapToLong(i -> (set >> i & 1) * weights[i]).sum()
                          <= budget)
              .map(Integer::bitCount)
              .max()
              .orElseThrow();
      assertThat(Adversary.of(weights, algorithm).count(IntStream.range(0, 8).toArray(), budget))
          .isEqualTo(most);
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyAlgorithmAgreesWithSorting(Shape shape) {
    Random random = new Random(shape.name().hashCode());
    for (int n : new int[] {0, 1, 2, 7, 50, 301, 2047, 2048, 9001}) {
      long[] weights = shape.weights(n, random);
      List<Adversary> adversaries =
          Arrays.stream(Algorithm.values())
              .map(algorithm -> Adversary.of(weights, algorithm))
              .toList();
      List<Integer> items = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      for (int size : new int[] {n, n / 2, n / 100}) {
        assertAgree(adversaries, weights, items.subList(0, size), random);
        Collections.shuffle(items, random);
      }
    }
  }

  /** Tries budgets that pay for some number of items exactly, and one unit less. */
  private static void assertAgree(
      List<Adversary> adversaries, long[] weights, List<Integer> items, Random random) {
    int[] chosen = items.stream().mapToInt(i -> i).toArray();
    int[] order =
        items.stream()
            .sorted()
            .sorted(Comparator.comparingLong(i -> weights[i]))
            .mapToInt(i -> i)
            .toArray();
    long[] spent = new long[order.length + 1];
    Arrays.setAll(spent, k -> k == 0 ? 0 : spent[k - 1] + weights[order[k - 1]]);
    long some = spent[random.nextInt(spent.length)];
    long all = spent[order.length];
    for (long wanted : new long[] {0, some - 1, some, all / 4, all - 1, all, Long.MAX_VALUE}) {
      long budget = Math.max(0, wanted);
      int count = (int) Arrays.stream(spent).filter(sum -> sum <= budget).count() - 1;
      int[] failed = Arrays.stream(order, 0, count).sorted().toArray();
      assertThat(Adversary.attack(weights, chosen, budget)).isEqualTo(failed);
      for (Adversary adversary : adversaries) {
        assertThat(adversary.count(chosen, budget)).isEqualTo(count);
        assertThat(adversary.attack(chosen, budget)).isEqualTo(failed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void linearAllocatesNothing(Shape shape) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] weights = shape.weights(5000, new Random(2));
    Adversary adversary = Adversary.of(weights);
    for (int size : new int[] {10, 500, 5000}) {
      int[] chosen = IntStream.range(0, size).toArray();
      long budget = Arrays.stream(weights, 0, size).sum() / 4;
      // The JVM itself allocates now and then, as it loads and compiles. The code would every time.
      long least = Long.MAX_VALUE;
      for (int call = 0; call < 5; call++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        adversary.count(chosen, budget);
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
      long before = threads.getCurrentThreadAllocatedBytes();
      adversary.attack(chosen, budget);
      assertThat(threads.getCurrentThreadAllocatedBytes())
          .as("the meter works")
          .isGreaterThan(before);
    }
  }

  @Test
  void keepsItsOwnCopyOfTheWeights() {
    long[] weights = {1, 2};
    Adversary adversary = Adversary.of(weights);
    weights[0] = 9;
    assertThat(adversary.attack(new int[] {0, 1}, 2)).containsExactly(0);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    Adversary adversary = Adversary.of(new long[] {1, 2});
    assertThatIllegalArgumentException().isThrownBy(() -> Adversary.of(new long[] {1, -1}));
    assertThatIllegalArgumentException().isThrownBy(() -> Adversary.of(new long[] {HUGE, 1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Adversary.of(new long[] {1, Long.MAX_VALUE}));
    assertThatIllegalArgumentException().isThrownBy(() -> adversary.count(new int[] {0}, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> adversary.attack(new int[] {1, 1}, 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> adversary.attack(new int[] {2}, 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> adversary.count(new int[] {-1}, 1));
  }
}
