package interdict.benchmark;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Ends a fork whose JMH host was killed, which JMH notices only when the solve returns. */
final class OrphanGuard {
  private static final long PERIOD_NANOS = Duration.ofMillis(500).toNanos();

  private OrphanGuard() {}

  static void start() {
    Optional<Long> host = parent();
    Thread guard =
        new Thread(
            () -> {
              while (parent().equals(host)) {
                LockSupport.parkNanos(PERIOD_NANOS);
              }
              Runtime.getRuntime().halt(1);
            },
            "orphan-guard");
    guard.setDaemon(true);
    guard.start();
  }

  private static Optional<Long> parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }
}
