package org.superpose.plugins.wsa;

/** How the ranked agents make the target. The paper's text, listing and worked example each give another. */
enum Superposition {
    /** The weighted mean, which the text describes. */
    MEAN,
    /** What Appendix B was computed with: a shrunken copy of the worst agent. */
    NESTED,
    /** The weighted sum, which Figure 2 prints. */
    SUM;

    /** Returns each rank's share in the target. All three readings are linear in the agents. */
    double[] shares(int agents, double tau) {
        double[] shares = new double[agents];
        double total = 0;
        for (int rank = 0; rank < agents; rank++) {
            shares[rank] = StrictMath.pow(rank + 1, -tau);
            total += shares[rank];
        }
        if (this == MEAN) {
            for (int rank = 0; rank < agents; rank++) {
                shares[rank] /= total;
            }
        } else if (this == NESTED) {
            // T = (T + x) * w scales an agent by its own weight and by every later one.
            for (int rank = agents - 2; rank >= 0; rank--) {
                shares[rank] *= shares[rank + 1];
            }
        }
        return shares;
    }
}
