package org.superpose.experiment.internal.reproduce;

import java.util.regex.Pattern;

/**
 * A row of a paper's table. A figure that the paper lacks is {@link Printed#NONE}.
 *
 * @param problem a problem, or a suite over whose problems the figures are averaged
 * @param hits how many of the runs reached the best known value
 */
public record PrintedRow(
        String table,
        String algorithm,
        String problem,
        long evaluations,
        int runs,
        Printed best,
        Printed mean,
        Printed sd,
        Printed hits,
        String note) {
    private static final Pattern IMPOSSIBLE = Pattern.compile("(^|;)\\s*impossible");

    /** Tells whether a clause of its note says that no algorithm could give these figures. */
    boolean isImpossible() {
        return IMPOSSIBLE.matcher(note).find();
    }
}
