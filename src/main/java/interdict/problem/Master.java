package interdict.problem;

import interdict.mip.Solver;
import java.util.BitSet;

/** The relaxation of a subgraph instance that {@link CutLoop} solves and tightens. */
interface Master {
  Claim solve(Solver solver, Effort effort);

  /** Adds a cut by its canonical side, and says whether it is new. */
  boolean add(BitSet side);

  /** Rules out chosen edges that violate a cut which it holds already, and says whether it can. */
  boolean exclude(BitSet side, int[] chosen);

  int cutCount();
}
