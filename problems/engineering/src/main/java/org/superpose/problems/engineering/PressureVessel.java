package org.superpose.problems.engineering;

import java.util.List;
import java.util.stream.Stream;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** A cylinder of radius R and length L with hemispherical heads. Ts and Th are the thicknesses of shell and heads. */
final class PressureVessel {
    private static final double PLATE = 0.0625;
    private static final List<String> LIMITS = List.of("shell stress", "head stress", "volume", "length");

    static final Design STEPPED = new Design(
            "pressure-vessel",
            "cost",
            space(
                    Variable.stepped("Ts", PLATE, 99 * PLATE, PLATE),
                    Variable.stepped("Th", PLATE, 99 * PLATE, PLATE),
                    10,
                    200),
            LIMITS,
            6059.7143350483,
            PressureVessel::usualCost);

    static final Design CONTINUOUS = new Design(
            "pressure-vessel-continuous",
            "cost",
            space(Variable.continuous("Ts", 0, 99), Variable.continuous("Th", 0, 99), 10, 200),
            LIMITS,
            5885.3327736163,
            PressureVessel::usualCost);

    static final Design CLERC = new Design(
            "pressure-vessel-clerc",
            "cost",
            space(Variable.stepped("Ts", 1.125, 12.5, PLATE), Variable.stepped("Th", 0.625, 12.5, PLATE), 0, 240),
            Stream.concat(LIMITS.stream(), Stream.of("least shell thickness", "least head thickness"))
                    .toList(),
            7197.7289277769,
            PressureVessel::clercCost);

    private PressureVessel() {}

    private static RealSpace space(Variable shell, Variable head, double leastSize, double greatestSize) {
        return RealSpace.of(
                shell.withUnit("in"),
                head.withUnit("in"),
                Variable.continuous("R", leastSize, greatestSize).withUnit("in"),
                Variable.continuous("L", leastSize, greatestSize).withUnit("in"));
    }

    private static double usualCost(Point point, Evaluation evaluation) {
        return cost(point.reals(), 3.1661, evaluation);
    }

    private static double clercCost(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        evaluation.setConstraint(4, 1.1 - x[0]);
        evaluation.setConstraint(5, 0.6 - x[1]);
        // Not the usual 3.1661: the AAA paper's results were computed with this figure.
        return cost(x, 3.1611, evaluation);
    }

    private static double cost(double[] x, double seamCost, Evaluation evaluation) {
        double shell = x[0];
        double head = x[1];
        double radius = x[2];
        double length = x[3];
        double section = Math.PI * radius * radius;
        evaluation.setConstraint(0, 0.0193 * radius - shell);
        evaluation.setConstraint(1, 0.00954 * radius - head);
        evaluation.setConstraint(2, 1296000 - section * length - 4.0 / 3 * section * radius);
        evaluation.setConstraint(3, length - 240);
        return 0.6224 * shell * radius * length
                + 1.7781 * head * radius * radius
                + seamCost * shell * shell * length
                + 19.84 * shell * shell * radius;
    }
}
