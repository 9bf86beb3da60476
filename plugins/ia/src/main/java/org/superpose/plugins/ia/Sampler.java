package org.superpose.plugins.ia;

import java.util.random.RandomGenerator;
import org.superpose.api.Parameters;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;
import org.superpose.api.space.RealSpace;

/** Draws points: at first in a party's slice of every variable's range, and then near other points. */
final class Sampler {
    private final RealSpace box;
    private final RandomGenerator random;
    private final int parties;
    private final double reduction;
    private final boolean shrinks;
    private final boolean confines;
    private final double[] radius;

    Sampler(Run run) {
        Parameters parameters = run.parameters();
        box = run.space().asReal();
        random = run.random();
        parties = parameters.get(Ia.PARTIES);
        reduction = parameters.get(Ia.REDUCTION);
        shrinks = parameters.get(Ia.RADIUS) == Ia.Radius.SHRINKING;
        confines = parameters.get(Ia.CONFINE);
        radius = new double[box.size()];
    }

    void drawInSlice(int party, Solution into) {
        double[] x = into.reals();
        for (int j = 0; j < x.length; j++) {
            double share = (party + random.nextDouble()) / parties;
            x[j] = box.clamp(j, box.startLower(j) + share * (box.startUpper(j) - box.startLower(j)));
        }
    }

    /** Sets the radius for an iteration that starts with this share of the budget spent. */
    void setRadius(double spent) {
        double share = shrinks ? StrictMath.exp(spent * StrictMath.log(reduction)) : reduction;
        for (int j = 0; j < radius.length; j++) {
            radius[j] = share * sliceWidth(j);
        }
    }

    void drawNear(Solution centre, int party, Solution into) {
        double[] c = centre.reals();
        double[] x = into.reals();
        for (int j = 0; j < x.length; j++) {
            double drawn = c[j] + radius[j] * (2 * random.nextDouble() - 1);
            x[j] = box.clamp(j, confines ? clampToSlice(j, party, drawn) : drawn);
        }
    }

    private double clampToSlice(int j, int party, double coordinate) {
        double lower = box.lower(j) + party * sliceWidth(j);
        return Math.max(lower, Math.min(lower + sliceWidth(j), coordinate));
    }

    private double sliceWidth(int j) {
        return (box.upper(j) - box.lower(j)) / parties;
    }
}
