package interdict.formulation;

import interdict.mip.LinearModel;

/**
 * One way to write "at least p of these items survive" as linear constraints.
 *
 * <p>A formulation is written once, for one requirement, and serves all three problems. To add one,
 * implement this interface in a public class with a public constructor without arguments, and name
 * the class in {@code META-INF/services/interdict.formulation.Formulation}.
 */
public interface Formulation {
  /** The value of {@code --model} that selects it, and its label in results and plots. */
  String name();

  /** Adds the variables and constraints that enforce the requirement. It must keep no state. */
  void add(LinearModel model, Requirement requirement);

  /** Whether it is right for this p. Suites skip it where it is not. */
  default boolean supports(int p) {
    return true;
  }

  /**
   * About how many coefficients {@link #add} makes for so many items. A model past the limit is
   * then refused before anything is built, not part-way.
   */
  default double estimateNonzeros(int items) {
    return items;
  }
}
