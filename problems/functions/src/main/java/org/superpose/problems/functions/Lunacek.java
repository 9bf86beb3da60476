package org.superpose.problems.functions;

import static org.superpose.problems.functions.Arithmetic.square;

/** Lunacek's bi-Rastrigin function of CEC2013 and CEC2020: two funnels, the deeper one at the centre. */
public final class Lunacek {
    private static final double FIRST_FUNNEL = 2.5;

    private Lunacek() {}

    /** Returns a new formula whose ripples, but not its funnels, see the transformed vector. */
    public static Formula around(double[] centre, Transform forRipples) {
        int n = centre.length;
        double width = 1 - 1 / (2 * Math.sqrt(n + 20.0) - 8.2);
        double[] secondFunnel = Vectors.filled(n, -FIRST_FUNNEL - Math.sqrt((square(FIRST_FUNNEL) - 1) / width));
        Transform cosines = forRipples.then(Arithmetic.cosinesTwoPi(n));
        return Transform.shift(centre)
                .then(Transform.stretch(Vectors.of(n, i -> centre[i] < 0 ? -0.2 : 0.2)))
                .into(t -> {
                    double second = n + width * BasicFunction.squaredDistance(t, secondFunnel);
                    double ripples = 10 * (n - Vectors.sum(cosines.apply(t)));
                    return Math.min(BasicFunction.sphere(t), second) + ripples;
                });
    }
}
