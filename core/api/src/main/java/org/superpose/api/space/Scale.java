package org.superpose.api.space;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.superpose.api.Numbers;

/** How the coordinate that an algorithm moves becomes the value that the objective sees. */
sealed interface Scale {
    double lower();

    double upper();

    /** Takes a coordinate inside the box. */
    double valueAt(double coordinate);

    double coordinateOf(double value);

    /** The coordinate is the value. */
    record Linear(double lower, double upper) implements Scale {
        @Override
        public double valueAt(double coordinate) {
            return coordinate;
        }

        @Override
        public double coordinateOf(double value) {
            return value;
        }
    }

    /** The coordinate is the value's logarithm. */
    record Logarithmic(double min, double max, double lower, double upper) implements Scale {
        @Override
        public double valueAt(double coordinate) {
            if (coordinate <= lower || coordinate >= upper) {
                return coordinate <= lower ? min : max;
            }
            return Math.max(min, Math.min(max, StrictMath.exp(coordinate)));
        }

        @Override
        public double coordinateOf(double value) {
            return StrictMath.log(value);
        }
    }

    /**
     * The values (first + k * step) / unit for k from 0 to last. Counting in whole decimal units gives 0.3 where 3 * 0.1
     * would not. The box reaches half a step past each end, so that the end values get a fair share of it.
     */
    record Grid(double first, double step, double unit, double last) implements Scale {
        private static final int MOST_DECIMALS = 12;

        static Grid of(double min, double max, double step) {
            BigDecimal start = new BigDecimal(Numbers.exact(min));
            BigDecimal stride = new BigDecimal(Numbers.exact(step));
            double last = new BigDecimal(Numbers.exact(max))
                    .subtract(start)
                    .divide(stride, MOST_DECIMALS, RoundingMode.HALF_UP)
                    .setScale(0, RoundingMode.FLOOR)
                    .doubleValue();
            int decimals = Math.max(0, Math.max(start.scale(), stride.scale()));
            int shift = decimals <= MOST_DECIMALS ? decimals : 0;
            return new Grid(
                    start.movePointRight(shift).doubleValue(),
                    stride.movePointRight(shift).doubleValue(),
                    BigDecimal.TEN.pow(shift).doubleValue(),
                    last);
        }

        @Override
        public double lower() {
            return (first - step / 2) / unit;
        }

        @Override
        public double upper() {
            return (first + (last + 0.5) * step) / unit;
        }

        @Override
        public double valueAt(double coordinate) {
            double k = Math.floor((coordinate * unit - first) / step + 0.5);
            return (first + Math.max(0, Math.min(last, k)) * step) / unit;
        }

        @Override
        public double coordinateOf(double value) {
            return value;
        }
    }

    /** The coordinate, rounded, is a place in an ascending list, counted from 1. */
    record Listed(List<Double> values) implements Scale {
        @Override
        public double lower() {
            return 0.5;
        }

        @Override
        public double upper() {
            return values.size() + 0.5;
        }

        @Override
        public double valueAt(double coordinate) {
            return values.get(Math.max(0, Math.min(values.size() - 1, (int) (coordinate - 0.5))));
        }

        @Override
        public double coordinateOf(double value) {
            int nearest = 0;
            for (int i = 1; i < values.size(); i++) {
                if (Math.abs(values.get(i) - value) <= Math.abs(values.get(nearest) - value)) {
                    nearest = i;
                }
            }
            return nearest + 1.0;
        }
    }
}
