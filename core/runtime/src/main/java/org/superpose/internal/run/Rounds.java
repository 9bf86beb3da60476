package org.superpose.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.superpose.Result;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Member;
import org.superpose.api.search.Run;

/** Runs a coalition's members in parallel, and merges their parts in seat order so that threads decide nothing. */
final class Rounds {
    /** What all seats with one id have done. */
    private static final class Account {
        private final Candidate best;
        private long evaluations;
        private boolean dropped;

        private Account(Candidate best) {
            this.best = best;
        }
    }

    private record Contribution(String id, long evaluations, double objective, boolean feasible, boolean dropped)
            implements Result.Contribution {}

    private final Arena arena;
    private final Meter meter;
    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Workers.Job job = new Workers.Job(this::search);
    private volatile Seat[] seats = new Seat[0];
    private Seat[] startingOrder = new Seat[0];
    private volatile int searching;

    Rounds(Arena arena, Meter meter) {
        this.arena = arena;
        this.meter = meter;
    }

    void run(List<Member> members) {
        meter.tally().requireActive();
        int count = open(members);
        orderLongestFirst(count);
        searching = count;
        arena.workers().run(job, count, meter.worker());
        searching = 0;
        RunFailure first = null;
        for (int i = 0; i < count; i++) {
            RunFailure failure = seats[i].close(arena.control());
            first = first == null ? failure : first;
            merge(seats[i]);
        }
        if (first != null) {
            throw first;
        }
    }

    private int open(List<Member> members) {
        Seat[] opened = seats.length < members.size() ? Arrays.copyOf(seats, members.size()) : seats;
        long budget = meter.tally().remaining();
        int count = 0;
        for (int i = 0; i < members.size(); i++) {
            Seat seat = (Seat) members.get(i);
            if (seat.open(meter.tally().best, budget)) {
                opened[count++] = seat;
                budget -= budget == Run.UNLIMITED ? 0 : seat.part().tally().share;
            }
        }
        seats = opened;
        return count;
    }

    /** A long seat that starts last leaves the other threads idle. The order of starting decides no result. */
    private void orderLongestFirst(int count) {
        if (startingOrder.length < count) {
            startingOrder = new Seat[count];
        }
        boolean shared = arena.workers().size() > 1;
        for (int i = 0; i < count; i++) {
            Seat seat = seats[i];
            int place = i;
            for (; shared && place > 0 && startingOrder[place - 1].expectedNanos() < seat.expectedNanos(); place--) {
                startingOrder[place] = startingOrder[place - 1];
            }
            startingOrder[place] = seat;
        }
    }

    private void search(int index, int worker) {
        startingOrder[index].search(worker);
    }

    private void merge(Seat seat) {
        Tally tally = seat.part().tally();
        meter.tally().merge(tally);
        Account account = accounts.get(seat.id());
        if (account == null) {
            account = new Account(arena.newCandidate());
            accounts.put(seat.id(), account);
        }
        account.evaluations += tally.spent;
        account.dropped |= seat.isDropped();
        if (tally.found.beats(account.best)) {
            account.best.copyValuesFrom(tally.found);
        }
    }

    /** Adds this part and its searching members to a glimpse. Another thread calls it, and may see slightly old values. */
    void addTo(Glimpse glimpse) {
        glimpse.add(meter.tally());
        int count = searching;
        Seat[] seen = seats;
        for (int i = 0; i < count; i++) {
            seen[i].part().rounds().addTo(glimpse);
        }
    }

    List<Result.Contribution> contributions() {
        Sense sense = arena.problem().sense();
        List<Result.Contribution> all = new ArrayList<>();
        accounts.forEach((id, account) -> all.add(new Contribution(
                id,
                account.evaluations,
                account.best.isFailed() ? Double.NaN : sense.signed(account.best.objective),
                account.best.isFeasible(),
                account.dropped)));
        return List.copyOf(all);
    }
}
