package org.superpose.plugins.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** What the plans have in common: seating members, running their rounds, and knowing how much budget is left. */
final class Coalition {
    private final Run run;
    private final List<Contender> seated = new ArrayList<>();

    /** The evaluations that the whole time limit would allow, at the speed of the last round. */
    private double pace;

    Coalition(Run run) {
        this.run = run;
    }

    /** Returns the ids of the members that the user named, or else of the installed default ones. */
    List<String> ids() {
        return run.parameters().get(Auto.MEMBERS);
    }

    /** Seats a member. The user's values for its parameters win over these defaults. */
    Contender seat(String id, Map<String, ?> defaults) {
        Contender contender = new Contender(run, id, defaults);
        seated.add(contender);
        return contender;
    }

    /** Returns the first seat of a member, unless there is none or it was dropped. */
    Optional<Contender> find(String id) {
        return seated.stream()
                .filter(contender -> contender.id().equals(id))
                .findFirst()
                .filter(contender -> !contender.isDropped());
    }

    /** Returns the evaluations left. With only a time limit this is an estimate, and 0 before the first round. */
    long evaluationsLeft() {
        return isTimed() ? (long) (pace * (1 - run.progress())) : run.remaining();
    }

    boolean isTimed() {
        return run.remaining() == Run.UNLIMITED;
    }

    /** Returns the best solution of the run so far, or a failed one. */
    Solution best() {
        Solution best = run.newSolution();
        run.copyBest(best);
        return best;
    }

    /** Returns the contender with the best solution; of equal ones, the last. */
    Contender leader(List<Contender> contenders) {
        return contenders.stream()
                .reduce((first, second) -> run.compare(first.best(), second.best()) < 0 ? first : second)
                .orElseThrow();
    }

    /**
     * Lets contenders that have their assignments search side by side.
     *
     * @return false if they evaluated nothing and none was dropped, so that the same round again would be in vain
     */
    boolean runRound(List<Contender> contenders) {
        long spentBefore = run.evaluations();
        double progressBefore = run.progress();
        run.runRound(contenders.stream().map(Contender::member).toList());
        contenders.forEach(contender -> contender.keepIfBest(contender.member().best()));
        long spent = run.evaluations() - spentBefore;
        if (spent > 0 && run.progress() > progressBefore) {
            pace = (double) spent / (run.progress() - progressBefore);
        }
        return spent > 0 || contenders.stream().anyMatch(Contender::isDropped);
    }

    /** As {@link #runRound}, for one contender that starts from the best solution of the run. */
    boolean runAlone(Contender contender, long share, long patience) {
        contender.assign(best(), share, patience);
        return runRound(List.of(contender));
    }

    /** Gives what a plan has left over to the leader, and to the next one whenever a leader has nothing to try. */
    void spendTheRest() {
        List<Contender> willing = new ArrayList<>(survivors(seated));
        while (run.isActive() && !willing.isEmpty()) {
            Contender leader = leader(willing);
            if (!runAlone(leader, Run.UNLIMITED, Run.UNLIMITED) || leader.isDropped()) {
                willing.remove(leader);
                willing.retainAll(survivors(seated));
            }
        }
    }

    /** Returns those that were not dropped, or else any other member that was not. With none left, it fails the run. */
    List<Contender> survivors(List<Contender> contenders) {
        List<Contender> preferred =
                contenders.stream().filter(contender -> !contender.isDropped()).toList();
        List<Contender> any =
                seated.stream().filter(contender -> !contender.isDropped()).toList();
        if (any.isEmpty()) {
            throw new IllegalStateException("every member has failed: " + String.join(", ", ids()));
        }
        return preferred.isEmpty() ? any : preferred;
    }

    /** Splits evaluations so that the favourite gets {@code weight} times as many as each other, and none are lost. */
    static long[] shares(long evaluations, int count, int favourite, int weight) {
        long[] shares = new long[count];
        long each = evaluations / (count - 1 + weight);
        Arrays.fill(shares, each);
        shares[favourite] = evaluations - each * (count - 1);
        return shares;
    }
}
