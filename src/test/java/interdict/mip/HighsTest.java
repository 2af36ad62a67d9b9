package interdict.mip;

class HighsTest extends SolverContract {
  @Override
  Solver solver() {
    return Solvers.load("highs");
  }
}
