package interdict.problem;

import interdict.mip.Solver;
import interdict.mip.SolverResult;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a subgraph instance by solving, adding violated cuts, and solving again. */
final class CutLoop {
  /** The paper's procedure: start with no cuts, and add one a round by the separation IP. */
  static final String BY_IP = "ip";

  /** Start with the single-node cuts, and add several a round by minimum cuts. */
  static final String BY_MINIMUM_CUTS = "min-cut";

  private final Subgraph instance;
  private final Solver solver;
  private final Effort effort;
  private final boolean byIp;
  private final Master model;

  CutLoop(Subgraph instance, Master model, String separation, Solver solver, Effort effort) {
    this.instance = instance;
    this.model = model;
    this.solver = solver;
    this.effort = effort;
    this.byIp = separation.equals(BY_IP);
  }

  Claim solve() {
    if (!byIp) {
      add(instance.singleNodeCuts());
    }
    BigDecimal bound = null;
    for (int round = 1; ; round++) {
      effort.rounds = round;
      effort.cuts = model.cutCount();
      Claim claim = model.solve(solver, effort);
      Choice choice = claim.choice();
      bound = larger(bound, claim.bound());
      if (claim.status() == Status.INFEASIBLE) {
        return claim;
      }
      if (claim.status() == Status.TIMEOUT || choice == null) {
        return outOfTime(choice, bound);
      }
      List<BitSet> violated =
          byIp ? separateByIp(choice) : MinimumCuts.violated(instance, choice.items());
      if (violated == null) {
        return outOfTime(choice, bound);
      }
      // A violated cut that the model holds already is the solver's tolerance at work. Nothing more
      // can be added, and the exact check reports it.
      if (!add(violated)) {
        return claim;
      }
    }
  }

  /** Adds cuts, and says whether any is new. */
  private boolean add(List<BitSet> sides) {
    int before = model.cutCount();
    return effort.building(
        () -> {
          sides.forEach(model::add);
          return model.cutCount() > before;
        });
  }

  /** At most one violated cut, or null if the time ran out. */
  private @Nullable List<BitSet> separateByIp(Choice choice) {
    if (instance.nodes().size() < 2) {
      return List.of();
    }
    SeparationIp separation = effort.building(() -> new SeparationIp(instance, choice.items()));
    SolverResult result = solver.solve(separation.linear, effort.remainingSeconds());
    if (result.termination() == SolverResult.Termination.TIME_LIMIT) {
      return null;
    }
    BitSet side = instance.canonical(separation.side(result));
    return instance.isViolated(side, choice.items()) ? List.of(side) : List.of();
  }

  /** An incumbent need only satisfy the cuts so far, so one that breaks another is not wrong. */
  private Claim outOfTime(@Nullable Choice incumbent, @Nullable BigDecimal bound) {
    boolean survives = incumbent != null && instance.fault(incumbent).isEmpty();
    return new Claim(Status.TIMEOUT, survives ? incumbent : null, bound);
  }

  private static @Nullable BigDecimal larger(
      @Nullable BigDecimal first, @Nullable BigDecimal second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return first.max(second);
  }
}
