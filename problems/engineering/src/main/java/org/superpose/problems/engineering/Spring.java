package org.superpose.problems.engineering;

import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** A coil spring with N active coils, winding diameter D and wire diameter d. Its weight lacks a constant factor. */
final class Spring {
    static final Design DESIGN = new Design(
            "spring",
            "weight",
            RealSpace.of(
                    Variable.continuous("N", 2, 15),
                    Variable.continuous("D", 0.25, 1.3).withUnit("in"),
                    Variable.continuous("d", 0.05, 2).withUnit("in")),
            List.of("deflection", "shear stress", "surge frequency", "outer diameter"),
            0.012665232788319,
            Spring::weight);

    private Spring() {}

    private static double weight(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double coils = x[0];
        double winding = x[1];
        double wire = x[2];
        double winding2 = winding * winding;
        double wire2 = wire * wire;
        double shear = (4 * winding2 - winding * wire) / (12566 * wire2 * wire * (winding - wire));
        evaluation.setConstraint(0, 1 - coils * winding2 * winding / (71785 * wire2 * wire2));
        evaluation.setConstraint(1, shear + 1 / (5108 * wire2) - 1);
        evaluation.setConstraint(2, 1 - 140.45 * wire / (coils * winding2));
        evaluation.setConstraint(3, (winding + wire) / 1.5 - 1);
        return (coils + 2) * winding * wire2;
    }
}
