package interdict.problem;

import interdict.formulation.Formulation;
import interdict.formulation.Requirement;
import interdict.mip.Expression;
import interdict.mip.SolverResult;
import interdict.mip.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Subgraph: one requirement for each cut that has been added. */
final class CutModel extends ProblemModel {
  private final Subgraph instance;
  private final Formulation formulation;
  private final Variable[] x;
  private final int[] allEdges;
  private final Set<BitSet> cuts = new HashSet<>();

  CutModel(Subgraph instance, Formulation formulation, int shift) {
    super(instance, shift);
    this.instance = instance;
    this.formulation = formulation;
    allEdges = instance.allItems();
    x = linear.binaries("x", allEdges.length);
    linear.minimise(price(x));
  }

  List<BitSet> singleNodeCuts() {
    int nodes = instance.nodes().size();
    return IntStream.range(0, nodes < 2 ? 0 : nodes)
        .mapToObj(
            node -> {
              BitSet side = new BitSet();
              side.set(node);
              return instance.canonical(side);
            })
        .toList();
  }

  /** Adds a cut by its canonical side, and says whether it is new. */
  boolean add(BitSet side) {
    boolean isNew = cuts.add(side);
    if (isNew) {
      formulation.add(linear, requirement(side));
    }
    return isNew;
  }

  Requirement requirement(BitSet side) {
    int[] edges = instance.crossing(side, allEdges);
    Variable[] chosen = Arrays.stream(edges).mapToObj(edge -> x[edge]).toArray(Variable[]::new);
    return instance.threat.require(instance.connectivity(), edges, chosen, Expression.constant(1));
  }

  int cutCount() {
    return cuts.size();
  }

  @Override
  Choice read(SolverResult result) {
    return Choice.of(ones(x, result));
  }
}
