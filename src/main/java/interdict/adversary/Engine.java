package interdict.adversary;

/** One way to count the items that fail. {@link Adversary} has checked the weights and budget. */
interface Engine {
  /** The threshold when every item fails. */
  long ABOVE_ALL = Long.MAX_VALUE;

  int count(int[] chosen, long budget);

  /** In the last count, all lighter items failed and all heavier ones survived. */
  long threshold();

  static void gather(long[] weights, int[] chosen, long[] into) {
    for (int i = 0; i < chosen.length; i++) {
      into[i] = weights[chosen[i]];
    }
  }
}
