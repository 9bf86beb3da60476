package org.superpose.problems.uflp;

import org.superpose.api.problem.Indices;
import org.superpose.api.text.NumberReader;
import org.superpose.api.text.TextFile;

/** Reads OR-Library's layout: the sizes, each facility's capacity and fixed cost, each customer's demand and costs. */
final class OrLibraryReader {
    private OrLibraryReader() {}

    static Sites read(TextFile file) {
        NumberReader numbers = new NumberReader(file);
        numbers.skipTitles();
        int facilities = numbers.whole("the number of facilities", 1, Sites.MOST_FACILITIES);
        int customers = numbers.whole("the number of customers", 1, Sites.MOST_CUSTOMERS);
        Sites.requireWithinLimits(facilities, customers, numbers::error);
        numbers.expect(2L * facilities + customers * (facilities + 1L));
        numbers.skipCaptions();
        double[] fixedCosts = new double[facilities];
        for (int facility = 0; facility < facilities; facility++) {
            // Some files have the word "capacity" here.
            numbers.next("a capacity");
            fixedCosts[facility] = numbers.amount("a fixed cost");
        }
        numbers.skipCaptions();
        double[][] costs = new double[facilities][customers];
        for (int customer = 0; customer < customers; customer++) {
            numbers.amount("a demand");
            for (double[] row : costs) {
                row[customer] = numbers.amount("a cost");
            }
        }
        numbers.end();
        return new Sites(Indices.names("", facilities), Indices.names("", customers), fixedCosts, costs);
    }
}
