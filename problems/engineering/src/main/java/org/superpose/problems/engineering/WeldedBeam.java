package org.superpose.problems.engineering;

import java.util.List;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.space.Point;
import org.superpose.api.space.RealSpace;
import org.superpose.api.space.Variable;

/** A bar of depth t and breadth b, held at one end by welds of thickness h and length l. In pounds and inches. */
final class WeldedBeam {
    private static final double LOAD = 6000;
    private static final double OVERHANG = 14;
    private static final double YOUNGS_MODULUS = 30e6;
    private static final double SHEAR_MODULUS = 12e6;

    static final Design DESIGN = new Design(
            "welded-beam",
            "cost",
            RealSpace.of(
                    Variable.continuous("h", 0.1, 2).withUnit("in"),
                    Variable.continuous("l", 0.1, 10).withUnit("in"),
                    Variable.continuous("t", 0.1, 10).withUnit("in"),
                    Variable.continuous("b", 0.1, 2).withUnit("in")),
            List.of(
                    "weld shear stress",
                    "bending stress",
                    "weld no thicker than the bar",
                    "least weld",
                    "end deflection",
                    "buckling load",
                    "cost limit"),
            1.7248523085973,
            WeldedBeam::cost);

    private WeldedBeam() {}

    private static double cost(Point point, Evaluation evaluation) {
        double[] x = point.reals();
        double weld = x[0];
        double length = x[1];
        double depth = x[2];
        double breadth = x[3];
        double bendingStress = 6 * LOAD * OVERHANG / (breadth * depth * depth);
        double deflection =
                4 * LOAD * OVERHANG * OVERHANG * OVERHANG / (YOUNGS_MODULUS * breadth * depth * depth * depth);
        double barCost = 0.04811 * depth * breadth * (OVERHANG + length);
        evaluation.setConstraint(0, shearStress(weld, length, depth) - 13600);
        evaluation.setConstraint(1, bendingStress - 30000);
        evaluation.setConstraint(2, weld - breadth);
        evaluation.setConstraint(3, 0.125 - weld);
        evaluation.setConstraint(4, deflection - 0.25);
        evaluation.setConstraint(5, LOAD - bucklingLoad(depth, breadth));
        evaluation.setConstraint(6, 0.10471 * weld * weld + barCost - 5);
        return 1.10471 * weld * weld * length + barCost;
    }

    private static double shearStress(double weld, double length, double depth) {
        double halfHeight = (weld + depth) / 2;
        double throatArea = Math.sqrt(2) * weld * length;
        double radius = Math.sqrt(length * length / 4 + halfHeight * halfHeight);
        double polarMoment = 2 * throatArea * (length * length / 12 + halfHeight * halfHeight);
        double direct = LOAD / throatArea;
        double torsional = LOAD * (OVERHANG + length / 2) * radius / polarMoment;
        return Math.sqrt(direct * direct + direct * torsional * length / radius + torsional * torsional);
    }

    private static double bucklingLoad(double depth, double breadth) {
        double slender = 4.013 * YOUNGS_MODULUS * depth * breadth * breadth * breadth / (6 * OVERHANG * OVERHANG);
        return slender * (1 - depth / (2 * OVERHANG) * Math.sqrt(YOUNGS_MODULUS / (4 * SHEAR_MODULUS)));
    }
}
