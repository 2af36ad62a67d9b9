package interdict.problem;

import interdict.formulation.Formulation;
import interdict.mip.LinearModel;
import interdict.mip.Solver;
import interdict.mip.Solvers;
import interdict.table.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way to solve instances: a model, a solver and their settings. It is immutable.
 *
 * <pre>{@code
 * Solution solution = Method.named("ip-5").withTimeLimit(60).solve(instance);
 * }</pre>
 *
 * <p>An unknown name or a bad value throws {@link IllegalArgumentException}.
 */
public final class Method {
  private static final double DEFAULT_SECONDS = 600;
  private static final List<String> SEPARATIONS = List.of(CutLoop.BY_IP, CutLoop.BY_MINIMUM_CUTS);

  private final String model;
  private final String solver;
  private final double seconds;
  private final boolean relaxed;
  private final String separation;

  private Method(String model, String solver, double seconds, boolean relaxed, String separation) {
    this.model = model;
    this.solver = solver;
    this.seconds = seconds;
    this.relaxed = relaxed;
    this.separation = separation;
  }

  /** A model such as "ip-3" or "auto", with the default solver and a limit of 600 seconds. */
  public static Method named(String model) {
    requireAmong(Catalogue.names(), "model", model);
    String separation = Catalogue.isPapers(model) ? CutLoop.BY_IP : CutLoop.BY_MINIMUM_CUTS;
    return new Method(model, Solvers.defaultName(), DEFAULT_SECONDS, false, separation);
  }

  /** Uses one of {@link Solvers#NAMES}, where a MIP solver is needed. */
  public Method withSolver(String name) {
    requireAmong(Solvers.NAMES, "solver", name);
    return new Method(model, name, seconds, relaxed, separation);
  }

  /** Limits the wall-clock time for building and solving, over all rounds. */
  public Method withTimeLimit(double limitSeconds) {
    if (!(limitSeconds > 0)) {
      throw new BadInputException(
          "the time limit must be more than 0 seconds, but is " + limitSeconds);
    }
    return new Method(model, solver, limitSeconds, relaxed, separation);
  }

  /** Solves only the LP relaxation of the model that {@link #build} gives. */
  public Method withRelaxation(boolean relax) {
    return new Method(model, solver, seconds, relax, separation);
  }

  /**
   * Chooses how a subgraph's cuts are found: "ip" is the paper's procedure and the default of its
   * models; "min-cut" starts from the single-node cuts and adds several a round.
   */
  public Method withSeparation(String name) {
    requireAmong(SEPARATIONS, "separation", name);
    return new Method(model, solver, seconds, relaxed, name);
  }

  /** The MIP solver that it uses on a problem, or "" if it needs none. */
  public String solver(Problem problem) {
    return formulation(problem) == null ? "" : solver;
  }

  /** The separation that it uses on a problem, or "" if it separates nothing. */
  public String separation(Problem problem) {
    return problem == Problem.SUBGRAPH && !relaxed ? separation : "";
  }

  /** Why it does not apply to the generated instances of a size, if it does not. */
  public Optional<String> refusal(Problem problem, Size size) {
    return refusal(problem, problem.shape(size), formulation(problem));
  }

  /** Throws if the model for the generated instances of a size would be too large. */
  public void requireWithinLimits(Problem problem, Size size) {
    requireWithinLimits(problem, problem.shape(size), formulation(problem));
  }

  /** Loads the solver now, so that the first solve's time does not include that. */
  public void load(Problem problem) {
    if (formulation(problem) != null) {
      Solvers.load(solver);
    }
  }

  /** Solves an instance and checks the answer. A failure of the solver gives the status error. */
  public Solution solve(Instance instance) {
    return attempt(instance).check();
  }

