package org.superpose.api;

/** The numbers that a parameter accepts. An infinite end is no limit. */
record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    Range from(double limit, boolean included) {
        return new Range(limit, included, max, maxIncluded);
    }

    Range to(double limit, boolean included) {
        return new Range(min, minIncluded, limit, included);
    }

    boolean contains(double value) {
        return (minIncluded ? value >= min : value > min) && (maxIncluded ? value <= max : value < max);
    }

    String text() {
        if (Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "" : (minIncluded ? "at least " : "above ") + Numbers.exact(min);
        }
        if (Double.isInfinite(min)) {
            return (maxIncluded ? "at most " : "below ") + Numbers.exact(max);
        }
        return "in " + (minIncluded ? "[" : "(") + Numbers.exact(min) + ", " + Numbers.exact(max)
                + (maxIncluded ? "]" : ")");
    }
}
