package interdict.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The clock and the counters of one solve. A counter is null while it does not apply. */
final class Effort {
  private static final double LONGEST_SECONDS = 1e9;

  private final long start = System.nanoTime();
  final long deadline;
  @Nullable Double buildSeconds;
  @Nullable Long nodes;
  @Nullable Integer rounds;
  @Nullable Integer cuts;

  Effort(double limitSeconds) {
    deadline = start + (long) (Math.min(limitSeconds, LONGEST_SECONDS) * 1e9);
  }

  double elapsedSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  double remainingSeconds() {
    return (deadline - System.nanoTime()) / 1e9;
  }

  /** Runs a step of model building, and adds its time to the build time. */
  <T> T building(Supplier<T> step) {
    long before = System.nanoTime();
    T result = step.get();
    buildSeconds = (buildSeconds == null ? 0 : buildSeconds) + (System.nanoTime() - before) / 1e9;
    return result;
  }

  void countNodes(long more) {
    nodes = (nodes == null ? 0 : nodes) + more;
  }
}
