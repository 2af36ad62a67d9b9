package interdict.benchmark;

import interdict.problem.Problem;
import interdict.problem.Size;
import org.openjdk.jmh.annotations.Param;

/** Choose items so that p of them survive. */
public class SelectionBenchmark extends SolvingBenchmark {
  @Param("20")
  public int n;

  @Param("5")
  public int p;

  @Override
  Problem problem() {
    return Problem.SELECTION;
  }

  @Override
  Size size() {
    return new Size(n, p, null);
  }
}
