package org.superpose.benchmarks;

import java.util.stream.DoubleStream;

/** The median and the range of repeated measurements. */
record Spread(double median, double least, double most) {
    static Spread of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        int last = sorted.length - 1;
        return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
    }

    @Override
    public String toString() {
        String range = " (" + Report.text(least) + " to " + Report.text(most) + ")";
        return Report.text(median) + (least == most ? "" : range);
    }
}
