package org.superpose.problems.kp;

import java.util.Optional;
import org.superpose.api.problem.Indices;
import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads the benchmark layout: the count and the capacity, each item's profit and weight, and perhaps a solution. */
final class PairsReader {
    private static final String OTHER_LAYOUT = " The layout with rows of 'index profit weight' and the capacity last is"
            + " not read: write 'count capacity', then 'profit weight' for each item.";

    private PairsReader() {}

    static Knapsack read(TextFile file, Optional<Double> givenCapacity) {
        NumberReader numbers = new NumberReader(file);
        numbers.skipTitles();
        int count = numbers.whole("the number of items", 1, Knapsack.MOST_ITEMS);
        if (numbers.width() == 3 && numbers.copy().next("the capacity") <= 1) {
            numbers.next("the capacity");
            throw numbers.error("this row has 3 numbers." + OTHER_LAYOUT);
        }
        double capacity = numbers.amount("the capacity");
        numbers.skipCaptions();
        numbers.expect(2L * count);
        boolean rowPerLine = numbers.width() == 2;
        double[] profits = new double[count];
        double[] weights = new double[count];
        for (int item = 0; item < count; item++) {
            String what = "a profit or weight";
            double[] pair = rowPerLine ? numbers.row(what, 2) : numbers.amounts(what, 2);
            profits[item] = pair[0];
            weights[item] = pair[1];
        }
        skipSolution(numbers, count);
        numbers.end();
        return new Knapsack(Indices.names("", count), profits, weights, givenCapacity.orElse(capacity));
    }

    /** Its values are checked, as another layout has just as many numbers, but they are not kept. */
    private static void skipSolution(NumberReader numbers, int count) {
        numbers.skipCaptions();
        if (!numbers.hasNext()) {
            return;
        }
        for (int item = 0; item < count; item++) {
            double bit = numbers.next("the rest of the solution");
            if (bit != 0 && bit != 1) {
                throw numbers.error("the file holds more than the " + count + " items that its header promises, and"
                        + " the rest is no solution of zeros and ones." + OTHER_LAYOUT);
            }
        }
    }
}
