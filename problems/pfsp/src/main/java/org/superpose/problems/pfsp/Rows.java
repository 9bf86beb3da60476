package org.superpose.problems.pfsp;

/** What the rows of a table of times stand for. */
enum Rows {
    JOBS,
    MACHINES;

    /** Returns the table with a row per job. */
    double[][] byJob(double[][] table) {
        if (this == JOBS) {
            return table;
        }
        double[][] turned = new double[table[0].length][table.length];
        for (int machine = 0; machine < table.length; machine++) {
            for (int job = 0; job < turned.length; job++) {
                turned[job][machine] = table[machine][job];
            }
        }
        return turned;
    }
}