  /** As {@link #solve}, but leaves the check to the caller. */
  public Attempt attempt(Instance instance) {
    Formulation formulation = formulation(instance.problem());
    requireApplicable(instance, formulation);
    load(instance.problem());
    Effort effort = new Effort(seconds);
    Claim claim;
    try {
      claim =
          formulation == null ? search(instance, effort) : optimise(instance, formulation, effort);
    } catch (RuntimeException e) {
      claim = Claim.error(Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
    return new Attempt(instance, claim, relaxed, effort);
  }

  /**
   * Builds the linear model and solves nothing. A subgraph's model holds the single-node cuts only.
   * For "auto" this is the model of "split", or of "dual" for a subgraph.
   */
  public LinearModel build(Instance instance) {
    Formulation formulation = Catalogue.formulation(model, instance.problem(), true);
    requireApplicable(instance, formulation);
    if (formulation == null) {
      throw new BadInputException(noLinearModel());
    }
    LinearModel linear = ProblemModel.of(instance, formulation, 0).linear;
    if (relaxed) {
      linear.relax();
    }
    return linear;
  }

  private static Claim search(Instance instance, Effort effort) {
    if (instance instanceof Assignment assignment) {
      return JobSearch.solve(assignment, effort);
    }
    Threat threat = instance.threat;
    Knapsack.Result result =
        Knapsack.solve(
            instance.prices.units,
            threat.weights,
            threat.budget,
            ((Selection) instance).p(),
            effort.deadline);
    effort.countNodes(result.nodes());
    int[] items = result.items();
    if (items == null && result.proven()) {
      return Claim.infeasible();
    }
    return new Claim(
        result.proven() ? Status.OPTIMAL : Status.TIMEOUT,
        items == null ? null : Choice.of(items),
        instance.prices.unscaled(result.bound()));
  }

  private Claim optimise(Instance instance, Formulation formulation, Effort effort) {
    Solver loaded = Solvers.load(solver);
    if (instance instanceof Subgraph subgraph && !relaxed) {
      Master master =
          effort.building(
              () ->
                  usesCore(Problem.SUBGRAPH)
                      ? new CoreMaster(subgraph, formulation)
                      : new CutModel(subgraph, formulation, subgraph.prices.solverShift()));
      return new CutLoop(subgraph, master, separation, loaded, effort).solve();
    }
    return effort
        .building(() -> ProblemModel.of(instance, formulation, instance.prices.solverShift()))
        .solve(loaded, effort, relaxed);
  }

  private boolean usesCore(Problem problem) {
    return model.equals(Catalogue.AUTO) && problem == Problem.SUBGRAPH && !relaxed;
  }

  private @Nullable Formulation formulation(Problem problem) {
    return Catalogue.formulation(model, problem, relaxed);
  }

  private void requireApplicable(Instance instance, @Nullable Formulation formulation) {
    Shape shape = instance.shape();
    Optional<String> refusal = refusal(instance.problem(), shape, formulation);
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
    requireWithinLimits(instance.problem(), shape, formulation);
  }

  private Optional<String> refusal(
      Problem problem, Shape shape, @Nullable Formulation formulation) {
    if (!Catalogue.solves(model, problem)) {
      return Optional.of(
          model
              + " does not solve "
              + problem.id()
              + " instances; use one of "
              + String.join(", ", problem.models()));
    }
    if (formulation == null) {
      return relaxed ? Optional.of(noLinearModel()) : Optional.empty();
    }
    String rule = model.equals("ip-1") ? " applies to p = 1 only" : " does not apply to every p";
    return shape.survivors().stream()
        .filter(p -> !formulation.supports(p))
        .findFirst()
        .map(
            p ->
                model
                    + rule
                    + ", and here p = "
                    + p
                    + " must survive; use another model, such as auto");
  }

  private void requireWithinLimits(
      Problem problem, Shape shape, @Nullable Formulation formulation) {
    // A core holds few of the edges, and how many shows only while solving.
    if (formulation == null || usesCore(problem)) {
      return;
    }
    double nonzeros =
        shape.requirementSizes().stream()
            .mapToDouble(
                items ->
                    formulation.estimateNonzeros(items)
                        + (problem == Problem.ASSIGNMENT ? items : 0))
            .sum();
    if (nonzeros > LinearModel.MAX_NONZEROS) {
      String advice =
          switch (problem) {
            case SELECTION -> "; the model knapsack solves it without a linear model";
            case ASSIGNMENT -> "; the model teams solves it without a linear model";
            case SUBGRAPH -> "; the model auto solves it with far fewer";
          };
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s would have about %,.0f coefficients, more than the limit of %,d%s",
              model,
              nonzeros,
              LinearModel.MAX_NONZEROS,
              advice));
    }
  }

  private String noLinearModel() {
    return model + " has no linear model to relax or export; use a formulation such as split";
  }

  private static void requireAmong(List<String> valid, String kind, String name) {
    if (!valid.contains(name)) {
      throw BadInputException.unknown(kind, name, valid);
    }
  }
}
