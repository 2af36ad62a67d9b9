package interdict.result;

import java.util.List;

/**
 * The solves that one experiment plans.
 *
 * @param instances each cell is solved for the seeds from 1 to this
 */
public record Grid(
    Experiment experiment, int instances, double timeLimit, boolean relaxed, List<Cell> cells) {

  long solveCount() {
    return (long) instances * cells.size();
  }

  public String name() {
    return experiment.name();
  }
}
