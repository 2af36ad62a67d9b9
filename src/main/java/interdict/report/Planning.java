package interdict.report;

import interdict.result.Experiment;
import interdict.result.ResultRow;
import interdict.result.Run;
import interdict.result.SolveKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out which solves each experiment of a run planned, with or without a row. */
final class Planning {
  private static final Comparator<Trial> BY_SIZE = Comparator.comparingInt(one -> one.key().n());

  private Planning() {}

  /** The experiments that planned any solve, in the run's order. */
  static Map<Experiment, List<Trial>> of(Run run) {
    Map<String, Double> limits = new HashMap<>();
    for (ResultRow row : run.rows()) {
      double seconds = Objects.requireNonNullElse(row.seconds(), 0.0);
      limits.merge(row.key().experiment(), limited(row) ? row.timeLimit() : seconds, Math::max);
    }
    double longest = limits.values().stream().max(Double::compare).orElse(0.0);
    Map<String, List<Trial>> trials = new LinkedHashMap<>();
    run.experiments().forEach(experiment -> trials.put(experiment.name(), new ArrayList<>()));
    for (ResultRow row : run.rows()) {
      String name = row.key().experiment();
      double limit = limited(row) ? row.timeLimit() : limits.getOrDefault(name, longest);
      trials
          .computeIfAbsent(name, unlisted -> new ArrayList<>())
          .add(new Trial(row.key(), row, false, limit));
    }
    for (SolveKey key : run.missing()) {
      trials
          .computeIfAbsent(key.experiment(), unlisted -> new ArrayList<>())
          .add(new Trial(key, null, false, limits.getOrDefault(key.experiment(), longest)));
    }
    Map<Experiment, List<Trial>> planned = new LinkedHashMap<>();
    trials.forEach(
        (name, some) -> {
          Experiment experiment = experiment(run, name);
          if (experiment.ladder()) {
            some.addAll(skipped(some, experiment.pRules()));
          }
          if (!some.isEmpty()) {
            planned.put(experiment, some);
          }
        });
    return planned;
  }

  static Experiment experiment(Run run, String name) {
    return run.experiments().stream()
        .filter(experiment -> experiment.name().equals(name))
        .findFirst()
        .orElseGet(() -> new Experiment(name, name, List.of(), false));
  }

  private static boolean limited(ResultRow row) {
    return row.timeLimit() > 0 && Double.isFinite(row.timeLimit());
  }

  /** The instances that others went on to, beyond the size at which a method first failed. */
  private static List<Trial> skipped(List<Trial> trials, List<String> pRules) {
    Trials all = Trials.of(trials);
    Map<String, Trial> firstFailures = new HashMap<>();
    all.where(trial -> !trial.solved())
        .byLabel()
        .forEach((label, failed) -> firstFailures.put(label, Collections.min(failed, BY_SIZE)));
    Map<SolveKey, Trial> skipped = new LinkedHashMap<>();
    for (Panel panel : Panel.alongN(all.byCell(), pRules)) {
      Trials inPanel = panel.trials();
      for (String label : inPanel.labels()) {
        Trial failure = firstFailures.get(label);
        if (failure != null) {
          inPanel.stream()
              .filter(other -> BY_SIZE.compare(other, failure) > 0)
              .map(other -> withMethod(other.key(), failure.key()))
              .forEach(key -> skipped.put(key, new Trial(key, null, true, failure.limit())));
        }
      }
    }
    trials.forEach(trial -> skipped.remove(trial.key()));
    return List.copyOf(skipped.values());
  }

  private static SolveKey withMethod(SolveKey instance, SolveKey method) {
    return new SolveKey(
        instance.experiment(),
        instance.problem(),
        instance.generator(),
        instance.n(),
        instance.p(),
        instance.m(),
        instance.seed(),
        method.model(),
        method.solver(),
        method.separation());
  }
}
