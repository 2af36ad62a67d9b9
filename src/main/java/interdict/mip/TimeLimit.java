package interdict.mip;

/** The time that a solver has left once the model has been handed over. */
final class TimeLimit {
  private static final double SHORTEST = 0.001;
  private static final double LONGEST = 1e9;

  private final long start = System.nanoTime();
  private final double seconds;

  TimeLimit(double seconds) {
    this.seconds = Math.min(seconds, LONGEST);
  }

  /** Never 0, which some solvers read as no limit. */
  double remaining() {
    return Math.max(SHORTEST, seconds - (System.nanoTime() - start) * 1e-9);
  }

  boolean expired() {
    return remaining() <= SHORTEST;
  }
}
