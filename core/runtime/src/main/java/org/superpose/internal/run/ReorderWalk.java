package org.superpose.internal.run;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.superpose.api.problem.ReorderPricer;
import org.superpose.api.search.Move;
import org.superpose.api.search.Solution;

/** A walk on orders that prices neighbours. It finds the changed range itself, so it serves any move. */
final class ReorderWalk extends FullWalk {
    private final ReorderPricer pricer;
    private final int[] currentOrder;
    private final int[] neighbourOrder;
    private final long[] tags;
    private int from;
    private int to;

    ReorderWalk(Arena arena, Meter meter, Ranking ranking, RandomGenerator random, ReorderPricer pricer) {
        super(arena, meter, ranking, random);
        this.pricer = pricer;
        currentOrder = current.order();
        neighbourOrder = neighbour.order();
        tags = new long[currentOrder.length];
        Arrays.setAll(tags, element -> RandomStream.derive(0, element));
    }

    @Override
    void startAt(Solution start) {
        super.startAt(start);
        pricer.reset(currentOrder);
        from = 0;
        to = 0;
    }

    @Override
    public Solution propose(Move move, double step) {
        applyToCopy(move, step);
        findChangedRange();
        if (from == to) {
            meter.evaluate(neighbour);
        } else {
            checkSameElements();
            meter.recordPrice(neighbour, pricer.price(neighbourOrder, from, to, meter.beginPrice(neighbour)), 1);
        }
        return proposed();
    }

    @Override
    public void accept() {
        if (from < to) {
            pricer.accept(neighbourOrder, from, to);
            from = to;
        }
        super.accept();
    }

    private void findChangedRange() {
        int first = Arrays.mismatch(currentOrder, neighbourOrder);
        int end = currentOrder.length;
        if (first < 0) {
            first = end;
        }
        while (end > first && currentOrder[end - 1] == neighbourOrder[end - 1]) {
            end--;
        }
        from = first;
        to = end;
    }

    /** Compares sums of random tags, which other elements match by a chance of one in 2^64. */
    private void checkSameElements() {
        long difference = 0;
        for (int i = from; i < to; i++) {
            int element = neighbourOrder[i];
            if (element < 0 || element >= tags.length) {
                throw Decoder.noPermutation(neighbourOrder);
            }
            difference += tags[element] - tags[currentOrder[i]];
        }
        if (difference != 0) {
            throw Decoder.noPermutation(neighbourOrder);
        }
    }
}
