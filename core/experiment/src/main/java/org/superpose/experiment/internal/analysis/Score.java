package org.superpose.experiment.internal.analysis;

/** On how many problems an algorithm is significantly better than a rival, not told apart from it, and worse. */
public record Score(int wins, int ties, int losses) {
    static final Score NONE = new Score(0, 0, 0);

    Score plus(Score other) {
        return new Score(wins + other.wins, ties + other.ties, losses + other.losses);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    @Override
    public String toString() {
        return wins + " / " + ties + " / " + losses;
    }
}
