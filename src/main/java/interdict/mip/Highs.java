package interdict.mip;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import interdict.mip.SolverResult.Termination;
import java.util.List;

/**
 * The HiGHS that ships in OR-Tools, called through its C interface.
 *
 * <p>OR-Tools' own adapter throws at a time limit, loses the incumbent and the bound, and
 * misreports the version.
 */
final class Highs implements Solver {
  private static final int CALL_FAILED = -1;
  private static final int ROW_WISE = 2;
  private static final int SOLUTION_FEASIBLE = 2;
  private static final int MODEL_EMPTY = 6;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;
  private static final int UNBOUNDED_OR_INFEASIBLE = 9;
  private static final int TIME_LIMIT = 13;

  private final NativeLibrary library;

  Highs() {
    try {
      library = NativeLibraries.open(NativeLibraries.find("highs"));
    } catch (UnsatisfiedLinkError e) {
      throw new IllegalStateException("cannot load HiGHS: " + e.getMessage(), e);
    }
  }

  @Override
  public String description() {
    return "HiGHS "
        + function("version").invokeString(new Object[0], false)
        + "; one thread, gap 0";
  }

  @Override
  public SolverResult solve(LinearModel model, double seconds) {
    TimeLimit limit = new TimeLimit(seconds);
    Pointer highs = function("create").invokePointer(new Object[0]);
    try {
      call("setBoolOptionValue", highs, "output_flag", 0);
      call("setIntOptionValue", highs, "threads", 1);
      call("setDoubleOptionValue", highs, "mip_rel_gap", 0.0);
      call("setDoubleOptionValue", highs, "mip_abs_gap", 0.0);
      handOver(model, highs);
      if (limit.expired()) {
        return SolverResult.outOfTime();
      }
      call("setDoubleOptionValue", highs, "time_limit", limit.remaining());
      call("run", highs);
      return read(model, highs);
    } finally {
      function("destroy").invokeVoid(new Object[] {highs});
    }
  }

  private void handOver(LinearModel model, Pointer highs) {
    List<Variable> columns = model.variables;
    List<Constraint> rows = model.constraints;
    int[] starts = new int[rows.size() + 1];
    int[] indices = new int[(int) model.nonzeroCount()];
    double[] coefficients = new double[indices.length];
    for (int i = 0; i < rows.size(); i++) {
      Constraint row = rows.get(i);
      System.arraycopy(row.indices, 0, indices, starts[i], row.indices.length);
      System.arraycopy(row.coefficients, 0, coefficients, starts[i], row.indices.length);
      starts[i + 1] = starts[i] + row.indices.length;
    }
    call(
        "passMip",
        highs,
        columns.size(),
        rows.size(),
        indices.length,
        ROW_WISE,
        model.maximises() ? -1 : 1,
        0.0,
        model.objectiveCoefficients(),
        columns.stream().mapToDouble(column -> column.lower).toArray(),
        columns.stream().mapToDouble(column -> column.upper).toArray(),
        rows.stream().mapToDouble(row -> row.lower).toArray(),
        rows.stream().mapToDouble(row -> row.upper).toArray(),
        starts,
        indices,
        coefficients,
        columns.stream().mapToInt(column -> model.isInteger(column) ? 1 : 0).toArray());
  }

  private SolverResult read(LinearModel model, Pointer highs) {
    int status = call("getModelStatus", highs);
    if (status == MODEL_EMPTY) {
      boolean holds = model.constraints.stream().allMatch(row -> row.lower <= 0 && row.upper >= 0);
      return new SolverResult(
          holds ? Termination.OPTIMAL : Termination.INFEASIBLE, holds ? new double[0] : null, 0, 0);
    }
    Termination termination =
        switch (status) {
          case OPTIMAL -> Termination.OPTIMAL;
          case INFEASIBLE, UNBOUNDED_OR_INFEASIBLE -> Termination.INFEASIBLE;
          case TIME_LIMIT -> Termination.TIME_LIMIT;
          default -> throw new IllegalStateException("HiGHS ended with model status " + status);
        };
    // An LP that stops early leaves no valid information; these values then stay as they are.
    int[] solutionStatus = {0};
    long[] nodes = {0};
    double[] bound = {Double.NaN};
    info("getIntInfoValue", highs, "primal_solution_status", solutionStatus);
    if (model.integerCount() > 0) {
      info("getInt64InfoValue", highs, "mip_node_count", nodes);
      info("getDoubleInfoValue", highs, "mip_dual_bound", bound);
    } else if (termination == Termination.OPTIMAL) {
      info("getDoubleInfoValue", highs, "objective_function_value", bound);
    }
    double[] values = null;
    if (termination == Termination.OPTIMAL || solutionStatus[0] == SOLUTION_FEASIBLE) {
      values = new double[model.variables.size()];
      call("getSolution", highs, values, Pointer.NULL, Pointer.NULL, Pointer.NULL);
    }
    return new SolverResult(termination, values, bound[0], nodes[0]);
  }

  private void info(String getter, Pointer highs, String name, Object into) {
    function(getter).invokeInt(new Object[] {highs, name, into});
  }

  private int call(String name, Object... arguments) {
    int result = function(name).invokeInt(arguments);
    if (result == CALL_FAILED) {
      throw new IllegalStateException(
          "HiGHS failed in "
              + name
              + (name.equals("passMip") ? "; it takes no coefficient above 1e15" : ""));
    }
    return result;
  }

  private Function function(String name) {
    return library.getFunction("Highs_" + name);
  }
}
