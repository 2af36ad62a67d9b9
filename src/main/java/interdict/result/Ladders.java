package interdict.result;

import interdict.problem.Size;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** The size at which each method first failed, in the experiments that are ladders. */
public final class Ladders {
  /** The order in which a ladder climbs. */
  public static final Comparator<Size> ASCENDING =
      Comparator.comparingInt(Size::n)
          .thenComparingInt(size -> Objects.requireNonNullElse(size.m(), 0))
          .thenComparingInt(size -> Objects.requireNonNullElse(size.p(), 0));

  private final Set<String> experiments;
  private final Map<List<String>, Size> firstFailure = new ConcurrentHashMap<>();

  public Ladders(Plan plan, Collection<ResultRow> rows) {
    experiments =
        plan.experiments().stream()
            .filter(Experiment::ladder)
            .map(Experiment::name)
            .collect(Collectors.toUnmodifiableSet());
    rows.forEach(this::add);
  }

  public void add(ResultRow row) {
    String experiment = row.key().experiment();
    if (!row.status().solved() && experiments.contains(experiment)) {
      Cell cell = Cell.of(row.key());
      firstFailure.merge(
          List.of(experiment, cell.method()), cell.size(), BinaryOperator.minBy(ASCENDING));
    }
  }

  /** Whether the cell's method has failed at a smaller size. */
  public boolean drops(String experiment, Cell cell) {
    Size failed = firstFailure.get(List.of(experiment, cell.method()));
    return failed != null && ASCENDING.compare(cell.size(), failed) > 0;
  }
}
