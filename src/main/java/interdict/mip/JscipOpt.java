package interdict.mip;

import interdict.mip.SolverResult.Termination;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SCIP through the user's installation of JSCIPOpt. */
final class JscipOpt implements Solver {
  private static final double SCIP_INFINITY = 1e20;
  private static final Pattern NODES = Pattern.compile("nodes \\(total\\)\\s*:\\s*(\\d+)");

  private final JscipInstallation binding;

  JscipOpt(JscipInstallation binding) {
    this.binding = binding;
    // A binding built for one SCIP and run on another mixes up the statuses without a word.
    try {
      requireAnswer(1, Termination.OPTIMAL);
      requireAnswer(2, Termination.INFEASIBLE);
    } catch (IllegalStateException | LinkageError e) {
      throw binding.fault(
          "it fails on a trivial model ("
              + e.getMessage()
              + "), so it was probably not built for the SCIP "
              + binding.scipVersion()
              + " that it loads",
          e);
    }
  }

  @Override
  public String description() {
    return "SCIP " + binding.scipVersion() + " through JSCIPOpt; one thread, gap 0";
  }

  @Override
  public SolverResult solve(LinearModel model, double seconds) {
    TimeLimit limit = new TimeLimit(seconds);
    Object scip = binding.newScip();
    binding.call(scip, "create", "interdict");
    List<Object> variables = new ArrayList<>();
    try {
      binding.call(scip, "hideOutput", true);
      handOver(model, scip, variables);
      if (limit.expired()) {
        return SolverResult.outOfTime();
      }
      set(scip, "Real", "limits/gap", 0.0);
      set(scip, "Int", "lp/threads", 1);
      set(scip, "Bool", "misc/catchctrlc", false);
      set(scip, "Real", "limits/time", limit.remaining());
      binding.call(scip, "solve");
      return read(scip, variables);
    } finally {
      variables.forEach(variable -> binding.call(scip, "releaseVar", variable));
      binding.call(scip, "free");
    }
  }

  private void requireAnswer(int atLeast, Termination expected) {
    LinearModel model = new LinearModel();
    model.require(model.binaries("x", 1)[0].atLeast(atLeast));
    Termination found = solve(model, Double.POSITIVE_INFINITY).termination();
    if (found != expected) {
      throw new IllegalStateException(found + " instead of " + expected);
    }
  }

  private void handOver(LinearModel model, Object scip, List<Object> variables) {
    double[] costs = model.objectiveCoefficients();
    Object continuous = binding.variableType("CONTINUOUS");
    // SCIP itself makes a binary of an integer between 0 and 1.
    Object integer = binding.variableType("INTEGER");
    for (Variable variable : model.variables) {
      variables.add(
          binding.get(
              scip,
              "createVar",
              "v" + variable.index(),
              finite(variable.lower),
              finite(variable.upper),
              costs[variable.index()],
              model.isInteger(variable) ? integer : continuous));
    }
    Class<?> variableClass = binding.type("Variable");
    int count = 0;
    for (Constraint constraint : model.constraints) {
      Object terms = Array.newInstance(variableClass, constraint.indices.length);
      for (int i = 0; i < constraint.indices.length; i++) {
        Array.set(terms, i, variables.get(constraint.indices[i]));
      }
      Object row =
          binding.get(
              scip,
              "createConsLinear",
              "c" + count++,
              terms,
              constraint.coefficients,
              finite(constraint.lower),
              finite(constraint.upper));
      binding.call(scip, "addCons", row);
      binding.call(scip, "releaseCons", row);
    }
    binding.call(scip, model.maximises() ? "setMaximize" : "setMinimize");
  }

  /** JSCIPOpt ignores a wrong name or value, so each parameter is read back. */
  private void set(Object scip, String type, String name, Object value) {
    binding.call(scip, "set" + type + "Param", name, value);
    if (!value.equals(binding.get(scip, "get" + type + "Param", name))) {
      throw new IllegalStateException("SCIP did not take " + name + " = " + value);
    }
  }

  private SolverResult read(Object scip, List<Object> variables) {
    String status = binding.get(scip, "getStatus").toString();
    Termination termination =
        switch (status) {
          case "SCIP_STATUS_OPTIMAL" -> Termination.OPTIMAL;
          case "SCIP_STATUS_INFEASIBLE", "SCIP_STATUS_INFORUNBD" -> Termination.INFEASIBLE;
          case "SCIP_STATUS_TIMELIMIT" -> Termination.TIME_LIMIT;
          default -> throw new IllegalStateException("SCIP ended with " + status);
        };
    Object best = binding.call(scip, "getBestSol");
    double[] values =
        best == null
            ? null
            : variables.stream()
                .mapToDouble(variable -> (Double) binding.get(scip, "getSolVal", best, variable))
                .toArray();
    return new SolverResult(
        termination, values, (Double) binding.get(scip, "getDualbound"), nodes(scip));
  }

  /** JSCIPOpt gives the node count only as part of SCIP's printed statistics. */
  private long nodes(Object scip) {
    try {
      Path log = Files.createTempFile("interdict-scip", ".log");
      try {
        binding.call(scip, "setMessagehdlrLogfile", log.toString());
        binding.call(scip, "printStatistics");
        // Closes the file.
        binding.call(scip, "setMessagehdlrLogfile", (Object) null);
        Matcher count = NODES.matcher(Files.readString(log, StandardCharsets.ISO_8859_1));
        return count.find() ? Long.parseLong(count.group(1)) : -1;
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      // The answer is worth more than its node count.
      return -1;
    }
  }

  private static double finite(double bound) {
    return Math.max(-SCIP_INFINITY, Math.min(SCIP_INFINITY, bound));
  }
}
