package org.superpose.experiment.internal.reproduce;

import java.math.BigDecimal;

/**
 * A number from a paper.
 *
 * @param rounding how far the true value may be from it
 */
public record Printed(double value, double rounding) {
    static final Printed NONE = new Printed(Double.NaN, 0);

    /**
     * Reads a number, which stands for anything within half a unit of its last digit. A zero stands for zero alone:
     * tables that print "0.00" also print 1e-77.
     *
     * @throws NumberFormatException if it is no finite number
     */
    static Printed parse(String text) {
        BigDecimal number = new BigDecimal(text);
        if (Double.isInfinite(number.doubleValue())) {
            throw new NumberFormatException(text);
        }
        return new Printed(
                number.doubleValue(), number.signum() == 0 ? 0 : number.ulp().doubleValue() / 2);
    }

    boolean exists() {
        return !Double.isNaN(value);
    }
}
