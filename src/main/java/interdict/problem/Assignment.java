package interdict.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Give each worker to at most one job, for the greatest profit. A job pays if its demand of workers
 * survives every attack on its team.
 */
public final class Assignment extends Instance {
  private final List<Integer> demands;

  Assignment(Threat threat, Prices profits, List<Integer> demands) {
    super(threat, profits);
    Limits.requireSameLength(profits.units.length, "profits", demands.size(), "demands");
    Limits.requireAtMost(itemCount(), Limits.ITEMS, "workers");
    Limits.requireAtMost(demands.size(), Limits.JOBS, "jobs");
    this.demands = List.copyOf(demands);
    for (int job = 0; job < demands.size(); job++) {
      Limits.requireAtLeast(demand(job), 0, "demand " + (job + 1));
    }
  }

  /** An instance with a profit and a demand for each job, and a weight for each worker. */
  public static Assignment of(
      List<BigDecimal> profits,
      List<Integer> demands,
      List<BigDecimal> weights,
      BigDecimal budget) {
    return new Assignment(
        Threat.of(weights, budget), Prices.of(profits, "profit", RoundingMode.CEILING), demands);
  }

  /** The number of jobs, m. */
  public int jobCount() {
    return demands.size();
  }

  /** What a job pays. */
  public BigDecimal profit(int job) {
    return prices.get(job);
  }

  /** How many of a job's workers must survive. */
  public int demand(int job) {
    return demands.get(job);
  }

  @Override
  public Problem problem() {
    return Problem.ASSIGNMENT;
  }

  @Override
  public Size size() {
    return new Size(itemCount(), null, jobCount());
  }

  @Override
  Optional<String> fault(Choice choice) {
    for (Map.Entry<Integer, int[]> team : choice.teams().entrySet()) {
      int job = team.getKey();
      int survivors = threat.survivors(team.getValue());
      if (survivors < demand(job)) {
        return Optional.of(
            "the adversary leaves "
                + survivors
                + " workers of job "
                + (job + 1)
                + ", whose demand is "
                + demand(job));
      }
    }
    return Optional.empty();
  }

  @Override
  BigDecimal objective(Choice choice) {
    return prices.sum(choice.teams().keySet().stream().mapToInt(job -> job).toArray());
  }

  @Override
  Shape shape() {
    return Shape.uniform(jobCount(), itemCount(), demands);
  }
}
