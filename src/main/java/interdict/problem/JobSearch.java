package interdict.problem;

import interdict.problem.TeamSearch.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The method {@code teams}: branch and bound over the sets of jobs, in integer arithmetic. {@link
 * TeamSearch} decides whether a set can be staffed.
 */
final class JobSearch {
  private static final long FIRST_PATIENCE = 2_000;
  private static final int DEPTH_FOR_ANY_STACK = 500;
  private static final long STACK_BYTES_PER_LEVEL = 400;

  private final Assignment instance;
  private final long[] profits;
  private final WorkerPool pool;
  private final TeamBounds teamBounds;
  private final TeamSearch teams;
  private final List<ProfitBound> profitBounds;
  private final int[] order;
  private final boolean[] taken;
  private final boolean[] open;
  private long patience = FIRST_PATIENCE;
  private long undecidedProfit;
  private long bestProfit;
  private boolean[] bestJobs;
  private List<Draft> bestDrafts = List.of();

  private JobSearch(Assignment instance, long deadline) {
    this.instance = instance;
    profits = instance.prices.units;
    pool = new WorkerPool(instance.threat);
    teamBounds = new TeamBounds(pool);
    teams = new TeamSearch(pool, deadline);
    taken = new boolean[profits.length];
    open = new boolean[profits.length];
    bestJobs = taken.clone();
    for (int job = 0; job < open.length; job++) {
      int demand = instance.demand(job);
      open[job] = demand > 0 && profits[job] > 0 && teamBounds.mayStaff(new int[] {demand});
    }
    long tightTeams = teamBounds.mostTightTeams(demands(open));
    profitBounds =
        List.of(
            profitBound(
                demand -> teamBounds.leastWorkers(demand) + 1, pool.freeCount() + tightTeams),
            profitBound(teamBounds::leastWorkers, pool.freeCount()),
            profitBound(teamBounds::leastWeight, pool.freeWeight()));
    order = Arrays.stream(profitBounds.get(0).byEfficiency()).filter(job -> open[job]).toArray();
  }

  static Claim solve(Assignment instance, Effort effort) {
    JobSearch search = new JobSearch(instance, effort.deadline);
    long rootBound = search.bound();
    search.runOnDeepEnoughStack();
    effort.countNodes(search.teams.nodes());
    boolean proven = !search.teams.outOfTime() || search.bestProfit == rootBound;
    long withoutWorkers = search.jobsWithoutDemand().mapToLong(job -> search.profits[job]).sum();
    long bound = withoutWorkers + (proven ? search.bestProfit : rootBound);
    return new Claim(
        proven ? Status.OPTIMAL : Status.TIMEOUT,
        search.bestChoice(),
        instance.prices.unscaled(bound));
  }

  /** The recursion goes one level deeper for each job and for each worker in a cover. */
  private void runOnDeepEnoughStack() {
    int largestCover =
        Math.min(pool.freeCount(), pool.countToReach(pool.need, pool.classes() - 1, -1, -1));
    long depth = 3L * order.length + Math.min(pool.freeCount(), (long) largestCover * order.length);
    if (depth <= DEPTH_FOR_ANY_STACK) {
      search();
    } else {
      long stack = (1 << 20) + depth * STACK_BYTES_PER_LEVEL;
      CompletableFuture.runAsync(
              this::search, task -> new Thread(null, task, "teams", stack).start())
          .join();
    }
  }

  /** One set that is hard to decide must not hold up better sets that are easy. */
  private void search() {
    do {
      undecidedProfit = 0;
      branch(0, 0);
      patience *= 8;
    } while (undecidedProfit > bestProfit && !teams.outOfTime());
  }

  private void branch(int position, long profit) {
    List<Integer> closed = new ArrayList<>();
    for (int at = position; at < order.length; at++) {
      int job = order[at];
      if (!open[job]) {
        continue;
      }
      if (bound() <= bestProfit || teams.tick()) {
        break;
      }
      open[job] = false;
      closed.add(job);
      taken[job] = true;
      if (mayStaffTaken(profit + profits[job])) {
        branch(at + 1, profit + profits[job]);
      }
      taken[job] = false;
      // Without this job, one that asks no less and pays no more is of no use either.
      for (int later = at + 1; later < order.length; later++) {
        int other = order[later];
        if (open[other]
            && instance.demand(other) >= instance.demand(job)
            && profits[other] <= profits[job]) {
          open[other] = false;
          closed.add(other);
        }
      }
    }
    closed.forEach(job -> open[job] = true);
  }

  /** Only a set that would be the new best is worth the exact search. */
  private boolean mayStaffTaken(long profit) {
    int[] demands = demands(taken);
    if (profit <= bestProfit) {
      return teamBounds.mayStaff(demands);
    }
    List<Draft> drafts = teams.staff(demands, patience);
    if (drafts == null && teams.gaveUp()) {
      undecidedProfit = Math.max(undecidedProfit, profit);
      return true;
    }
    if (drafts != null) {
      bestProfit = profit;
      bestJobs = taken.clone();
      bestDrafts = drafts;
    }
    return drafts != null;
  }

  private long bound() {
    long bound = Long.MAX_VALUE;
    for (ProfitBound profitBound : profitBounds) {
      bound = Math.min(bound, profitBound.value(taken, open));
    }
    return bound;
  }

  private ProfitBound profitBound(IntToLongFunction sizeForDemand, long capacity) {
    long[] sizes = new long[profits.length];
    Arrays.setAll(sizes, job -> open[job] ? sizeForDemand.applyAsLong(instance.demand(job)) : 1);
    return new ProfitBound(profits, sizes, capacity);
  }

  private int[] demands(boolean[] jobs) {
    return IntStream.range(0, jobs.length)
        .filter(job -> jobs[job])
        .map(instance::demand)
        .sorted()
        .toArray();
  }

  /** Turns the drafts, which name classes and demands, into workers and jobs. */
  private Choice bestChoice() {
    int[] workers = pool.workersByClass();
    int[] next = pool.classStarts();
    Map<Integer, int[]> chosen = new HashMap<>();
    for (List<Draft> team :
        bestDrafts.stream().collect(Collectors.groupingBy(Draft::team)).values()) {
      IntStream.Builder members = IntStream.builder();
      for (Draft draft : team) {
        for (int i = 0; i < draft.count(); i++) {
          members.add(workers[next[draft.weightClass()]++]);
        }
      }
      int job = 0;
      while (!bestJobs[job]
          || chosen.containsKey(job)
          || instance.demand(job) != team.get(0).demand()) {
        job++;
      }
      chosen.put(job, members.build().sorted().toArray());
    }
    jobsWithoutDemand().forEach(job -> chosen.put(job, new int[0]));
    return Choice.ofTeams(chosen);
  }

  private IntStream jobsWithoutDemand() {
    return IntStream.range(0, instance.jobCount()).filter(job -> instance.demand(job) == 0);
  }
}
