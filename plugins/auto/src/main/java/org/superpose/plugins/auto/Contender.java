package org.superpose.plugins.auto;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.superpose.api.search.Member;
import org.superpose.api.search.Run;
import org.superpose.api.search.Solution;

/** A member, with the best solution of all its rounds. */
final class Contender {
    private final Run run;
    private final Member member;
    private final Solution best;

    Contender(Run run, String id, Map<String, ?> defaults) {
        this.run = run;
        member = run.member(id, defaults);
        member.dropOnFailure();
        best = run.newSolution();
    }

    String id() {
        return member.id();
    }

    Member member() {
        return member;
    }

    boolean isDropped() {
        return member.isDropped();
    }

    /** Returns the best that it has found or been given, or a failed solution if there is none. */
    Solution best() {
        return best;
    }

    /** Sets its work for the next round. Without a start, or with a failed one, it starts as it likes. */
    void assign(@Nullable Solution start, long share) {
        assign(start, share, Run.UNLIMITED);
    }

    /** As {@link #assign(Solution, long)}, for a round that ends after so many evaluations without improvement. */
    void assign(@Nullable Solution start, long share, long patience) {
        member.assign(start == null || start.isFailed() ? null : start, share, patience);
    }

    void keepIfBest(Solution solution) {
        if (run.compare(solution, best) <= 0) {
            best.copyFrom(solution);
        }
    }
}
