package interdict.benchmark;

import interdict.problem.Attempt;
import interdict.problem.Instance;
import interdict.problem.Method;
import interdict.problem.Problem;
import interdict.problem.Size;
import interdict.table.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets a method compiled in bounded time. It starts on tiny instances and grows them towards the
 * measured size while they stay quick. Its seeds are negative, so it never meets a measured one.
 */
final class WarmUp {
  // A method of our own is all Java, whereas a MIP model spends its time in native code.
  private static final long JAVA_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long MIP_NANOS = Duration.ofMillis(400).toNanos();
  private static final long QUICK_NANOS = Duration.ofMillis(10).toNanos();
  private static final long REFRESH_NANOS = Duration.ofMillis(20).toNanos();
  private static final double TIME_LIMIT = 0.1;
  private static final int SMALLEST_N = 6;

  private final Problem problem;
  private final String generator;
  private final Method method;
  private final boolean buildOnly;
  private final List<Size> sizes = new ArrayList<>();
  private long seed;
  private int level;
  private boolean needsRefreshing;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the work.
  private volatile @Nullable Object sink;

  WarmUp(
      Problem problem,
      String generator,
      Size size,
      Method measured,
      double timeLimit,
      boolean buildOnly) {
    this.problem = problem;
    this.generator = generator;
    this.method = measured.withTimeLimit(Math.min(timeLimit, TIME_LIMIT));
    this.buildOnly = buildOnly;
    for (int n = SMALLEST_N; n < size.n(); n *= 2) {
      Size smaller = new Size(n, scaled(size.p(), n, size.n()), scaled(size.m(), n, size.n()));
      if (applies(smaller)) {
        sizes.add(smaller);
      }
    }
    sizes.add(size);
  }

  /** The measured method with a short limit. */
  Method method() {
    return method;
  }

  Instance smallInstance() {
    return problem.generate(generator, sizes.get(0), --seed);
  }

  void run() {
    timeOnce();
    if (sink instanceof Attempt first) {
      // Loading the check's classes later could undo compiled code.
      sink = first.check();
    }
    boolean allJava = buildOnly || method.solver(problem).isEmpty();
    long end = System.nanoTime() + (allJava ? JAVA_NANOS : MIP_NANOS);
    while (System.nanoTime() - end < 0) {
      long nanos = timeOnce();
      boolean atFullSize = level == sizes.size() - 1;
      needsRefreshing |= allJava && atFullSize && nanos < QUICK_NANOS;
      if (!atFullSize && nanos < QUICK_NANOS) {
        level++;
      }
    }
  }

  /**
   * Between iterations the thread sleeps, its caches go cold, and the harness takes the cores to
   * store the last row. That would be most of a time of microseconds, so a quick method runs on
   * other seeds until things have settled.
   */
  void refresh() {
    long end = System.nanoTime() + REFRESH_NANOS;
    while (needsRefreshing && System.nanoTime() - end < 0) {
      timeOnce();
    }
  }

  private long timeOnce() {
    Instance instance = problem.generate(generator, sizes.get(level), --seed);
    long start = System.nanoTime();
    sink = buildOnly ? method.build(instance) : method.attempt(instance);
    return System.nanoTime() - start;
  }

  private boolean applies(Size size) {
    try {
      problem.validate(generator, size);
      return method.refusal(problem, size).isEmpty();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Shrinks p or m along with n, but not below 2, where models take shortcuts. */
  private static @Nullable Integer scaled(@Nullable Integer value, int n, int fullN) {
    return value == null ? null : (int) Math.max(Math.min(value, 2), (long) value * n / fullN);
  }
}
