package interdict.mip;

class EmbeddedScipTest extends SolverContract {
  @Override
  Solver solver() {
    return Solvers.load("scip");
  }
}
