package interdict.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariable;
import com.sun.jna.Platform;
import interdict.mip.SolverResult.Termination;
import java.util.Arrays;
import java.util.List;

/** The SCIP that ships in OR-Tools. */
final class EmbeddedScip implements Solver {
  // Windows does not look for a library's dependencies beside it.
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "utf8_validity",
          "protobuf",
          "highs",
          "scip",
          "ortools");

  // OR-Tools would tighten SCIP's default to 1e-7, and so differ from JSCIPOpt.
  private static final double SCIP_FEASIBILITY_TOLERANCE = 1e-6;

  EmbeddedScip() {
    if (Platform.isWindows()) {
      WINDOWS_DEPENDENCIES.forEach(NativeLibraries::load);
    }
    NativeLibraries.load("jniortools");
  }

  @Override
  public String description() {
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      return solver.solverVersion() + " in OR-Tools; one thread, gap 0";
    } finally {
      solver.delete();
    }
  }

  @Override
  public SolverResult solve(LinearModel model, double seconds) {
    TimeLimit limit = new TimeLimit(seconds);
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = handOver(model, solver);
      if (limit.expired()) {
        return SolverResult.outOfTime();
      }
      parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, SCIP_FEASIBILITY_TOLERANCE);
      // Otherwise SCIP swallows Ctrl-C and reports the solve as ended.
      if (!solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE")) {
        throw new IllegalStateException("SCIP rejected its parameters");
      }
      solver.setTimeLimit((long) Math.ceil(limit.remaining() * 1000));
      MPSolver.ResultStatus status = solver.solve(parameters);
      return switch (status) {
        case OPTIMAL -> withSolution(Termination.OPTIMAL, solver, variables);
        case FEASIBLE -> withSolution(Termination.TIME_LIMIT, solver, variables);
        case INFEASIBLE ->
            new SolverResult(Termination.INFEASIBLE, null, Double.NaN, solver.nodes());
        // Without an incumbent, OR-Tools gives no bound.
        case NOT_SOLVED ->
            new SolverResult(Termination.TIME_LIMIT, null, Double.NaN, solver.nodes());
        default -> throw new IllegalStateException("SCIP ended with status " + status);
      };
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static MPVariable[] handOver(LinearModel model, MPSolver solver) {
    double[] costs = model.objectiveCoefficients();
    MPObjective objective = solver.objective();
    objective.setOptimizationDirection(model.maximises());
    MPVariable[] variables = new MPVariable[costs.length];
    for (int i = 0; i < variables.length; i++) {
      Variable variable = model.variables.get(i);
      variables[i] = solver.makeVar(variable.lower, variable.upper, model.isInteger(variable), "");
      if (costs[i] != 0) {
        objective.setCoefficient(variables[i], costs[i]);
      }
    }
    for (Constraint constraint : model.constraints) {
      MPConstraint row = solver.makeConstraint(constraint.lower, constraint.upper);
      for (int i = 0; i < constraint.indices.length; i++) {
        row.setCoefficient(variables[constraint.indices[i]], constraint.coefficients[i]);
      }
    }
    return variables;
  }

  private static SolverResult withSolution(
      Termination end, MPSolver solver, MPVariable[] variables) {
    double[] values = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
    return new SolverResult(end, values, solver.objective().bestBound(), solver.nodes());
  }
}
