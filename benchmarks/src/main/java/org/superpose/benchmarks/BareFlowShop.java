package org.superpose.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.superpose.api.problem.Problem;
import org.superpose.api.problem.Timeline;
import org.superpose.api.space.Point;

/** The textbook makespan on plain arrays: the peers' objective, and the yardstick of our flow shop's rates. */
final class BareFlowShop {
    private final int[][] times;
    private final int[] finish;

    /** Reads the processing times off a schedule of the problem, and checks that both give that the same makespan. */
    BareFlowShop(Problem problem) {
        Point order = problem.space().newPoint();
        List<Timeline.Bar> bars =
                problem.explain(order).timeline().orElseThrow().bars();
        finish = new int[bars.size() / order.size()];
        times = new int[order.size()][finish.length];
        for (int i = 0; i < bars.size(); i++) {
            times[order.order()[i / finish.length]][i % finish.length] =
                    (int) (bars.get(i).end() - bars.get(i).start());
        }
        if (makespan(order.order()) != bars.get(bars.size() - 1).end()) {
            throw new IllegalStateException("the bare makespan differs from the problem's");
        }
    }

    int jobs() {
        return times.length;
    }

    double makespan(int[] order) {
        Arrays.fill(finish, 0);
        int end = 0;
        for (int job : order) {
            int[] time = times[job];
            end = 0;
            for (int machine = 0; machine < finish.length; machine++) {
                end = Math.max(end, finish[machine]) + time[machine];
                finish[machine] = end;
            }
        }
        return end;
    }

    /** Returns a loop that does nothing but swap two jobs and compute the makespan. */
    Contestant loop(int evaluations) {
        return new Contestant("bare loop", seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int[] order = IntStream.range(0, jobs()).toArray();
            double best = Double.POSITIVE_INFINITY;
            for (int i = 0; i < evaluations; i++) {
                int place = random.nextInt(order.length);
                int job = order[place];
                order[place] = order[i % order.length];
                order[i % order.length] = job;
                best = Math.min(best, makespan(order));
            }
            return new Outcome(evaluations, best);
        });
    }
}
