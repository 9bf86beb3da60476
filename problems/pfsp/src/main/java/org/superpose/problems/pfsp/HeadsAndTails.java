package org.superpose.problems.pfsp;

import org.superpose.api.problem.Evaluation;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.ReorderPricer;

/**
 * Prices an order from the heads of its unchanged beginning and the tails of its unchanged end, after Taillard, "Some
 * efficient heuristic methods for the flow shop sequencing problem" (1990). One object serves in one of its two roles.
 */
final class HeadsAndTails implements ReorderPricer, InsertionPricer {
    private final FlowShop shop;
    private final Fronts heads;
    private final Fronts tails;
    private final long[] front;

    HeadsAndTails(FlowShop shop) {
        this.shop = shop;
        this.heads = new Fronts(shop.times);
        this.tails = new Fronts(shop.mirroredTimes);
        this.front = new long[shop.machines.size()];
    }

    @Override
    public void reset(int[] order) {
        follow(order, 0, order.length, order.length);
    }

    @Override
    public void accept(int[] neighbour, int from, int to) {
        follow(neighbour, from, to, neighbour.length);
    }

    @Override
    public double price(int[] neighbour, int from, int to, Evaluation evaluation) {
        Recurrence.advance(shop.times, neighbour, from, to, heads.after(from), front);
        return shop.clock.amount(Recurrence.join(front, tails.after(neighbour.length - to)));
    }

    @Override
    public void price(int[] order, int length, double[] prices) {
        follow(order, 0, length, length);
        heads.after(length);
        long[] job = shop.times[order[length]];
        for (int place = 0; place <= length; place++) {
            prices[place] = shop.clock.amount(Recurrence.join(heads.after(place), job, tails.after(length - place)));
        }
    }

    private void follow(int[] order, int from, int to, int length) {
        for (int place = from; place < to; place++) {
            heads.set(place, order[place]);
            tails.set(length - 1 - place, order[place]);
        }
    }
}
