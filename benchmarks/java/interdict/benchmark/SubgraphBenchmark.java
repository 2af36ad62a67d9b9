package interdict.benchmark;

import interdict.problem.Method;
import interdict.problem.Problem;
import interdict.problem.Size;
import org.openjdk.jmh.annotations.Param;

/** Keep n nodes 2-edge-connected. */
public class SubgraphBenchmark extends SolvingBenchmark {
  @Param("10")
  public int n;

  @Param(DEFAULT)
  public String separation = "";

  @Override
  Problem problem() {
    return Problem.SUBGRAPH;
  }

  @Override
  Size size() {
    return new Size(n, null, null);
  }

  @Override
  Method method() {
    return separation.equals(DEFAULT) ? super.method() : super.method().withSeparation(separation);
  }
}
