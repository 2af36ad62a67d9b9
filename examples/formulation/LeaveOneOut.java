import interdict.formulation.Formulation;
import interdict.formulation.Requirement;
import interdict.mip.Expression;
import interdict.mip.LinearModel;

/** Two items survive if, whichever one is left out, the others weigh more than the budget. */
public final class LeaveOneOut implements Formulation {
  @Override
  public String name() {
    return "leave-one-out";
  }

  @Override
  public boolean supports(int p) {
    return p <= 2;
  }

  @Override
  public void add(LinearModel model, Requirement r) {
    Expression weight = r.chosenWeight(r.size());
    Expression unaffordable = r.condition().times(r.p() == 0 ? 0 : r.budget() + 1.0);
    model.require(weight.atLeast(unaffordable));
    for (int i = 0; r.p() == 2 && i < r.size(); i++) {
      model.require(weight.minus(r.chosen(i).times(r.weight(i))).atLeast(unaffordable));
    }
  }
}
