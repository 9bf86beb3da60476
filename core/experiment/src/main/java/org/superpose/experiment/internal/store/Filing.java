package org.superpose.experiment.internal.store;

/** What the runs of one algorithm on one problem are filed under: two labels, and the conditions with their key. */
public record Filing(String algorithm, String problem, Conditions conditions, String key) {
    public Filing(String algorithm, String problem, Conditions conditions) {
        this(algorithm, problem, conditions, conditions.key());
    }
}
