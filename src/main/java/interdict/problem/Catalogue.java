package interdict.problem;

import interdict.formulation.Formulation;
import interdict.formulation.Formulations;
import interdict.table.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of all models: the formulations, and the methods that need no MIP solver. */
final class Catalogue {
  static final String AUTO = "auto";
  static final String KNAPSACK = "knapsack";
  static final String TEAMS = "teams";
  private static final List<String> OWN_METHODS = List.of(KNAPSACK, TEAMS, AUTO);

  private static @Nullable Map<String, Formulation> formulations;

  private Catalogue() {}

  static List<String> names() {
    List<String> names = new ArrayList<>(formulations().keySet());
    names.addAll(OWN_METHODS);
    return names;
  }

  static boolean solves(String model, Problem problem) {
    return switch (model) {
      case KNAPSACK -> problem == Problem.SELECTION;
      case TEAMS -> problem == Problem.ASSIGNMENT;
      default -> true;
    };
  }

  static boolean isPapers(String model) {
    return Formulations.paper().stream().anyMatch(formulation -> formulation.name().equals(model));
  }

  /** The formulation that a model uses, or null if it needs no MIP solver. */
  static @Nullable Formulation formulation(
      String model, Problem problem, boolean needsLinearModel) {
    if (!model.equals(AUTO)) {
      return formulations().get(model);
    }
    if (problem == Problem.SUBGRAPH) {
      return formulations().get("dual");
    }
    return needsLinearModel ? formulations().get("split") : null;
  }

  private static synchronized Map<String, Formulation> formulations() {
    if (formulations == null) {
      Map<String, Formulation> byName = new LinkedHashMap<>();
      for (Formulation formulation : Formulations.all()) {
        String name = formulation.name();
        String owner = "the formulation " + formulation.getClass().getName();
        // Names travel through comma-separated flags and JMH parameters.
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*")) {
          throw new BadInputException(
              owner
                  + " is named '"
                  + name
                  + "'; start with a letter or digit, and go on with those or . _ + -");
        }
        if (OWN_METHODS.contains(name) || byName.putIfAbsent(name, formulation) != null) {
          throw new BadInputException(
              owner + " is named '" + name + "', which another model is too");
        }
      }
      formulations = byName;
    }
    return formulations;
  }
}
