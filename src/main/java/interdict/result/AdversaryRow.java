package interdict.result;

/**
 * One row of adversary.csv: JMH's mean time for one evaluation.
 *
 * @param errorNanos half of JMH's 99.9% confidence interval, or NaN with too few samples
 */
public record AdversaryRow(
    String experiment,
    String generator,
    int n,
    String algorithm,
    double nanos,
    double errorNanos,
    long samples,
    String machine) {}
