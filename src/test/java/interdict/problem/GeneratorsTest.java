package interdict.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  /** Stored results name instances by seed. The values come from CPython's Mersenne Twister. */
  @Test
  void aSeedAlwaysGivesTheSameInstance() {
    assertThat(numbers(Problem.SELECTION.generate("gen-1", new Size(4, 1, null), 1)))
        .isEqualTo("[95, 4, 29, 6][87, 98, 64, 83]83");
    assertThat(numbers(Problem.SELECTION.generate("gen-2", new Size(4, 3, null), 2)))
        .isEqualTo("[90, 13, 1, 71][89, 8, 1, 76]43");
    assertThat(numbers(Problem.SELECTION.generate("wide", new Size(2, 1, null), 3)))
        .isEqualTo("[72, 11][582770085, 527702935]277618255");
    assertThat(numbers(Problem.SELECTION.generate("partition", new Size(3, 1, null), 4)))
        .isEqualTo("[7293, 6286, 6315][7293, 6286, 6315]9946");
    assertThat(numbers(Problem.ASSIGNMENT.generate("gen-2", new Size(5, null, 3), 5)))
        .isEqualTo("[20, 16, 24][126, 116, 138, 104, 112]238");
    assertThat(numbers(Problem.SUBGRAPH.generate("gen-1", new Size(4, null, null), 6)))
        .isEqualTo("[8, 4, 10, 3][8, 7, 5, 9]15");
  }

  @Test
  void selectionCoversThePapersRanges() {
    for (String generator : new String[] {"gen-1", "gen-2"}) {
      Instance instance = Problem.SELECTION.generate(generator, new Size(5000, 1, null), 1);
      long[] costs = instance.prices.units;
      long[] weights = instance.threat.weights;
      assertRange(costs, 1, 100);
      assertRange(weights, 1, 100);
      assertThat(instance.threat.budget).isEqualTo(Arrays.stream(weights).sum() / 4);
      long farthest =
          IntStream.range(0, 5000)
              .mapToLong(i -> Math.abs(costs[i] - weights[i]))
              .max()
              .orElseThrow();
      assertThat(farthest == 5).isEqualTo(generator.equals("gen-2"));
    }
  }

  @Test
  void partitionIsTheorem1sReduction() {
    for (int seed = 1; seed <= 10; seed++) {
      Instance instance = Problem.SELECTION.generate("partition", new Size(9, 1, null), seed);
      assertThat(instance.prices.units).isEqualTo(instance.threat.weights);
      assertThat(2 * (instance.threat.budget + 1)).isEqualTo(instance.threat.total);
    }
  }

  @Test
  void assignmentCoversThePapersRanges() {
    Assignment instance =
        (Assignment) Problem.ASSIGNMENT.generate("gen-2", new Size(7000, null, 3000), 1);
    assertRange(instance.threat.weights, 101, 150);
    assertThat(instance.threat.budget).isEqualTo(2 * instance.threat.total / 7000);
    assertRange(IntStream.range(0, 3000).mapToLong(instance::demand).toArray(), 1, 4);
    assertRange(
        IntStream.range(0, 3000)
            .filter(j -> instance.demand(j) <= 2)
            .mapToLong(j -> instance.prices.units[j])
            .toArray(),
        1,
        25);
    assertRange(
        IntStream.range(0, 3000)
            .filter(j -> instance.demand(j) > 2)
            .mapToLong(j -> instance.prices.units[j])
            .toArray(),
        10,
        34);
  }

  @Test
  void subgraphHasDensityFourFifthsRoundedDown() {
    Subgraph instance = (Subgraph) Problem.SUBGRAPH.generate("gen-1", new Size(22, null, null), 1);
    assertThat(IntStream.range(0, instance.itemCount()).mapToObj(instance::itemName))
        .hasSize(184)
        .doesNotHaveDuplicates();
    assertRange(instance.prices.units, 1, 10);
    assertRange(instance.threat.weights, 5, 10);
    assertThat(instance.threat.budget).isEqualTo(15);
  }

  @Test
  void refusesWhatDoesNotApply() {
    assertThatThrownBy(() -> Problem.SUBGRAPH.generate("gen-2", new Size(5, null, null), 1))
        .hasMessageContaining("Valid: gen-1");
    assertThatThrownBy(() -> Problem.SELECTION.generate("gen-1", new Size(5, null, null), 1))
        .hasMessage("selection needs p");
    assertThatThrownBy(
            () -> Problem.SUBGRAPH.generate("gen-1", new Size(Integer.MAX_VALUE, null, null), 1))
        .hasMessageContaining("limit of 1,000,000");
  }

  private static void assertRange(long[] values, long least, long most) {
    assertThat(Arrays.stream(values).min()).hasValue(least);
    assertThat(Arrays.stream(values).max()).hasValue(most);
  }

  private static String numbers(Instance instance) {
    return Arrays.toString(instance.prices.units)
        + Arrays.toString(instance.threat.weights)
        + instance.threat.budget;
  }
}
