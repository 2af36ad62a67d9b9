package interdict.report;

import interdict.result.SolveKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names a method by its model, adding the solver or separation only where several are compared. */
final class Labels {
  private final Set<String> solvers = new HashSet<>();
  private final Map<String, Set<String>> separations = new HashMap<>();

  Labels(List<Trial> trials) {
    for (Trial trial : trials) {
      SolveKey key = trial.key();
      if (!key.solver().isEmpty()) {
        solvers.add(key.solver());
      }
      if (!key.separation().isEmpty()) {
        separations.computeIfAbsent(key.model(), model -> new HashSet<>()).add(key.separation());
      }
    }
  }

  String of(Trial trial) {
    SolveKey key = trial.key();
    List<String> details = new ArrayList<>();
    if (solvers.size() > 1 && !key.solver().isEmpty()) {
      details.add(key.solver());
    }
    if (separations.getOrDefault(key.model(), Set.of()).size() > 1 && !key.separation().isEmpty()) {
      details.add(key.separation());
    }
    return details.isEmpty() ? key.model() : key.model() + " (" + String.join(", ", details) + ")";
  }
}
