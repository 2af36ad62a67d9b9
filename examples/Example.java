import interdict.problem.*;

public class Example {
  public static void main(String[] args) {
    Selection items = Selection.of(new long[] {2, 3, 4, 5}, new long[] {3, 7, 4, 10}, 10, 1);
    Solution best = Method.named("auto").solve(items);
    System.out.println(best.objective() + " " + best.selected()); // 7 [0, 3]
  }
}
