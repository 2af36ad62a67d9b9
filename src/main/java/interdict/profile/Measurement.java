package interdict.profile;

/**
 * What one solver spent on one instance. Lower is better.
 *
 * @param cost for a failure, what it spent before it stopped, or NaN if that is unknown
 */
public record Measurement(String instance, String solver, double cost, boolean solved) {}
