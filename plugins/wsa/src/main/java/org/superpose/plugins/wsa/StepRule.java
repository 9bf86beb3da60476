package org.superpose.plugins.wsa;

/** The factor of phi in the change of the step, which the papers print in several ways. */
enum StepRule {
    /** The listings as typed, whose exponent is always 0. */
    CONSTANT,
    /** Equation 2 of part 1: e^(t / (t - 1)). That is undefined for t = 1, where the step stays as it is. */
    PART_1,
    /** Equation 2 of part 2: e^(-t / (t + 1)). */
    PART_2,
    /** The listings as they may have been meant: e^(t / (t + 1)). */
    LISTING;

    double factor(double iteration) {
        return switch (this) {
            case CONSTANT -> 1;
            case PART_1 -> iteration == 1 ? 0 : StrictMath.exp(iteration / (iteration - 1));
            case PART_2 -> StrictMath.exp(-iteration / (iteration + 1));
            case LISTING -> StrictMath.exp(iteration / (iteration + 1));
        };
    }

    double greatestFactor() {
        return switch (this) {
            case CONSTANT -> 1;
            case PART_1 -> factor(2);
            case PART_2 -> factor(1);
            case LISTING -> Math.E;
        };
    }
}
