package interdict.mip;

import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "JSCIPOPT_HOME", matches = ".+")
class JscipOptTest extends SolverContract {
  @Override
  Solver solver() {
    return Solvers.load("jscipopt");
  }
}
