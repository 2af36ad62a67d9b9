package interdict.benchmark;

import interdict.problem.Problem;
import interdict.problem.Size;
import org.openjdk.jmh.annotations.Param;

/** Assign n workers to m jobs. */
public class AssignmentBenchmark extends SolvingBenchmark {
  @Param("10")
  public int n;

  @Param("3")
  public int m;

  @Override
  Problem problem() {
    return Problem.ASSIGNMENT;
  }

  @Override
  Size size() {
    return new Size(n, null, m);
  }
}
