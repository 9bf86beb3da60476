package org.superpose.plugins.auto;

import java.util.List;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/**
 * One algorithm on every seat, each with its own random stream. All seats of a round thus work equally fast and end
 * together, and under a time limit the algorithm's speed can be read off the clock.
 */
final class Team {
    private static final long FIRST_SHARE = 500;
    private static final int GROWTH = 4;

    /** Under a time limit, a remainder below this part of a turn is worth no round. */
    private static final double CRUMB = 0.1;

    private final Run run;
    private final Coalition coalition;
    private final List<Contender> seats;
    private long longestShare;

    /** The evaluations that one seat would make in the whole budget; under a time limit, at first a low guess. */
    private double pace;

    Team(Run run, Coalition coalition, List<Contender> seats) {
        this.run = run;
        this.coalition = coalition;
        this.seats = seats;
        pace = coalition.isTimed()
                ? FIRST_SHARE / CRUMB
                : (double) (run.evaluations() + run.remaining()) / seats.size();
    }

    String id() {
        return seats.get(0).id();
    }

    boolean isDropped() {
        return seats.stream().anyMatch(Contender::isDropped);
    }

    Solution best() {
        return coalition.leader(seats).best();
    }

    /**
     * Spends a part of the whole budget in ever longer rounds. The speed is thus known before a long round, and a run that
     * is cut short has had whole searches.
     */
    void warmUp(Solution start, double part) {
        double end = run.progress() + part;
        boolean useful = true;
        while (useful && end - run.progress() > CRUMB * part) {
            useful = runRound(start, Math.min(shareUntil(end), Math.max(FIRST_SHARE, GROWTH * longestShare)));
        }
    }

    /** Searches from a start until this part of the whole budget is spent: in one round, unless the members return early. */
    void searchUntil(Solution start, double end) {
        double crumb = end < 1 ? CRUMB * (end - run.progress()) : 0;
        boolean useful = true;
        while (useful && end - run.progress() > crumb) {
            useful = runRound(start, end >= 1 && coalition.isTimed() ? Run.UNLIMITED : shareUntil(end));
        }
    }

    private long shareUntil(double end) {
        return (long) Math.ceil(pace * (end - run.progress()));
    }

    /** Returns false if another round would be in vain. */
    private boolean runRound(Solution start, long share) {
        if (isDropped() || !run.isActive()) {
            return false;
        }
        long spentBefore = run.evaluations();
        double progressBefore = run.progress();
        seats.forEach(seat -> seat.assign(start, share));
        boolean useful = coalition.runRound(seats);
        longestShare = Math.max(longestShare, share);
        if (coalition.isTimed()) {
            pace = (double) (run.evaluations() - spentBefore) / seats.size() / (run.progress() - progressBefore);
        }
        return useful;
    }
}
