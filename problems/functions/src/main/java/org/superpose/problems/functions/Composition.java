package org.superpose.problems.functions;

import java.util.List;

/** The composition rule of CEC2013 and CEC2020: a weighted mean of functions, each of which rules near its centre. */
public final class Composition implements Formula {
    private static final double WEIGHT_AT_CENTRE = 1e99;
    private static final double BIAS_STEP = 100;

    /** One function, with the width (sigma) of its region and the factor (lambda) on its value. */
    public static final class Part {
        private final Formula formula;
        private final double[] centre;
        private final double spread;
        private final double height;

        public Part(Formula formula, double[] centre, double width, double height) {
            this.formula = formula;
            this.centre = centre;
            this.spread = 2 * centre.length * width * width;
            this.height = height;
        }

        private double weightAt(double[] x) {
            double squared = BasicFunction.squaredDistance(x, centre);
            return squared == 0 ? WEIGHT_AT_CENTRE : StrictMath.exp(-squared / spread) / Math.sqrt(squared);
        }
    }

    private final Part[] parts;

    /** The first part holds the optimum, and each further one lies 100 higher. */
    public Composition(List<Part> parts) {
        this.parts = parts.toArray(Part[]::new);
    }

    @Override
    public double at(double[] x) {
        double weights = 0;
        double weightedSum = 0;
        double plainSum = 0;
        for (int k = 0; k < parts.length; k++) {
            Part part = parts[k];
            double weight = part.weightAt(x);
            double value = part.height * part.formula.at(x) + BIAS_STEP * k;
            weights += weight;
            weightedSum += weight * value;
            plainSum += value;
        }
        // Far outside the box every weight underflows.
        return weights == 0 ? plainSum / parts.length : weightedSum / weights;
    }
}
