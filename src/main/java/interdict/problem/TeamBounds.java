package interdict.problem;

/**
 * What any teams must use up of the free workers.
 *
 * <p>A team for demand d is a cover, which weighs more than B, and d - 1 guards that are no lighter
 * than any worker of the cover. A team is tight if its cover has the fewest workers possible.
 */
final class TeamBounds {
  private final WorkerPool pool;
  private final int smallestCover;

  TeamBounds(WorkerPool pool) {
    this.pool = pool;
    smallestCover = pool.countToReach(pool.need, 0, pool.classes(), 1);
  }

  /** The size of a tight team. */
  long leastWorkers(int demand) {
    return demand - 1L + smallestCover;
  }

  /** False only if no teams exist for these demands, which are ascending and positive. */
  boolean mayStaff(int[] demands) {
    long workers = 0;
    for (int demand : demands) {
      workers += leastWorkers(demand);
    }
    return workers <= pool.freeCount()
        && workers + demands.length - mostTightTeams(demands) <= pool.freeCount()
        && leastWeight(demands) <= pool.freeWeight();
  }

  /**
   * How many teams can be tight at once.
   *
   * <p>Order the tight teams by the heaviest worker of their covers. In the k-th, that worker
   * weighs no more than the one whose rank is the sum of the k least demands. Its partners in the
   * cover, and those in all later teams, must make up the rest, and enough such workers must be
   * free.
   */
  int mostTightTeams(int[] ascendingDemands) {
    long partners = smallestCover - 1L;
    long rank = 0;
    int topClass = -1;
    long throughTop = 0;
    int partnerClass = pool.classes() - 1;
    long heavyEnough = pool.freeCount();
    long room = Long.MAX_VALUE;
    for (int k = 0; k < ascendingDemands.length; k++) {
      rank += ascendingDemands[k];
      if (rank + partners > pool.freeCount()) {
        return k;
      }
      while (throughTop < rank) {
        throughTop += pool.free[++topClass];
      }
      long top = pool.weight[topClass];
      if (top < (pool.need + partners) / smallestCover) {
        return k;
      }
      long lightestPartner = pool.need - partners * top;
      while (partnerClass >= 0 && pool.weight[partnerClass] < lightestPartner) {
        heavyEnough -= pool.free[partnerClass--];
      }
      room = Math.min(room, heavyEnough + k * partners);
      if (rank + (k + 1) * partners > room) {
        return k;
      }
    }
    return ascendingDemands.length;
  }

  /**
   * A bound on the teams' total weight, or {@link Long#MAX_VALUE} if it exceeds the pool's.
   *
   * <p>The k lightest covers weigh k(B + 1) in all, which says how heavy the k-th team's guards are
   * at least. The largest demand is best served by the lightest guards.
   */
  long leastWeight(int[] ascendingDemands) {
    long total = 0;
    long covers = 0;
    long lighter = 0;
    int guardClass = pool.classes();
    for (int k = ascendingDemands.length - 1; k >= 0; k--) {
      covers += pool.need;
      total += pool.need;
      if (total > pool.freeWeight()) {
        return Long.MAX_VALUE;
      }
      while (lighter < covers) {
        guardClass--;
        lighter += pool.free[guardClass] * pool.weight[guardClass];
      }
      long guards = ascendingDemands[k] - 1L;
      if (guards > (pool.freeWeight() - total) / pool.weight[guardClass]) {
        return Long.MAX_VALUE;
      }
      total += guards * pool.weight[guardClass];
    }
    return total;
  }
}
