package org.superpose.internal.run;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.superpose.api.problem.InsertionPricer;
import org.superpose.api.problem.Sense;
import org.superpose.api.search.Offer;

/** Moves an element to its best place, by the problem's prices or else by a full evaluation of each place. */
final class Insertions {
    private final Meter meter;
    private final Ranking ranking;
    private final RandomGenerator random;
    private final Sense sense;
    private final @Nullable InsertionPricer pricer;
    private final double[] prices;
    private final Candidate trial;
    private final Candidate chosen;

    Insertions(Arena arena, Meter meter, Ranking ranking, RandomGenerator random) {
        this.meter = meter;
        this.ranking = ranking;
        this.random = random;
        sense = arena.problem().sense();
        pricer = meter.offers(Offer.INSERTION_PRICES)
                ? arena.problem().newInsertionPricer().orElseThrow()
                : null;
        prices = new double[arena.space().size()];
        trial = arena.newCandidate();
        chosen = arena.newCandidate();
    }

    void insertBest(Candidate candidate, int length) {
        if (pricer == null) {
            tryEachPlace(candidate, length);
        } else {
            priceAllPlaces(pricer, candidate, length);
        }
    }

    private void priceAllPlaces(InsertionPricer by, Candidate candidate, int length) {
        Tally tally = meter.tally();
        tally.requireActive();
        int[] order = candidate.order();
        by.price(order, length, prices);
        int places = (int) Math.min(length + 1L, tally.remaining());
        int place = bestPlace(places);
        moveBack(order, length, place);
        if (length + 1 == order.length) {
            meter.recordPrice(candidate, prices[place], places);
        } else {
            candidate.settle(sense.signed(prices[place]));
            tally.spent += places;
        }
        if (places <= length) {
            throw RunOver.SIGNAL;
        }
    }

    private int bestPlace(int places) {
        double sign = sense.signed(1);
        double least = Double.POSITIVE_INFINITY;
        int first = 0;
        int ties = 0;
        for (int place = 0; place < places; place++) {
            double price = sign * prices[place];
            if (price < least) {
                least = price;
                first = place;
                ties = 1;
            } else if (price == least) {
                ties++;
            }
        }
        int place = first;
        for (int skip = ties > 1 ? random.nextInt(ties) : 0; skip > 0; ) {
            if (sign * prices[++place] == least) {
                skip--;
            }
        }
        return place;
    }

    private void tryEachPlace(Candidate candidate, int length) {
        int ties = 0;
        for (int place = 0; place <= length; place++) {
            trial.point.copyFrom(candidate.point);
            moveBack(trial.order(), length, place);
            meter.evaluate(trial);
            int order = place == 0 ? -1 : ranking.compare(trial, chosen);
            ties = order < 0 ? 1 : ties + (order == 0 ? 1 : 0);
            if (order < 0 || (order == 0 && random.nextInt(ties) == 0)) {
                chosen.copyFrom(trial);
            }
        }
        candidate.copyFrom(chosen);
    }

    private static void moveBack(int[] order, int from, int to) {
        int element = order[from];
        System.arraycopy(order, to, order, to + 1, from - to);
        order[to] = element;
    }
}
