package interdict.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A step function: for each value, how many of a solver's instances lie at or below it. */
public record Curve(String solver, List<Step> steps) {
  /** From {@code value} up to the next step, the curve stands at {@code count}. */
  public record Step(double value, int count) {}

  /** One step for each distinct finite value. Infinite values, the failures, make none. */
  public static Curve of(String solver, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < sorted.length; i++) {
      if (i + 1 == sorted.length || sorted[i + 1] > sorted[i]) {
        steps.add(new Step(sorted[i], i + 1));
      }
    }
    return new Curve(solver, steps);
  }

  /** The same function with a step at {@code start}, so that even an empty curve has a row. */
  public Curve from(double start) {
    if (!steps.isEmpty() && steps.get(0).value() <= start) {
      return this;
    }
    List<Step> all = new ArrayList<>(List.of(new Step(start, 0)));
    all.addAll(steps);
    return new Curve(solver, all);
  }
}
