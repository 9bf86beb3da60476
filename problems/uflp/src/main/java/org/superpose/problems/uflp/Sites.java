package org.superpose.problems.uflp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.superpose.api.InputException;
import org.superpose.api.problem.Evaluation;
import org.superpose.api.text.FixedPoint;

/** The facilities, the customers and their costs. Immutable. */
final class Sites {
    static final int MOST_FACILITIES = 20_000;
    static final int MOST_CUSTOMERS = 1_000_000;
    static final int MOST_COSTS = 16_000_000;

    final List<String> facilities;
    final List<String> customers;
    final double[] fixedCosts;

    /** By facility, then customer, so that the kernels run along a row. */
    final double[][] costs;

    /** Each customer's highest cost, which is what it pays while no facility is open. */
    final double[] unserved;

    final FixedPoint money;

    private final double allFixedCosts;

    Sites(List<String> facilities, List<String> customers, double[] fixedCosts, double[][] costs) {
        this.facilities = facilities;
        this.customers = customers;
        this.fixedCosts = fixedCosts;
        this.costs = costs;
        this.unserved = new double[customers.size()];
        for (double[] row : costs) {
            for (int customer = 0; customer < row.length; customer++) {
                unserved[customer] = Math.max(unserved[customer], row[customer]);
            }
        }
        this.allFixedCosts = sum(fixedCosts);
        this.money = FixedPoint.of(Stream.concat(Stream.<double[]>of(fixedCosts), Arrays.stream(costs))
                .toArray(double[][]::new));
    }

    static void requireWithinLimits(int facilities, int customers, Function<String, InputException> error) {
        if (facilities > MOST_FACILITIES || customers > MOST_CUSTOMERS || (long) facilities * customers > MOST_COSTS) {
            throw error.apply(facilities + " facilities and " + customers + " customers are past the limit of "
                    + MOST_FACILITIES + " facilities, " + MOST_CUSTOMERS + " customers or " + MOST_COSTS + " costs.");
        }
    }

    /** Reports the constraint and returns the objective. With nothing open it is finite, and no other is higher. */
    double judge(int open, double fixed, double service, Evaluation evaluation) {
        evaluation.setConstraint(0, 1 - open);
        return money.round((open == 0 ? allFixedCosts : fixed) + service);
    }

    /** Lowers each customer's cost to that of a facility, where that is less. A loop of its own is vectorised. */
    void offer(int facility, double[] paid) {
        double[] row = costs[facility];
        for (int customer = 0; customer < paid.length; customer++) {
            paid[customer] = Math.min(paid[customer], row[customer]);
        }
    }

    /** Keeps four sums, as the compiler may not reorder one and would wait for each addition. */
    static double sum(double[] values) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < values.length; i++) {
            a += values[i];
        }
        return (a + b) + (c + d);
    }
}
