package interdict.problem;

import interdict.formulation.Formulation;
import interdict.formulation.Requirement;
import interdict.mip.Solver;
import interdict.mip.SolverResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code auto} solves for a subgraph: {@link Patterns} on a {@link Core} of cheap edges that
 * grows on demand. It is exact for any weights, by {@link Rounding}.
 */
final class CoreMaster implements Master {
  private final Subgraph instance;
  private final Formulation fallback;
  private final Core core;
  // Each cut, with the weights of the sets that were found to fail it.
  private final Map<BitSet, List<long[]>> cuts = new LinkedHashMap<>();

  /** The fallback serves cuts with too many patterns. */
  CoreMaster(Subgraph instance, Formulation fallback) {
    this.instance = instance;
    this.fallback = fallback;
    core = new Core(instance);
  }

  @Override
  public Claim solve(Solver solver, Effort effort) {
    // The LP shows most of the nodes that need more edges, in a fraction of the time.
    if (core.edges().length < instance.itemCount()) {
      solveWidening(solver, effort, true);
    }
    return solveWidening(solver, effort, false);
  }

  @Override
  public boolean add(BitSet side) {
    return cuts.putIfAbsent(side, new ArrayList<>()) == null;
  }

  @Override
  public boolean exclude(BitSet side, int[] chosen) {
    long[] failing =
        Arrays.stream(instance.crossing(side, chosen))
            .mapToLong(edge -> instance.threat.weights[edge])
            .toArray();
    return cuts.computeIfAbsent(side, key -> new ArrayList<>()).add(failing);
  }

  @Override
  public int cutCount() {
    return cuts.size();
  }

  private Claim solveWidening(Solver solver, Effort effort, boolean relaxed) {
    while (true) {
      CoreModel model = effort.building(this::build);
      SolverResult result = model.run(solver, effort, relaxed);
      BitSet wanting = model.nodesUsingStandIns(result);
      if (wanting.isEmpty() || result.termination() != SolverResult.Termination.OPTIMAL) {
        return model.claim(result, relaxed);
      }
      wanting.stream().forEach(core::widen);
    }
  }

  private CoreModel build() {
    CoreModel model = new CoreModel(instance, core);
    cuts.forEach(
        (side, failures) -> {
          Requirement requirement = model.requirement(side);
          if (!Patterns.tryAdd(model.linear, requirement)) {
            fallback.add(model.linear, Rounding.relax(requirement));
          }
          failures.forEach(failing -> Rounding.exclude(model.linear, requirement, failing));
        });
    return model;
  }
}
