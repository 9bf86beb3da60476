package org.superpose.problems.engineering;

import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** Arora's steel tube of mean radius R and wall thickness t under an eccentric load. In SI units. */
final class TubularColumn {
    private static final double LOAD = 50000;
    private static final double YOUNGS_MODULUS = 210e9;
    private static final double LENGTH = 5;
    private static final double DENSITY = 7850;
    private static final double ALLOWED_STRESS = 250e6;
    private static final double ALLOWED_DEFLECTION = 0.25;
    private static final double ECCENTRICITY_PER_RADIUS = 0.02;

    static final Design DESIGN = new Design(
            "tubular-column",
            "mass",
            RealSpace.of(
                    Variable.continuous("R", 0.01, 1).withUnit("m"),
                    Variable.continuous("t", 0.005, 0.2).withUnit("m")),
            List.of("stress", "buckling", "deflection", "radius to thickness"),
            66.192175325822,
            TubularColumn::mass);

    private TubularColumn() {}

    private static double mass(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double radius = x[0];
        double wall = x[1];
        double area = 2 * Math.PI * radius * wall;
        double stiffness = YOUNGS_MODULUS * Math.PI * radius * radius * radius * wall;
        double secant = 1 / StrictMath.cos(LENGTH * Math.sqrt(LOAD / stiffness));
        double bending = 2 * ECCENTRICITY_PER_RADIUS * (radius + wall / 2) / radius * secant;
        evaluation.setConstraint(0, LOAD / (area * ALLOWED_STRESS) * (1 + bending) - 1);
        evaluation.setConstraint(1, 1 - Math.PI * Math.PI * stiffness / (4 * LENGTH * LENGTH * LOAD));
        evaluation.setConstraint(2, ECCENTRICITY_PER_RADIUS * radius / ALLOWED_DEFLECTION * (secant - 1) - 1);
        evaluation.setConstraint(3, radius / (50 * wall) - 1);
        return DENSITY * LENGTH * area;
    }
}
