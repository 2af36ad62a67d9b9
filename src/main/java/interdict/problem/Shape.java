package interdict.problem;

import java.util.Collections;
import java.util.List;

/**
 * What decides whether a formulation applies and how large its model is.
 *
 * @param requirementSizes the number of items in each requirement of the first model
 * @param survivors the values of p that occur
 */
record Shape(List<Integer> requirementSizes, List<Integer> survivors) {
  static Shape uniform(int requirements, int items, List<Integer> survivors) {
    return new Shape(Collections.nCopies(requirements, items), survivors);
  }
}
