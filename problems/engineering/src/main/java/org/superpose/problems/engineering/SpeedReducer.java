package org.superpose.problems.engineering;

import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** A gearbox: face width b, module m, z teeth on the pinion, and two shafts of lengths l1, l2 and diameters d1, d2. */
final class SpeedReducer {
    static final Design DESIGN = new Design(
            "speed-reducer",
            "weight",
            RealSpace.of(
                    Variable.continuous("b", 2.6, 3.6).withUnit("cm"),
                    Variable.continuous("m", 0.7, 0.8).withUnit("cm"),
                    Variable.integer("z", 17, 28),
                    Variable.continuous("l1", 7.3, 8.3).withUnit("cm"),
                    Variable.continuous("l2", 7.8, 8.3).withUnit("cm"),
                    Variable.continuous("d1", 2.9, 3.9).withUnit("cm"),
                    Variable.continuous("d2", 5, 5.5).withUnit("cm")),
            List.of(
                    "tooth bending stress",
                    "tooth surface stress",
                    "deflection of shaft 1",
                    "deflection of shaft 2",
                    "stress in shaft 1",
                    "stress in shaft 2",
                    "pinion size",
                    "least face width",
                    "greatest face width",
                    "proportions of shaft 1",
                    "proportions of shaft 2"),
            2996.3481649684,
            SpeedReducer::weight);

    private SpeedReducer() {}

    private static double weight(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double width = x[0];
        double module = x[1];
        double teeth = x[2];
        double length1 = x[3];
        double length2 = x[4];
        double diameter1 = x[5];
        double diameter2 = x[6];
        double pinion = module * teeth;
        evaluation.setConstraint(0, 27 / (width * module * pinion) - 1);
        evaluation.setConstraint(1, 397.5 / (width * pinion * pinion) - 1);
        evaluation.setConstraint(2, deflection(length1, diameter1, pinion) - 1);
        evaluation.setConstraint(3, deflection(length2, diameter2, pinion) - 1);
        evaluation.setConstraint(4, moment(length1, pinion, 16.9e6) / (110 * cube(diameter1)) - 1);
        evaluation.setConstraint(5, moment(length2, pinion, 157.5e6) / (85 * cube(diameter2)) - 1);
        evaluation.setConstraint(6, pinion / 40 - 1);
        evaluation.setConstraint(7, 5 * module / width - 1);
        evaluation.setConstraint(8, width / (12 * module) - 1);
        evaluation.setConstraint(9, (1.5 * diameter1 + 1.9) / length1 - 1);
        evaluation.setConstraint(10, (1.1 * diameter2 + 1.9) / length2 - 1);
        double gears = 0.7854 * width * module * module * (3.3333 * teeth * teeth + 14.9334 * teeth - 43.0934);
        return gears + shaftWeight(length1, diameter1, width) + shaftWeight(length2, diameter2, width);
    }

    private static double deflection(double length, double diameter, double pinion) {
        return 1.93 * cube(length) / (pinion * cube(diameter) * diameter);
    }

    private static double moment(double length, double pinion, double torsionSquared) {
        double bending = 745 * length / pinion;
        return Math.sqrt(bending * bending + torsionSquared);
    }

    private static double shaftWeight(double length, double diameter, double faceWidth) {
        return diameter * diameter * (0.7854 * length + 7.4777 * diameter - 1.508 * faceWidth);
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
