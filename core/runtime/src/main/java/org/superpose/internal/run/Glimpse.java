package org.superpose.internal.run;

/** The count and the best value of searches that may still be going on. */
final class Glimpse {
    long evaluations;
    double objective = Candidate.FAILED;
    double violation = Candidate.FAILED;

    void add(Tally tally) {
        add(tally.spent, tally.best.objective, tally.best.violation);
    }

    void add(Glimpse other) {
        add(other.evaluations, other.objective, other.violation);
    }

    private void add(long spent, double otherObjective, double otherViolation) {
        evaluations += spent;
        if (otherViolation < violation || (otherViolation == violation && otherObjective < objective)) {
            objective = otherObjective;
            violation = otherViolation;
        }
    }
}
