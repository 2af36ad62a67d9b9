package interdict.mip;

import interdict.table.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds solvers by name. */
public final class Solvers {
  /** The names that {@link #load} takes. */
  public static final List<String> NAMES = List.of("jscipopt", "scip", "highs");

  private static final Map<String, Solver> LOADED = new ConcurrentHashMap<>();

  private Solvers() {}

  /**
   * {@code jscipopt} if the environment variable JSCIPOPT_HOME is set, else {@code scip}.
   *
   * <p>A JSCIPOPT_HOME that holds no installation fails in {@link #load}, so that a typing error
   * never changes the solver silently.
   */
  public static String defaultName() {
    return JscipInstallation.isConfigured() ? "jscipopt" : "scip";
  }

  /**
   * Loads a solver's native code, once per JVM.
   *
   * @throws IllegalArgumentException if the name is unknown, or JSCIPOpt is missing or mismatched
   */
  public static Solver load(String name) {
    return LOADED.computeIfAbsent(name, Solvers::create);
  }

  private static Solver create(String name) {
    return switch (name) {
      case "jscipopt" -> new JscipOpt(JscipInstallation.fromEnvironment());
      case "scip" -> new EmbeddedScip();
      case "highs" -> new Highs();
      default -> throw BadInputException.unknown("solver", name, NAMES);
    };
  }
}
