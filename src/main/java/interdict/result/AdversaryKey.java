package interdict.result;

/** One planned timing of the adversary. */
public record AdversaryKey(String experiment, String generator, int n, String algorithm) {

  static AdversaryKey of(AdversaryRow row) {
    return new AdversaryKey(row.experiment(), row.generator(), row.n(), row.algorithm());
  }

  public String describe() {
    return "adversary " + generator + " n=" + n + " " + algorithm;
  }
}
